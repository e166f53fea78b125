from datetime import date

import pytest

from opday_events.audit import Rejection
from tests.support.replacement import RESOURCES, loads, table

HEADER = "year,qse,resource,price,submitted"
BIDS = (
    "2004,QA,N1,80,2003-10-01",
    "2004,QC,N2,80,2003-09-01",
    "2004,QA,N0,90,2003-09-01",
    "2004,QB,S1,150,2003-09-01",
)


def evaluate(market, *requirements, bids=BIDS):
    """Bids come in on 1 October, and are evaluated in December."""
    market.day = date(2003, 10, 1)
    market.given(resources=RESOURCES, black_start_bids=table(HEADER, *bids))
    market.settle()
    market.day = date(2003, 12, 15)
    market.given(black_start_requirements=table("zone,units,minimum_mw", *requirements))
    market.settle()
    return [name for (name,) in market.report("black-start-awards", "resource")]


def paid_on(market, day):
    market.day = day
    market.given(meter=loads(17))
    market.settle()
    return market.amounts("PCBS")


def test_each_zone_is_served_first_and_then_the_cheapest_anywhere(market):
    # The south needs S1. One more is needed: of the two at $80, N1 is the larger.
    assert evaluate(market, "SOUTH,1", ",2") == ["N1", "S1"]


def test_too_few_bids_that_fit_show_in_the_posting(market):
    assert evaluate(market, "NORTH,3,100") == ["N0", "N1"]
    assert market.report("black-start-results", "required_units", "units") == [("3", "2")]


def test_an_award_stands_for_the_next_calendar_year_alone(market):
    evaluate(market, ",1")
    days = date(2003, 12, 31), date(2004, 1, 1), date(2004, 12, 31), date(2005, 1, 1)
    assert [paid_on(market, day) for day in days] == [{}, {"QA": "-80.00"}, {"QA": "-80.00"}, {}]


def test_a_second_evaluation_only_tops_up(market):
    evaluate(market, ",1")
    market.day = date(2003, 12, 20)
    market.given(black_start_requirements="units\n2")
    market.settle()
    assert paid_on(market, date(2004, 1, 1)) == {"QA": "-80.00", "QC": "-80.00"}


@pytest.mark.parametrize(
    ("bid", "rule"),
    [
        ("2004,QB,S0,1,2003-10-02", "after-deadline"),
        ("2004,QA,S0,1,2003-09-01", "unknown-resource"),
        ("2004,QC,SL,1,2003-09-01", "cannot-self-start"),
    ],
)
def test_each_faulty_bid_has_its_own_refusal(market, bid, rule):
    assert evaluate(market, ",1", bids=(*BIDS, bid)) == ["N1"]
    assert [each.rule for each in market.events(Rejection)] == [rule]
