"""Reports are listed in groups, and a day offers those of its design."""

from datetime import date

import pytest

from tests.support.commands import opday, rows


def a_day(folder, rulebook, day):
    (folder / "load_shares.csv").write_text(f"day,qse,share\n{day},QA,1\n")
    opday("run", folder, "--rulebook", rulebook, "--log", folder / "log.db")
    return "--day", day, "--log", folder / "log.db"


@pytest.mark.parametrize(
    ("rulebook", "day", "own"),
    [
        ("zonal-revised", date(2003, 7, 15), {"congestion", "insufficiency"}),
        ("nodal-2012", date(2012, 8, 1), {"gredp", "insufficiency"}),
        ("rtc-2025", date(2026, 1, 5), {"gredp"}),
    ],
)
def test_a_day_lists_the_reports_of_its_design(tmp_path, rulebook, day, own):
    listed = {row["name"]: row["group"] for row in rows("report", *a_day(tmp_path, rulebook, day))}
    assert listed.keys() & {"congestion", "gredp", "insufficiency"} == own
    assert (listed["statement"], listed["prices"]) == ("Settlement", "Capacity markets")


def test_another_designs_report_is_empty_and_says_why(tmp_path):
    result = opday("report", "gredp", *a_day(tmp_path, "zonal-revised", date(2003, 7, 15)))
    assert result.stdout.startswith("day")
    assert "has the zonal design, and gredp is only for: nodal" in result.stderr


def test_the_help_groups_them_and_names_their_designs():
    words = " ".join(opday("report", "--help").stdout.split())
    assert words.index("Settlement: balances") < words.index("Capacity markets: awards")
    assert "over its limit [zonal]" in words
