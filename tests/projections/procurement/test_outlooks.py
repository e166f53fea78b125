"""What is posted ahead: load and requirements (6.4.2), Down bids (6.5.2(2)) and RMR use."""

from datetime import date

import pytest

from opday_events.outlooks import LoadOutlookPosting, RequirementPosting
from opday_services.errors import UnusableInputError

LOADS = "for_day,zone,mw\n"
REQUIREMENTS = "year,month,service,mw\n"
RMR_USE = "resource,horizon,since,through,hours,mwh,starts\n"


def rising(first, count):
    return " ".join(str(first + place) for place in range(count))


def test_seven_days_of_load_are_posted_at_the_opening_each_with_its_own_hours(market):
    market.day = date(2003, 10, 20)
    market.given(
        load_forecast="hour,zone,mw\n2,N,7",
        load_outlook=f"{LOADS}2003-10-26,N,{rising(100, 25)}\n2003-10-26,S,{rising(10, 25)}",
    )
    market.reach("open")
    columns = "for_day", "repeated", "mw", "system_mw"
    assert market.report("load-outlook", *columns, hour="2", zone="N") == [
        ("2003-10-20", "N", "7.000", "7.000"),
        ("2003-10-26", "N", "101.000", "112.000"),  # 101 + 11
        ("2003-10-26", "Y", "102.000", "114.000"),
    ]


def test_a_change_is_posted_until_the_day_ahead_market_and_is_then_late(market):
    for cutoff, mw in (("open", 100), ("market/DA", 200), ("close", 300)):
        market.given(load_outlook=f"{LOADS}2003-07-16,N,{rising(mw, 24)}")
        market.reach(cutoff)
    market.settle()
    assert market.expect(LoadOutlookPosting, cutoff="market/DA").loads[0].mw[0] == 200
    assert market.report("rejections", "rule") == [("late",)]


@pytest.mark.parametrize(
    ("table", "text", "cause"),
    [
        ("load_outlook", f"{LOADS}2003-07-15,N,{rising(1, 24)}", "not one of the six days"),
        ("load_outlook", f"{LOADS}2003-07-22,N,{rising(1, 24)}", "not one of the six days"),
        ("load_outlook", f"{LOADS}2003-07-21,N,{rising(1, 23)}", "has 24 hours"),
        ("load_outlook", f"{LOADS}2003-07-21,N,{rising(-1, 24)}", "negative"),
        ("requirement_outlook", f"{REQUIREMENTS}2003,6,RRS,2300", "2003-06 is over"),
        ("requirement_outlook", f"{REQUIREMENTS}2003,8,RRS,1 2", "not 1 or 24"),
        ("rmr_outlook", f"{RMR_USE}OLD,week,2003-07-21,2003-07-20,1,1,1", "before 2003-07-21"),
    ],
)
def test_an_outlook_that_does_not_fit_its_days_is_unusable(market, table, text, cause):
    with pytest.raises(UnusableInputError, match=cause):
        market.given(**{table: text})


@pytest.mark.parametrize(("day", "overdue"), [(21, False), (22, True)])
def test_a_months_requirements_are_due_by_the_twentieth_before_it(market, day, overdue):
    market.day = date(2003, 12, day)  # which opens at 06:00 on the day before
    rows = f"2004,1,RRS,2300\n2004,1,REGUP,{rising(801, 24)}\n2004,1,ECRS,50"
    market.given(requirement_outlook=REQUIREMENTS + rows)
    market.reach("market/DA")
    assert market.report("requirement-outlook", "service", "mw", hour="24") == [
        ("REGUP", "824.000"),
        ("RRS", "2300.000"),
    ]
    market.expect(RequirementPosting, service="RRS", overdue=overdue, cutoff="open")
    assert market.report("rejections", "rule") == [("no-such-service",)]


def test_rmr_use_is_posted_for_days_that_an_agreement_covers(market):
    market.given(
        rmr_contracts="resource,qse,since,until,zone,capacity_mw,heat_rate,variable_cost,"
        "start_price\nOLD,A,2003-08-01,2003-12-31,WEST,200,11,3,900",
        rmr_outlook=RMR_USE + "OLD,week,2003-07-21,2003-07-27,10,900,2\n"
        "OLD,month,2003-08-01,2003-08-31,120,15000,9\n"
        "OLD,year,2004-01-01,2004-12-31,700,90000,40\n"
        "NEW,month,2003-08-01,2003-08-31,1,1,1",
    )
    market.reach("open")
    assert market.report("rmr-outlook", "resource", "horizon", "hours", "mwh", "starts") == [
        ("OLD", "month", "120", "15000.000", "9")
    ]
    assert market.report("rejections", "rule") == [("no-agreement",)] * 3


def test_the_mandatory_down_percentage_is_posted_at_the_opening(market):
    market.given(down_bid_percentages="hour,zone,percent\n,,15\n17,N,20")
    market.reach("open")
    assert market.report("down-bid-percentages", "hour", "zone", "percent") == [
        ("", "", "15"),
        ("17", "N", "20"),
    ]
