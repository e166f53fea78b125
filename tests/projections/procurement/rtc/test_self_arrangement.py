"""The limits on self-arrangement (4.4.7.1), and the dates of the settlement runs (9.5)."""

from opday_events.capacity import SelfArrangement
from tests.support.rtc import DAY

PLAN = "hour,service,mw\n1,REGUP,100"


def arranged(**mw):
    return "\n".join(["hour,service,qse,mw", *(f"1,REGUP,{qse},{own}" for qse, own in mw.items())])


def standing(market):
    market.settle()
    return [each.qse for each in market.events(SelfArrangement)]


def test_it_may_not_pass_the_advisory_obligation_nor_go_below_the_limit(market):
    market.day = DAY
    market.under("rtc-2025")
    sent = arranged(A=25, B=75.001, C=-500, D=-500.001)
    market.given(plan=PLAN, load_shares="qse,share\nA,1\nB,3", self_arranged=sent)
    assert standing(market) == ["A", "C"]
    assert market.report("rejections", "rule") == [("self-arrangement-limit",)] * 2


def test_with_a_placeholder_for_load_no_obligation_is_known(market):
    market.day = DAY
    market.under("rtc-2025")
    market.given(
        plan=PLAN, load_shares="qse,share\nPLACEHOLDER_LOAD,1", self_arranged=arranged(A=25)
    )
    assert standing(market) == ["A"]


def test_it_closes_at_ten_and_the_first_run_comes_on_the_fifth_day(market):
    market.day = DAY
    market.under("rtc-2025")
    market.advance_to("09:59", days=-1)
    market.given(self_arranged=arranged(A=1))
    market.advance_to("10:01", days=-1)
    market.given(self_arranged=arranged(B=1))
    market.advance_to("23:59", days=4)
    assert [each.qse for each in market.events(SelfArrangement)] == ["A"]
    assert market.report("statement") == market.report("gaps") == []
    market.advance_to("00:01", days=5)
    assert market.report("gaps", "qse", charge="RTRUIMBAMT") == [("A",)]
