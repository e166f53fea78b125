"""The clock that a test moves."""

from datetime import UTC, date, datetime

import pytest

from opday_events import Period, cutoffs
from opday_events.audit import Rejection, Seal
from opday_events.capacity import Award, CapacityBid, CapacityPrice
from opday_events.cutoffs import Cutoff

CHEAP = "bid,hour,qse,service,price,mw\nc,17,QA,REGUP,1,100"


def test_a_bid_a_second_before_the_deadline_is_in_the_auction(auction):
    auction.advance_to("12:59:59", days=-1)
    auction.given(capacity_bids=CHEAP)
    auction.expect(CapacityBid, bid="c", received=datetime(2003, 7, 14, 17, 59, 59, tzinfo=UTC))
    auction.expect_no(Award)
    auction.advance(seconds=1)
    auction.expect(CapacityPrice, mcpc=1)


def test_a_bid_at_the_deadline_is_rejected_as_late(auction):
    auction.advance_to("2003-07-14 13:00")
    auction.given(capacity_bids=CHEAP)
    auction.expect(Rejection, qse="QA", rule="late")
    auction.expect(CapacityPrice, mcpc=9)


def test_every_cutoff_that_is_due_happens_and_no_other(market):
    market.advance_to("0:05")
    assert {cutoff.name for cutoff in market.events(Cutoff)} == {
        *("open", "market/DA"),
        *("adjustment/HE01", "adjustment/HE02"),  # 23:00 and 00:00
        *("dispatch/HE01.1", "dispatch/HE01.2"),  # 23:50 and 00:05
    }


def test_the_day_is_settled_three_days_on(auction):
    auction.advance_to("23:59", days=2)
    auction.expect_no(Seal)
    auction.advance(minutes=1)
    assert auction.amounts("PCRU") == {"QA": "-540.00", "QB": "-360.00"}  # 60 and 40 MW x $9


def test_elapsed_time_leads_into_the_repeated_hour(market):
    market.day = date(2003, 10, 26)
    market.advance_to("00:50")
    market.expect_no(Cutoff, kind="dispatch", repeated=True)
    market.advance(hours=1)
    market.expect(Cutoff, kind="dispatch", period="HE02R.1")


def test_the_clock_goes_on_from_a_cutoff_and_a_day_can_be_finished_without_it(auction):
    auction.reach(cutoffs.market(auction.day, "DA"))
    auction.advance_to("23:00", days=-1)
    auction.expect(Cutoff, kind="adjustment", hour=1)
    auction.settle()
    auction.expect(Seal, run="initial")


def test_the_clock_refuses_what_no_clock_does(market):
    with pytest.raises(ValueError, match="has not been set"):
        market.advance(hours=1)
    market.advance_to("07:00", days=-1)
    with pytest.raises(ValueError, match="cannot go back from 2003-07-14 07:00:00 CDT"):
        market.advance(seconds=-1)
    market.reach(cutoffs.dispatch(market.day, Period(17, interval=1)))
    with pytest.raises(ValueError, match="past adjustment/HE01"):
        market.advance_to("17:00")
