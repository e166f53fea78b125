"""Every simulated nodal day has what the nodal rules are about, whatever its size and seed."""

import pytest

from tests.support.commands import opday, rows


@pytest.mark.parametrize(
    ("day", "qses", "resources", "seed", "options"),
    [
        ("2012-01-15", 1, 1, 0, []),
        ("2012-03-11", 2, 2, 1, []),
        ("2012-11-04", 3, 3, 2, ["--without", "nprr272"]),
        ("2012-08-01", 3, 15, 3, ["--stage", "buy-back", "--stage", "energy-emergency"]),
    ],
)
def test_a_day_has_commitments_quick_starts_and_their_charges(
    tmp_path, day, qses, resources, seed, options
):
    log = "--log", tmp_path / "log.db"
    size = "--qses", qses, "--resources", resources, "--seed", seed, "--scan-seconds", 60
    opday("simulate", "--start", day, "--rulebook", "nodal-2012", *size, *options, *log)

    def report(name):
        return rows("report", name, "--day", day, *log)

    commitments = report("commitments")
    assert {"capacity", "quick-start"} <= {row["purpose"] for row in commitments}
    assert any(row["bought_back"] == "Y" for row in commitments) == ("buy-back" in options)
    assert {row["notice"] for row in report("quick-start-notices")} == {"released"}
    assert report("rejections") == []
    assert not any(row["unresolved"] or row["missing"] for row in report("ruc-processes"))
    charged = {row["charge"] for row in report("statement") if float(row["amount"])}
    assert {"RUCMWAMT", "BPDAMT"} <= charged
    assert [row for row in report("gaps") if row["charge"].isupper()] == []
    opday("replay", day, *log)
