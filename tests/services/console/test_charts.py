from datetime import date
from decimal import Decimal

import pytest

from opday_events import Period
from opday_services.console.charts import Axis, Series, by_period, over_time

DAY = date(2003, 7, 15)


def chart(day, prices):
    return over_time(day, "$", [Series("Price", by_period(day, prices.items()))])


def test_a_missing_price_is_a_gap_and_a_price_of_zero_is_drawn():
    # Three hours are an eighth of the day, and the axis runs from 0 to 10.
    prices = {Period(h): Decimal(10) for h in (1, 2, 3)} | {Period(4): None, Period(7): Decimal(0)}
    (line,) = chart(DAY, prices).lines
    assert line.path == "M0.0,0.0V0.0H4.17V0.0H8.33V0.0H12.5M25.0,100.0V100.0H29.17"
    assert chart(DAY, {Period(4): None}) is None


def test_the_long_day_is_labelled_by_the_clock():
    # The clock goes back an hour at 02:00, so four hours after midnight it shows 03:00.
    ticks = chart(date(2003, 10, 26), {Period(2, True): Decimal(1)}).x_ticks
    assert ticks[:2] == [(0, "00:00"), (16, "03:00")]


@pytest.mark.parametrize(
    ("values", "labels"),
    [
        ([0, 26.38], "0 10 20 30"),
        ([0, 0], "0.0 0.2"),
        ([59.97, 60.01], "59.97 59.98 59.99 60.00 60.01"),
        ([-1500, 900], "-1,500 -1,000 -500 0 500 1,000"),
    ],
)
def test_an_axis_has_round_ticks(values, labels):
    written = " ".join(tick.label for tick in Axis.around(values).ticks)
    assert written.replace("\N{MINUS SIGN}", "-") == labels
