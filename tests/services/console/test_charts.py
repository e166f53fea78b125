from datetime import date
from decimal import Decimal

from opday_events import Period
from opday_services.console.charts import Series, Window, by_period, over_time

DAY = date(2003, 7, 15)


def chart(day, **lines):
    series = [Series(name, by_period(day, prices.items())) for name, prices in lines.items()]
    return over_time(Window.of([day]), "$", series)


def test_a_missing_price_is_a_gap_and_a_price_of_zero_is_drawn():
    drawn = chart(DAY, price={Period(1): Decimal(10), Period(2): None, Period(7): Decimal(0)})
    assert drawn.labels == ["HE01", "01:00 to 06:00", "HE07", "07:00 to 24:00"]
    assert drawn.lines[0].values == [10, None, 0, None]
    assert chart(DAY, price={Period(4): None}) is None


def test_the_long_days_repeated_hour_has_a_place_of_its_own():
    drawn = chart(date(2003, 10, 26), price={Period(2): Decimal(1), Period(2, True): Decimal(2)})
    assert drawn.labels[1:3] == ["HE02", "HE02R"]
    assert [(edge - drawn.edges[0]) / 3600 for edge in drawn.edges] == [0, 1, 2, 3, 25]
    assert drawn.edges[0] % 86_400 == 0  # the axis shows midnight there
    assert drawn.x_label == "The axis stays on CDT throughout"


def test_lines_that_run_together_have_lanes_of_their_own():
    def prices(*values):
        return {Period(hour): Decimal(value) for hour, value in enumerate(values, 1)}

    lines = {"N": prices(30, 40), "S": prices(30, 55), "H": prices(30, 55), "W": prices(5, 9)}
    assert [line.lane for line in chart(DAY, **lines).lines] == [0, 1, 2, 0]
