"""Every spelling of a number, a date, an hour and a service."""

from datetime import date
from decimal import Decimal

import pytest

from opday_events import Period
from opday_events.services import CapacityService
from opday_services.intake import cells
from opday_services.intake.numerals import Notation, proportion


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (".01", "0.01"),
        ("1.234", "1.234"),
        ("1.5E+3", "1500"),
        ("$1,234.50", "1234.5"),
        ("1,234,567", "1234567"),
        ("1.234,5", "1234.5"),
        ("1\xa0234,5", "1234.5"),
        ("0,125", "0.125"),
        ("-$3.50", "-3.5"),
        ("$ (3.50)", "-3.5"),
        ("($3.50)", "-3.5"),
        ("3.5-", "-3.5"),
        ("$-", "0"),
        ("$ -", "0"),
        ("\u22123.5", "-3.5"),
        ("0.30000000000000004", "0.3"),
        ("0.09999999999999964", "0.1"),
        ("99.99999999999999", "100"),
        ("123456.78901200001", "123456.789012"),
        ("0.33333333333333333333", "0.33333333333333333333"),
        ("999999999999.999", "999999999999.999"),
    ],
)
def test_a_number(text, value):
    assert cells.number(text) == Decimal(value)


@pytest.mark.parametrize(
    "text", ["NaN", "inf", "-", "$", "1,2,3", "12,34.5", "--1", "(-1)", "1_000", "1e9999", "9" * 65]
)
def test_what_is_no_number(text):
    with pytest.raises(ValueError, match="number"):
        cells.number(text)


def test_three_digits_after_a_mark_go_by_the_files_notation():
    assert cells.number("1,234", Notation.POINT) == cells.number("1.234", Notation.COMMA) == 1234
    assert cells.number("1,234", Notation.COMMA) == Decimal("1.234")
    for text, notation in (("1,234", Notation.UNSHOWN), ("1.234", Notation.DOUBTFUL)):
        with pytest.raises(ValueError, match="ambiguous"):
            cells.number(text, notation)


def test_a_share_may_be_a_percentage():
    assert proportion("12.5 %") == proportion("0.125") == Decimal("0.125")


@pytest.mark.parametrize(
    "text",
    [
        *("2024-11-03", "2024/11/3", "20241103", "11/03/2024", "11/3/24", "11-03-2024"),
        *("03-NOV-24", "3 November 2024", "Nov 3, 2024", "Sunday, November 3, 2024", "45599"),
        *("2024-11-03T00:00:00", "11/3/2024 12:00:00 AM", "2024-11-03 00:00:00-05:00"),
        *("Sun 11/3/2024", "Sun, Nov 3rd, 2024", "11-3-24", "2024-Nov-03", "20241103.0"),
        *("2024-11-03T00:00:00.000Z", "03NOV2024:00:00:00"),
    ],
)
def test_a_date(text):
    assert cells.day(text) == date(2024, 11, 3)


def test_two_digits_are_a_year_from_1990_to_2089():
    assert [cells.day(f"1/1/{year}").year for year in ("90", "05", "89")] == [1990, 2005, 2089]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("31/01/2024", "the month comes before the day"),
        ("03.11.2024", "ambiguous"),
        ("11-03-24", "ambiguous"),
        ("2024-02-30", "not a date"),
        ("2024-11-03 17:00", "not a date"),
        ("0001-01-01", "not between"),
    ],
)
def test_what_is_no_date(text, cause):
    with pytest.raises(ValueError, match=cause):
        cells.day(text)


@pytest.mark.parametrize(
    ("hour", "spellings"),
    [
        (
            Period(1),
            ("1", "01", "1.0", "1E+00", "01:00", "1:00:00", "0100", "HE01", "he 1", "1 AM"),
        ),
        (Period(13), ("13", "1:00 PM", "1 p.m.", "HE-13", "13h", "13:00:00.000", "12:00-13:00")),
        (Period(24), ("24", "24:00", "24:00:00", "2400", "23:00 - 00:00")),
        (Period(2), ("2A", "02a")),
        (Period(2, repeated=True), ("02:00 DST", "2*", "HE02R", "02X", "2B", "2 (repeated)")),
    ],
)
def test_an_hour_ending(hour, spellings):
    assert set(map(cells.hour, spellings)) == {hour}


@pytest.mark.parametrize(
    "text", ["0", "00:00", "12 AM", "25", "01:05", "1.5", "13 PM", "-1", "12a", "1:00-3:00"]
)
def test_what_is_no_hour_ending(text):
    with pytest.raises(ValueError, match="not an hour ending"):
        cells.hour(text)


def test_a_time_on_either_clock():
    day = date(2024, 7, 15)
    assert cells.second("16:20:04", day) == cells.second("4:20:04 PM", day) == 16 * 3600 + 1204


@pytest.mark.parametrize(
    ("service", "spellings"),
    [
        ("REGDN", ("regdn", "RegDown", "Reg-Down", "REG DN", "DRS")),
        ("REGUP", ("Reg-Up", "Regulation Up", "URS")),
        ("NSRS", ("NSPIN", "NonSpin", "Non-Spin")),
    ],
)
def test_ercots_other_spellings_of_a_service(service, spellings):
    assert {cells.member(text, CapacityService) for text in spellings} == {service}
