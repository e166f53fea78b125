"""ERCOT's own layouts, and the files that release 0.1.0 misread or refused."""

import pytest

from tests.support.commands import outcome_of
from tests.support.shared import shared

NOT_READ = {
    "60d_DAM_AS_Only_Offers": "NP3-966-ER",
    "NP3-911-ER_2014_cleared": "NP3-911-ER",  # without its other files
    "NP3-911-ER_2026_cleared": "NP3-911-ER",
    "NP3-911-ER_2026_self": "NP3-911-ER",
    "NP3-990-EX_SASM_offers": "NP3-990-EX",
    **{code: code for code in ("NP4-179-CD", "NP4-19-CD", "NP4-212-CD")},
}


def test_every_sample_is_read_or_refused_by_name(tmp_path):
    samples = [*shared("ercot").glob("layouts*/*.csv"), *shared("ercot").glob("schemas/*/*.xml")]
    assert len(samples) > 30
    for file in samples:
        result = outcome_of("import", file, "--to", tmp_path / file.stem)
        if file.stem in NOT_READ:
            assert (result.exit_code, NOT_READ[file.stem] in result.stderr) == (2, True), file
        else:
            assert not result.exit_code, result.stderr


@pytest.mark.slow
def test_the_real_load_of_2016_loses_only_its_blank_hour(desk):
    file = shared("ercot", "load", "native_Load_2016.xlsx")
    assert "2016-11-06 HE24" in desk.bring(file, options=("--day", "2016-11-06"))
    assert len(desk.table("load_shares")) == 24 * 8


@pytest.mark.slow
def test_a_workbook_of_twelve_sheets_gives_every_hour_of_the_year(desk):
    desk.bring(shared("ercot", "prices", "DAM_Hub_Prices_2024.xlsx"))
    prices = desk.table("day_ahead_prices", "settlement_point", "day", "hour", "repeated")
    assert len({row for row in prices if row[0] == "HB_WEST"}) == 366 * 24


@pytest.mark.parametrize(
    ("case", "day", "expected"),
    [
        (
            "sasm-as-dam",
            "2025-11-27",
            {
                "QA PCRUAMT -20.00",
                "QA PCRRAMT -200.00",
                "QB PCRRAMT -100.00",
                "QA RTPCRRAMT -10.00",
            },
        ),
        ("qse-name-column", "2025-01-30", {"QA PCRUAMT -20.00"}),
        ("zero-length-interval", "2026-03-08", {"Q PCRUAMT -20.00"}),
        ("two-day-2026", "2026-09-05", {"PLACEHOLDER_SUPPLY PCNS -400.00"}),
        ("two-day-rrsgen", "2014-04-29", {"PLACEHOLDER_SUPPLY PCRR -400.00"}),
    ],
)
def test_a_case_settles_rightly(desk, case, day, expected):
    desk.bring(shared("faults", "files", case))
    paid = {" ".join(line) for line in desk.statement(day) if line[0] != "PLACEHOLDER_LOAD"}
    assert paid == expected


@pytest.mark.parametrize(
    ("case", "table", "columns", "expected"),
    [
        ("api-json", "published_mcpc", "service mcpc", ["RRS 0.25"]),
        ("as-only-awards", "ancillary_only_awards", "qse service mw", ["QB REGUP 50"]),
        ("gridstatus-exports", "energy_prices", "zone interval price", ["HB_NORTH 1 20.5"]),
        ("gridstatus-exports", "published_mcpc", "mcpc", ["5", "1", "2", "3", "4"]),
        ("load-2016-empty-hour", "load_shares", "day", ["2016-08-01"] * 8),
        ("plan-not-applicable", "plan", "service mw", ["REGUP 300"]),
        ("price-corrections", "capacity_prices", "mcpc", ["3"]),
        ("price-corrections", "energy_prices", "price", ["25"]),
        ("unread-reports", "day_ahead_prices", "price", ["20"]),
    ],
)
def test_a_case_is_read_rightly(desk, case, table, columns, expected):
    desk.bring(shared("faults", "files", case))
    assert list(map(" ".join, desk.table(table, *columns.split()))) == expected


def test_mw_offered_are_never_read_as_prices(desk):
    assert "NP4-179-CD" in desk.bring(shared("faults", "files", "mw-read-as-mcpc"), exits=2)
