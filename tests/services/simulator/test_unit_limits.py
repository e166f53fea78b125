"""An ordinary simulated QSE keeps a unit within the limits that it was given."""

from tests.support.commands import opday, rows

DAY = "2003-07-15"


def test_units_called_for_congestion_and_out_of_merit_pass_their_measure(tmp_path):
    log, small = tmp_path / "log.db", ("--qses", 3, "--resources", 9, "--scan-seconds", 60)
    staged = "--stage", "oome", "--stage", "local-congestion"
    opday("simulate", "--start", DAY, *small, *staged, "--log", log)
    scores = rows("report", "performance", "--day", DAY, "--log", log)
    assert {row["passed"] for row in scores if row["measure"] == "individual-dispatch"} == {"Y"}
