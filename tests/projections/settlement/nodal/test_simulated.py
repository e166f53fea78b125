"""A small synthetic nodal day, from the simulator to the statement."""

from decimal import Decimal

from tests.support.commands import opday, rows

DAY = "2012-08-01"


def test_a_simulated_day_has_make_whole_and_deviations_and_sums_to_zero(tmp_path):
    log = ("--log", tmp_path / "log.db")
    size = ("--qses", 3, "--resources", 15, "--scan-seconds", 60)
    opday("simulate", "--start", DAY, "--rulebook", "nodal-2012", *size, *log)
    lines = rows("report", "statement", "--day", DAY, *log)
    assert {"RUCMWAMT", "BPDAMT", "PCRUAMT"} <= {line["charge"] for line in lines}
    assert sum(Decimal(line["amount"]) for line in lines) == 0
    assert not [
        gap for gap in rows("report", "gaps", "--day", DAY, *log) if gap["charge"].isupper()
    ]
