from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from opday_events import Period
from opday_events.histories import StandbyAvailability
from opday_projections.engine.book import Book
from opday_projections.rulebook.catalogue import rulebook
from opday_projections.settlement.zonal.availability import RollingAvailability
from tests.support.explanations import assert_every_line_is_explained
from tests.support.replacement import loads, table


def contract(since="2002-01-01"):
    return f"resource,qse,since,price\nB1,QC,{since},1000"


def outage(since, through):
    return f"resource,since,through,mw\nB1,{since},{through},0"


def out_for(hours):
    return table("hour,resource,mw", *(f"{hour},B1,0" for hour in range(1, hours + 1)))


def payments(market, **tables):
    market.given(**tables)
    market.settle()
    return dict(market.report("statement", "hour", "amount", charge="PCBS"))


def test_standby_is_paid_once_in_each_named_hour_and_charged_to_load(market):
    paid = payments(market, black_start_contracts=contract(), meter=loads(16, 17))
    assert paid == {"16": "-1000.00", "17": "-1000.00"}
    assert market.amounts("LABS") == {"QA": "1500.00", "QB": "500.00"}


def test_nothing_is_paid_before_a_contract_starts(market):
    assert payments(market, black_start_contracts=contract("2003-07-16"), meter=loads(17)) == {}


def test_pay_falls_below_85_percent(market):
    paid = payments(
        market,
        black_start_contracts=contract(),
        past_availability=outage("2003-06-01", "2003-06-27"),
        availability=out_for(10),
    )
    # 27 days and 9 hours are 657 hours, exactly 15%. One more takes off 2 / 4,380.
    assert (paid["9"], paid["10"]) == ("-1000.00", "-999.54")
    assert_every_line_is_explained(market.log, market.day)


def test_pay_stops_at_35_percent(market):
    paid = payments(
        market,
        black_start_contracts=contract(),
        past_availability=outage("2003-03-01", "2003-06-26"),
        availability=out_for(16),
    )
    # 118 days, less an hour for the clocks, and 16 hours are 2,847 hours, exactly 65%.
    assert paid["15"] == "-0.46"
    assert "16" not in paid


def test_availability_counts_only_once_4380_hours_have_elapsed(market):
    paid = payments(
        market,
        black_start_contracts=contract("2003-01-14"),
        past_availability=outage("2003-05-01", "2003-06-29"),
        meter=loads(12, 13),
    )
    # 182 days less an hour are 4,367 hours. Then 1 - 2 * (0.85 - (4,380 - 1,440) / 4,380).
    assert paid == {"12": "-1000.00", "13": "-642.47"}


def test_an_outage_leaves_the_window_hour_by_hour(market):
    market.day = date(2003, 2, 1)
    payments(
        market,
        black_start_contracts=contract(),
        past_availability=outage("2003-01-01", "2003-01-31"),
    )
    market.day = date(2003, 7, 6)
    # 186 days less an hour have passed since 1 January. By hour ending 4, 4,467 - 4,380 = 87 of the
    # 744 hours have left, and 657 remain. The days that the log lacks count as available.
    assert payments(market, meter=loads(3, 4)) == {"3": "-999.54", "4": "-1000.00"}


def test_a_correction_reaches_a_later_day_at_its_next_run(market):
    first, second = date(2003, 7, 15), date(2003, 7, 16)
    payments(
        market,
        black_start_contracts=contract(),
        past_availability=outage("2003-06-01", "2003-06-27"),
    )
    market.day = second
    assert payments(market, meter=loads(17)) == {"17": "-1000.00"}
    market.day = first
    payments(market, availability="resource,mw\nB1,0")
    market.day = second
    assert market.amounts("PCBS") == {"QC": "-1000.00"}
    assert payments(market) == {"17": "-993.15"}  # 648 + 24 hours are 15 more than 657


@pytest.mark.parametrize("days_between", [0, 1])
def test_an_unsettled_earlier_day_is_a_gap(market, days_between):
    market.given(meter=loads(1))
    if days_between:
        market.day = date(2003, 7, 16)
        market.settle()
    market.day = date(2003, 7, 17)
    assert payments(market, black_start_contracts=contract(), meter=loads(17)) == {}
    assert market.report("gaps", "missing", charge="PCBS") == [
        (
            "availability of B1 through 2003-07-15, a day that has not been settled"
            " (settle that first)",
        )
    ]


def test_with_no_metered_load_the_charge_waits(market):
    payments(market, black_start_contracts=contract(), availability="hour,resource,mw\n17,B1,40")
    assert market.report("gaps", "charge", "missing") == [
        ("LABS", "metered load in HE17 (meter.csv)")
    ]
    assert market.amounts("LABS") == {"fund:suspense": "1000.00"}


def test_with_a_capacity_a_derated_hour_counts_in_part():
    book = Book(date(2003, 7, 15))
    book.add(StandbyAvailability(day=book.day, id="a", resource="R", mw=Decimal(75)))
    book.add(
        StandbyAvailability(day=book.day, id="b", period=Period(2), resource="R", mw=Decimal(120))
    )
    book.add(rulebook(book.day))
    factor = RollingAvailability(book).factor("R", Period(3), date(2002, 1, 1), Decimal(100))
    assert factor.value == 1 - Fraction(25 + 0 + 25, 100 * 4380)
