"""Tables whose rows are gathered into one event for each subject and day."""

from datetime import date

import pytest

from opday_events.nodal.day_ahead_energy import DayAheadPrices
from opday_services.errors import UnusableInputError
from opday_services.intake.layout import layouts
from opday_services.intake.scenario import read_scenario
from opday_services.intake.writing import table_text

LONG_DAY = date(2024, 11, 3)
HEADER = "day,hour,repeated,settlement_point,price\n"


def read(folder, rows):
    (folder / "day_ahead_prices.csv").write_text(HEADER + rows)
    return read_scenario(folder).facts[LONG_DAY]


def test_a_points_hours_make_one_event_and_are_written_back_as_rows(tmp_path):
    rows = "2024-11-03,2,N,HB,-0.5\n2024-11-03,2,Y,HB,0\n2024-11-03,24,N,HB,31.07\n"
    (prices,) = read(tmp_path, "".join(reversed(rows.splitlines(keepends=True))))
    assert (prices.seconds, prices.price_cents) == ((3600, 7200, 24 * 3600), (-50, 0, 3107))
    assert table_text(layouts()["day_ahead_prices"], [prices]) == HEADER + rows


def test_rows_that_spell_their_subject_in_two_ways_are_joined(tmp_path):
    (prices,) = read(tmp_path, "2024-11-03,1,,HB,1\n11/03/2024,2,,HB,2\n2024-11-03,3,,hb,3\n")
    assert prices.price_cents == (100, 200, 300)


@pytest.mark.parametrize(
    ("row", "refusal"),
    [
        ("1,,HB,2", "row 3, column price: row 2 has the same key and a different value"),
        ("1,,hb,2", "row 3, column price: row 2 has the same key and a different value"),
        ("2,,HB,2.001", "row 3, column price: 2.001 has more than 2 decimal places"),
        ("2,,HB,1e10", "row 3, column price: .* is too large"),
        ("2,,HB,", "row 3, column price: the cell is empty"),
        (",,HB,2", "row 3, column hour: the cell is empty"),
        ("5,Y,HB,2", "row 3, column hour: 2024-11-03 has no repeated hour ending 5"),
    ],
)
def test_a_bad_row_is_refused_at_its_own_place(tmp_path, row, refusal):
    with pytest.raises(UnusableInputError, match=refusal):
        read(tmp_path, f"2024-11-03,1,,HB,1\n2024-11-03,{row}\n")


@pytest.mark.parametrize("seconds", [(3600, 0), (0, 0), (0, 900), (0, 25 * 3600), (-3600, 0), (0,)])
def test_an_event_whose_times_do_not_fit_its_entries_or_its_day_cannot_be_made(seconds):
    with pytest.raises(ValueError, match="seconds"):
        DayAheadPrices(day=LONG_DAY, settlement_point="HB", seconds=seconds, price_cents=(1, 2))
