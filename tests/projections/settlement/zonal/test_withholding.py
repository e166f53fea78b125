"""Payments withheld for non-performance, and their return to load."""

from datetime import timedelta
from decimal import Decimal

import pytest

from tests.support.explanations import assert_every_line_is_explained
from tests.support.monitoring import frequency, gaps, scans, schedule, scored
from tests.support.providers import buy, rejected
from tests.support.replacement import bids, loads, system, table

ENERGY_BIDS = "hour,qse,zone,direction,price,mw,ramp"


def settle(market):
    market.settle()
    runs = {}
    for run, amount in market.report("ledger", "run", "amount"):
        runs[run] = runs.get(run, 0) + Decimal(amount)
    assert not any(runs.values())


@pytest.mark.parametrize(
    ("service", "letters"), [("REGUP", "RU"), ("REGDN", "RD"), ("RRS", "RR"), ("NSRS", "NS")]
)
def test_the_operator_withholds_some_megawatts_and_can_undo_it(market, service, letters):
    buy(market, service, [11], A=60, B=40)  # at $5
    for mw, withheld, load in ((10, {"A": "50.00"}, "450.00"), (99, {"A": "300.00"}, "200.00")):
        market.given(withholdings=f"hour,qse,service,mw\n11,A,{service},{mw}")
        settle(market)
        assert market.amounts(f"WH{letters}") == withheld
        assert market.amounts(f"LA{letters}") == {"LOAD": load}
    assert_every_line_is_explained(market.log, market.day)
    market.given(withholdings=f"hour,qse,service,mw\n11,A,{service},0")
    settle(market)
    assert market.amounts(f"LA{letters}") == {"LOAD": "500.00"}


def test_without_megawatts_it_is_what_telemetry_shows_was_not_delivered(market):
    buy(market, "RRS", [11], A=100, B=100, C=100)
    buy(market, "REGUP", [11], D=60)
    schedule(market, [11], A=500, B=500, C=500, D=500)
    frequency(market, "10:00", [0] * 60)
    market.given(
        reserve_calls="time,until_time,service,mw\n10:00,10:30,RRS,300",
        withholdings="hour,qse,service\n11,A,RRS\n11,B,RRS\n11,C,RRS\n11,D,REGUP",
    )
    scans(market, "A", "10:00", mw=[600] * 20 + [540] * 10)  # 60 short in 10 of 20 minutes: 30%
    scans(market, "B", "10:00", mw=[595] * 30)
    scans(market, "D", "10:00", mw=[500] * 40 + [441] * 20)  # 2 of 6 periods are beyond 58.5 MW
    settle(market)
    assert market.amounts("WHRR") == {"A": "150.00"}
    assert market.amounts("WHRU") == {"D": "100.00"}
    assert gaps(market, "WHRR") == {
        "C": "a measured deployment of RRS by C in HE11 (telemetry.csv, withholdings.csv)"
    }
    assert_every_line_is_explained(market.log, market.day)


def replace(market, up_mw, down_mw=0):
    """QC's unit N2, of 10 to 60 MW, is awarded 50 MW at $8 for 16:00 to 17:00. It owes 50 MW."""
    curves = [f"17,QC,NORTH,{d},30,{mw},10" for d, mw in (("up", up_mw), ("down", down_mw)) if mw]
    market.given(
        **system({17: (650, 400)}),
        replacement_bids=bids("17,QC,N2,c,60,0,8"),
        energy_bids=table(ENERGY_BIDS, *curves),
        meter=loads(17),
    )


@pytest.mark.parametrize(
    ("rulebook", "up_mw", "down_mw", "minutes_late", "withheld"),
    [
        ("zonal-revised", 30, 20, 0, 0),
        ("zonal-revised", 30, 10, 0, 80),  # 10 of 50 MW
        ("zonal-revised", 50, 0, 16, 200),  # two intervals of four
        ("zonal-revised", 15, 0, 16, 280),  # and 10 of the 25 MW that it owed while on line
        ("zonal-2001", 30, 20, 0, 160),  # only Up bids count
        ("zonal-2001", 50, 0, 16, 0),  # and only bids are paid for
    ],
)
def test_replacement_reserve_earns_only_what_was_on_line_and_bid(
    market, rulebook, up_mw, down_mw, minutes_late, withheld
):
    market.under(rulebook)
    replace(market, up_mw, down_mw)
    scans(market, "QC", "16:00", "N2", breaker=[minute >= minutes_late for minute in range(60)])
    settle(market)
    assert market.amounts("WHRP") == ({"QC": f"{withheld}.00"} if withheld else {})
    # Load is uplifted the rest, less the $3,200 charged for its 400 unscheduled MW.
    assert sum(map(Decimal, market.amounts("UCRP").values())) == 400 - withheld - 3200
    available = ("50.000", "N") if minutes_late else ("100.000", "Y")
    assert scored(market, "replacement-availability") == {"QC": available}
    assert_every_line_is_explained(market.log, market.day)


def test_what_was_not_bid_is_withheld_without_any_telemetry(market):
    replace(market, 40)
    settle(market)
    assert scored(market, "replacement-bids") == {"QC": ("80.000", "N")}
    assert market.amounts("WHRP") == {"QC": "80.00"}  # 10 of 50 MW at $8
    assert gaps(market, "replacement-availability") == {}
    scans(market, "QA", "16:00", "N0", mw=[500])
    settle(market)
    assert market.amounts("WHRP") == {"QC": "80.00"}
    assert gaps(market, "replacement-availability") == {
        "QC": "telemetry for N2 from HE17.1 (telemetry.csv)"
    }


@pytest.mark.parametrize(("rulebook", "part"), [("zonal-revised", "0.25"), ("zonal-2001", "0")])
def test_oomc_is_withheld_only_under_the_revised_text(market, rulebook, part):
    market.under(rulebook)
    market.given(
        **system({17: (100, 100)}),
        oomc_calls="hour,resource,mw\n17,N2,60",
        replacement_prices="hour,zone,mcpc\n17,NORTH,10",
        energy_bids=table(ENERGY_BIDS, "17,QC,NORTH,up,30,60,10"),
        meter=loads(17),
    )
    scans(market, "QC", "16:00", "N2", mw=[0] * 15 + [10] * 45)
    settle(market)
    assert market.amounts("PCOOMRP") == {"QC": "-900.00"}  # 60 MW at 150% of $10
    assert Decimal(market.amounts("WHOOMRP").get("QC", 0)) == 900 * Decimal(part)
    assert sum(map(Decimal, market.amounts("LAOOMRP").values())) == 900 * (1 - Decimal(part))


@pytest.mark.parametrize(
    ("off", "called", "mw", "withheld"),
    [
        ((), False, [40] * 120, 0),
        ((), False, [40] * 60 + [30] * 60, 100),  # a mean load of 30 MW, for 40
        (("prr436",), False, [40] * 60 + [30] * 60, 0),  # it was active, and that is enough
        ((), True, [40] * 60 + [20] * 60, 0),  # told to drop 20 MW
        ((), True, [35] * 60 + [20] * 60, 100),  # 15 MW under its baseline, for 20
    ],
)
def test_a_load_is_measured_against_its_baseline_under_prr436(market, off, called, mw, withheld):
    market.under("zonal-revised", off=off)
    market.given(
        **system({17: (640, 400)}),
        replacement_bids=bids("17,QC,SL,c,40,0,10"),  # 40 MW at $10
        energy_bids=table(ENERGY_BIDS, "17,QC,SOUTH,up,30,40,10"),
        meter=loads(17),
    )
    if called:
        market.given(oome_calls="time,resource,mw,intervals,level_mw\n16:00,SL,20,4,40")
    scans(market, "QC", "15:00", "SL", mw=mw)
    settle(market)
    assert market.amounts("PCRP") == {"QC": "-400.00"}
    assert market.amounts("WHRP") == ({"QC": f"{withheld}.00"} if withheld else {})


@pytest.mark.parametrize(
    ("off", "need_mw", "mw", "withheld"),
    [
        ((), 40, [40] * 60 + [0] * 60, 0),
        ((), 30, [40] * 60 + [0] * 60, 100),  # 10 MW of its 40 went off unasked
        ((), 40, [40] * 120, 0),  # its QSE may answer with other resources
        ((), 40, [0] * 120, 400),  # it had nothing to drop
        (("prr436",), 40, [40] * 60 + [0] * 60, 0),
        (("prr436",), 40, [0] * 120, 400),
    ],
)
def test_a_load_is_paid_while_its_energy_bid_is_deployed(market, off, need_mw, mw, withheld):
    market.under("zonal-revised", off=off)
    needs = (f"17,{interval},SOUTH,{need_mw}" for interval in (1, 2, 3, 4))
    market.given(
        **system({17: (640, 400)}),
        replacement_bids=bids("17,QC,SL,c,40,0,10"),  # 40 MW at $10
        energy_bids=table(ENERGY_BIDS, "17,QC,SOUTH,up,30,40,10"),
        balancing_need=table("hour,interval,zone,mw", *needs),
        meter=loads(17),
    )
    scans(market, "QC", "15:00", "SL", mw=mw)
    settle(market)
    assert market.amounts("WHRP") == ({"QC": f"{withheld}.00"} if withheld else {})


def test_an_interval_that_was_hardly_seen_does_not_pass_as_available(market):
    replace(market, 50)
    scans(market, "QC", "16:00", "N2", mw=[10] * 47)  # three minutes of the last interval
    settle(market)
    assert scored(market, "replacement-availability") == {"QC": ("100.000", "")}
    assert gaps(market, "replacement-availability") == {
        "QC": "telemetry for N2 from HE17.4 (telemetry.csv)"
    }


def interrupt(market, mwh):
    """20 MW from 10:00 to 11:00. The Base Load is 15 MWh, so 10 MWh an interval are expected."""
    buy(market, "NSRS", [11], B=10)  # at $5
    by_hour = {10: [16] * 4, 11: mwh} | dict.fromkeys((12, 13, 14, 15, 16), [15] * 4)
    readings = (f"{h},{i},A,{each}" for h, own in by_hour.items() for i, each in enumerate(own, 1))
    market.given(
        block_bids="hour,qse,zone,bid,price,mw\n11,A,NORTH,b,30,20",
        balancing_need=table("hour,interval,zone,mw", *(f"11,{i},NORTH,20" for i in (1, 2, 3, 4))),
        bul_meter=table("hour,interval,qse,mwh", *readings),
        meter=loads(11),
    )
    scans(market, "A", "10:00", up_load_mw=[20] * 60)
    settle(market)


@pytest.mark.parametrize(
    ("mwh", "score", "withheld", "disqualified"),
    [
        ([10, 10, 10, 10], ("100.000", "Y"), {}, False),
        ([10, 10, 10, 12], ("90.000", "N"), {"A": "90.00"}, False),  # (3 x 20 + 12) MW x $5 / 4
        ([10, 10, 10, 13], ("85.000", "N"), {"A": "85.00"}, True),
    ],
)
def test_balancing_up_load_forfeits_its_day(market, mwh, score, withheld, disqualified):
    interrupt(market, mwh)
    assert scored(market, "balancing-up-load") == {"A": score}
    assert market.amounts("WHBUL") == withheld
    assert bool(market.amounts("LABUL")) != bool(withheld)
    assert_every_line_is_explained(market.log, market.day)
    market.day += timedelta(days=1)
    interrupt(market, mwh)
    assert bool(rejected(market)) == disqualified


@pytest.mark.parametrize(("last_mwh", "expires"), [(10, "2004-07-15"), (12, "2003-08-01")])
def test_balancing_up_load_that_is_delivered_needs_no_yearly_test(market, last_mwh, expires):
    market.given(certificates="qse,ability,since\nA,BUL,2002-08-01")
    interrupt(market, [10, 10, 10, last_mwh])
    market.day += timedelta(days=1)
    buy(market, "NSRS", [11], B=10)
    settle(market)
    assert market.report("qualifications", "ability", "expires") == [("BUL", expires)]


def test_a_third_failure_of_balancing_up_load_brings_a_wait_of_ninety_days(market):
    for _ in range(4):  # 15, 17, 19 and 21 July, each after a new test
        market.given(certificates=f"qse,ability,since\nA,BUL,{market.day}")
        interrupt(market, [13] * 4)
        market.day += timedelta(days=2)
    market.day -= timedelta(days=2)
    assert rejected(market) == [
        "A is not qualified to provide BUL: on 2003-07-19 its load fell by under 90% of its "
        "signal; it may be tested again from 2003-10-17"
    ]


def test_contingency_reserve_is_withheld_like_the_other_services(market):
    market.under("zonal-revised", on=["ecrs"])
    buy(market, "ECRS", [11], A=60, B=40)  # at $5
    market.given(withholdings="hour,qse,service,mw\n11,A,ECRS,10")
    settle(market)
    assert market.amounts("WHECR") == {"A": "50.00"}
    assert market.amounts("LAECR") == {"LOAD": "450.00"}


def test_a_published_award_is_withheld_from_at_the_published_price(market):
    buy(market, "RRS", [11], A=60, B=40)
    market.given(
        published_awards="hour,qse,resource,rrs_mw\n11,A,A1,20\n11,C,C1,80",
        withholdings="hour,qse,service,mw\n11,A,RRS,10\n11,C,RRS,30",
    )
    settle(market)
    assert gaps(market, "WHRR") == {
        "A": "PCRR in HE11 (capacity_prices.csv)",
        "C": "PCRR in HE11 (capacity_prices.csv)",
    }
    market.given(capacity_prices="hour,service,mcpc\n11,RRS,7")
    settle(market)
    assert market.amounts("WHRR") == {"A": "70.00", "C": "210.00"}


@pytest.mark.parametrize(
    ("rulebook", "withheld"), [("zonal-revised", {"QC": "150.00"}), ("zonal-2001", {})]
)
def test_a_call_in_the_operating_period_earns_nothing_off_line_either(market, rulebook, withheld):
    market.under(rulebook)
    market.given(
        **system({17: (100, 100)}),
        resource_calls="time,until_time,service,resource,mw\n16:20,17:00,OOMC,N2,60",
        replacement_prices="hour,zone,mcpc\n17,NORTH,10",
        meter=loads(17),
    )
    scans(market, "QC", "16:00", "N2", mw=[0] * 30 + [10] * 30)
    settle(market)
    assert market.amounts("PCOOMRP") == {"QC": "-600.00"}  # 60 MW for 40 minutes at 150% of $10
    assert market.amounts("WHOOMRP") == withheld  # ten of those minutes
    assert_every_line_is_explained(market.log, market.day)
