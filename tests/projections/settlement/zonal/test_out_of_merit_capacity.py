from datetime import timedelta

import pytest

from opday_events import cutoffs
from tests.support.explanations import assert_every_line_is_explained
from tests.support.replacement import bids, energy_bids, line, loads, system, table

SHORT, CALM = {17: (700, 400)}, {17: (500, 400)}
"""With N2 called for 50 MW, the first is still 50 MW short."""


def called(market, forecast, *offered, hours=(17,), **tables):
    calls = table("hour,resource,mw", *(f"{hour},N2,50" for hour in hours))
    if offered:
        tables["replacement_bids"] = bids(*offered)
    market.given(**system(forecast), oomc_calls=calls, meter=loads(*hours), **tables)
    market.settle()
    return market.amounts("PCOOMRP").get("QC")


def used(market, uses, days_ago=1):
    return f"resource,used_on,uses\nN2,{market.day - timedelta(days=days_ago)},{uses}"


@pytest.mark.parametrize(
    ("uses", "paid"),
    [(0, "-600.00"), (5, "-600.00"), (6, "-500.00"), (10, "-500.00"), (11, "-400.00")],
)
def test_the_percentage_falls_with_use(market, uses, paid):
    offered = "17,QA,N1,a,100,0,8", "17,QC,N2,c,60,0,99"
    assert called(market, SHORT, *offered, past_oomc=used(market, uses)) == paid  # 50 MW, MCPC 8
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(("bid", "paid"), [("11.99", "-599.50"), ("12.01", "-600.00")])
def test_a_bidder_gets_no_more_than_its_bid(market, bid, paid):
    assert called(market, SHORT, "17,QA,N1,a,100,0,8", f"17,QC,N2,c,60,0,{bid}") == paid


@pytest.mark.parametrize(
    ("forecast", "offered", "paid"),
    [
        # Nothing was selected, so the zone's cheapest other bid counts: 50 * 1.5 * 8
        (CALM, ("17,QA,N1,a,100,0,8", "17,QB,S1,b,100,0,4"), "-600.00"),
        # The zone has no bid, so the cheapest anywhere: 50 * 1.5 * 4
        (CALM, ("17,QB,S1,b,100,0,4", "17,QC,SL,d,40,0,6"), "-300.00"),
        # N1 was taken at 8, and N2 did not bid, so the next higher bid: 50 * 1.5 * 10
        (SHORT, ("17,QA,N1,a,100,0,8", "17,QB,S1,b,100,0,10"), "-750.00"),
        # There is no higher bid, so the dearest taken: 50 * 1.5 * 8
        (SHORT, ("17,QA,N1,a,100,0,8",), "-600.00"),
        # Its own bid is the only one: 50 * 7
        (CALM, ("17,QC,N2,c,60,0,7",), "-350.00"),
    ],
)
def test_with_no_mcpc_or_no_bid_the_next_bid_is_the_price(market, forecast, offered, paid):
    assert called(market, forecast, *offered) == paid


def test_a_bidder_without_a_market_solution_is_paid_the_oomc_price(market):
    tables = system(CALM, S1="out") | line(130, SL=-0.5)
    market.given(**tables, replacement_bids=bids("17,QC,SL,c,40,0,20", "17,QA,N1,a,100,0,8"))
    market.settle()
    assert market.amounts("PCOOMRP") == {"QC": "-480.00"}  # 40 * min(1.5 * 8, 20)
    assert market.amounts("LPCRP") == {}


def test_a_call_in_the_operating_period_is_paid_for_as_long_as_it_held(market):
    calls = "time,until_time,service,resource,mw\n16:20:00,16:40:00,OOMC,N2,9"
    paid = called(market, SHORT, "17,QA,N1,a,100,0,8", resource_calls=calls)
    assert paid == "-636.00"  # (50 awarded + 9 * 20 / 60) * 1.5 * 8
    assert_every_line_is_explained(market.log, market.day)


def test_load_bears_the_cost(market):
    called(market, CALM, "17,QA,N1,a,100,0,8", energy_bids=energy_bids(17))
    assert market.amounts("LAOOMRP") == {"QA": "450.00", "QB": "150.00"}


@pytest.mark.parametrize(
    ("cost", "lines"), [("1800", []), ("1900", [("-33.34",), ("-33.33",), ("-33.33",)])]
)
def test_a_verified_cost_above_the_days_payments_is_made_up(market, cost, lines):
    hours = 16, 17, 18
    offered = (f"{hour},QA,N1,a,100,0,8" for hour in hours)
    costs = f"resource,cost\nN2,{cost}"
    assert called(market, CALM, *offered, hours=hours, oomc_costs=costs) == "-1800.00"
    assert market.report("statement", "amount", charge="VCOOMRP") == lines
    assert_every_line_is_explained(market.log, market.day)


def test_with_no_price_at_all_a_verified_cost_is_paid_whole(market):
    assert called(market, CALM) is None
    tables = "(oomc_costs.csv, replacement_prices.csv)"
    assert set(market.report("gaps", "charge", "missing")) == {
        ("PCOOMRP", f"replacement reserve price for NORTH in HE17 {tables}"),
        ("LAOOMRP", f"PCOOMRP in HE17 {tables}"),
    }
    market.given(oomc_costs="resource,cost\nN2,1000")
    market.settle()
    assert (market.amounts("VCOOMRP"), market.report("gaps")) == ({"QC": "-1000.00"}, [])
    market.given(replacement_prices="hour,zone,mcpc\n17,NORTH,10")
    market.settle()
    assert market.amounts("PCOOMRP") == {"QC": "-750.00"}
    assert market.amounts("VCOOMRP") == {"QC": "-250.00"}


@pytest.mark.parametrize(("days", "paid"), [(90, "-500.00"), (91, "-600.00")])
def test_uses_are_carried_for_ninety_days(market, days, paid):
    first = market.day
    called(market, CALM, hours=(1, 2, 4, 6, 8, 10, 12))  # six unbroken runs
    market.day = first + timedelta(days=30)
    market.settle()
    market.day = first + timedelta(days=days)
    assert called(market, CALM, "17,QA,N1,a,100,0,8") == paid


def test_an_unsettled_earlier_day_is_a_gap(market):
    market.reach(cutoffs.opening(market.day))
    market.day += timedelta(days=1)
    assert called(market, CALM, "17,QA,N1,a,100,0,8") is None
    assert market.report("gaps", "missing", charge="PCOOMRP") == [
        ("OOMC uses of N2 through 2003-07-15, a day that has not been settled (settle that first)",)
    ]


@pytest.mark.parametrize("by", ["oomc_calls", "resource_calls"])
@pytest.mark.parametrize(
    ("offered", "paid"),
    [
        (("QA,N1,a,100,0,8", "QB,S1,b,100,0,4"), "-1200.00"),  # 2 hours * 50 * 1.5 * 8
        (("QA,N1,a,100,6,8",), "-1650.00"),  # its start is spread over both hours: 8 + 6 / 2
        (("QA,N1,a,100,0,8", "QC,N2,c,60,0,9"), "-900.00"),  # its own bid is under 1.5 * 8
    ],
)
def test_a_call_is_priced_alike_in_either_table(market, by, offered, paid):
    calls = {
        "oomc_calls": "hour,resource,mw\n17,N2,50\n18,N2,50",
        "resource_calls": "time,until_time,service,resource,mw\n16:00,18:00,OOMC,N2,50",
    }
    rows = bids(*(f"{hour},{row}" for hour in (17, 18) for row in offered))
    market.given(**system({17: CALM[17], 18: CALM[17]}), replacement_bids=rows, **{by: calls[by]})
    market.settle()
    assert market.amounts("PCOOMRP") == {"QC": paid}


@pytest.mark.parametrize(("last_hour", "paid"), [(24, "-600.00"), (23, "-500.00")])
def test_a_use_that_runs_past_midnight_counts_once(market, last_hour, paid):
    called(market, CALM, hours=(2, 4, 6, 8, last_hour))
    market.day += timedelta(days=1)
    called(market, CALM, hours=(1,))
    market.day += timedelta(days=1)
    assert called(market, CALM, "17,QA,N1,a,100,0,8") == paid  # five uses earn 150%, and six 125%
