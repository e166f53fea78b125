"""Real-time energy (6.6.3, 6.6.4, 6.6.10). Amounts are worked out by hand."""

from datetime import date, timedelta

import pytest

from opday_events.market_time import hours, seconds_in
from opday_events.nodal.day_ahead_energy import DayAheadPrices, ResourceEnergyAwards
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedResource, Technology
from opday_services.intake.rule_choice import RuleChoice
from opday_services.reports.report import Query, run_report
from opday_services.statements.reconciliation import reconcile
from opday_services.statements.wording import ESTIMATE, in_words
from opday_services.what_if import what_if
from tests.support.rtc import DAY, SECOND, adders, by_run, explained, lines, numbers

RESOURCE = "qse,resource,technology,settlement_point,base_point_mw,output_mw"
METER = "hour,interval,resource,generation_mwh,charging_mwh\n1,2,ESR,{},{}"


def battery(lmps=(10, 20, 50, 30), **changed):
    flows = (0, -36, 72, 0), (0, -36, 60, 0)
    return {
        "sced_adders": adders(),
        "sced_lmps": by_run("settlement_point,lmp", ("NODE", lmps)),
        "sced_resources": by_run(RESOURCE, ("QA", "ESR", "storage", "NODE", *flows)),
        "energy_awards": "hour,qse,resource,settlement_point,mw\n1,QA,ESR,NODE,8",
    } | changed


def test_telemetry_gives_an_estimate_until_the_meter_is_read(market, tmp_path):
    market.given(**battery())
    market.settle()
    # 5 MWh out at 49.99929, 3 MWh in at 20.00163, and 2 MWh sold at RTSPP, which is 32.89
    assert lines(market, "RTEIAMT", "zone", "estimated") == [("QA", "NODE", "Y", "-124.21")]
    assert lines(market, "LARTRNAMT", "estimated") == [("PLACEHOLDER_LOAD", "Y", "124.21")]
    assert all(ESTIMATE in in_words(each) for each in explained(market))
    theirs = tmp_path / "theirs.csv"
    theirs.write_text("day,qse,charge,amount\n2026-07-09,QA,RTEIAMT,-100\n")
    columns, (row,) = reconcile(theirs, Query(market.log, DAY)).differences
    assert (columns[-1], row[-1]) == ("estimated", True)

    market.given(resource_meters=METER.format(4, 3.5))
    market.settle()
    assert lines(market, "RTEIAMT") == [("QA", "-64.21")]
    assert "estimated" not in run_report("statement", Query(market.log, DAY)).columns
    assert not any(each.estimated for each in explained(market))
    market.assert_replays()


def test_that_a_resource_stood_still_is_an_estimate_too(market):
    still = by_run(RESOURCE, ("QA", "ESR", "storage", "NODE", 0, 0))
    market.given(**battery(sced_resources=still))
    market.settle()
    assert lines(market, "RTEIAMT", "estimated") == [("QA", "Y", "65.78")]


def test_with_no_lmps_by_run_the_published_price_stands_for_the_meters(market):
    tables = battery(real_time_prices="hour,interval,settlement_point,price\n1,2,NODE,40")
    del tables["sced_lmps"]
    market.given(**tables, resource_meters=METER.format(4, 3.5))
    market.settle()
    assert lines(market, "RTEIAMT", "estimated") == [("QA", "Y", "60.00")]  # 40 * (2 + 3.5 - 4)


def test_every_price_is_floored_after_its_adder(market):
    tables = battery(lmps=-300, sced_adders=adders(energy=9))
    market.given(**tables, resource_meters=METER.format(4, 1))
    market.settle()
    assert lines(market, "RTEIAMT") == [("QA", "251.00")]
    explained(market)


def test_a_generators_own_use_is_not_settled_and_a_load_resource_has_no_energy(market):
    units = (
        ("QA", "GAS", "generator", "NODE", 36, (36, 36, 36, -9)),
        ("QB", "MILL", "load", "", 5, 5),
    )
    market.given(
        sced_adders=adders(),
        sced_lmps=by_run("settlement_point,lmp", ("NODE", 10)),
        sced_resources=by_run(RESOURCE, *units),
    )
    market.settle()
    assert lines(market, "RTEIAMT") == [("QA", "-62.00")]  # 36 MW for 620 s
    assert market.report("gaps", charge="RTEIAMT", **SECOND) == []


def test_zones_hubs_trades_and_self_schedules(market):
    market.given(
        real_time_prices="""
            hour,interval,settlement_point,price,energy_weighted
            1,2,LZ,30,31
            1,2,HUB,20,
        """,
        meter="hour,interval,qse,zone,kind,mwh\n1,2,CITY,LZ,load,30\n1,2,TOWN,LZ,load,10",
        energy_bid_awards="hour,qse,settlement_point,mw\n1,CITY,LZ,80",
        energy_trades="hour,interval,qse,counterparty,settlement_point,bought_mw\n1,2,CITY,T,HUB,24",
        self_schedules="hour,interval,qse,source,sink,mw\n1,2,CITY,HUB,LZ,20",
    )
    market.settle()
    assert lines(market, "RTEIAMT", "zone") == [
        ("CITY", "HUB", "-20.00"),  # 20 * (24 - 20) / 4
        ("CITY", "LZ", "180.00"),  # 31 * 30 - 30 * (80 + 20) / 4
        ("T", "HUB", "120.00"),
        ("TOWN", "LZ", "310.00"),
    ]
    assert lines(market, "RTCCAMT", "zone") == [("CITY", "HUB>LZ", "50.00")]
    assert lines(market, "LARTRNAMT") == [("CITY", "-480.00"), ("TOWN", "-160.00")]
    explained(market)


def steady(day, mw, lmp):
    """A generator that sold 4 MW in every hour, in runs that come 20 s after each five minutes."""
    runs, starts = tuple(range(20, seconds_in(day), 300)), tuple(range(0, seconds_in(day), 3600))
    each, kw = {"day": day, "seconds": runs}, (mw * 1000,) * len(runs)
    hourly = {"day": day, "seconds": starts, "settlement_point": "NODE"}
    unit = {"qse": "QA", "resource": "GAS"}
    return (
        ScedAdders(**each, energy_cents=(0,) * len(runs)),
        ScedLmps(**each, settlement_point="NODE", lmp_cents=(lmp * 100,) * len(runs)),
        ScedResource(
            **each, **unit, technology=Technology.GENERATOR, base_point_kw=kw, output_kw=kw
        ),
        ResourceEnergyAwards(**hourly, **unit, kw=(4000,) * len(starts)),
        DayAheadPrices(**hourly, price_cents=(2500,) * len(starts)),
    )


@pytest.mark.parametrize(("day", "length"), [(date(2026, 3, 8), 23), (date(2026, 11, 1), 25)])
def test_the_days_on_which_the_clocks_change(market, day, length):
    market.day = day
    market.given(*steady(day, mw=10, lmp=30))
    market.settle()
    assert len(hours(day)) == length
    assert market.report("statement", "amount", charge="RTEIAMT") == [("-45.00",)] * 4 * length
    assert market.report("revenue", "resource", "day_ahead_energy", "total", qse="QA") == [
        ("GAS", f"{100 * length}.00", f"{280 * length}.00")
    ]
    assert market.report("gaps") == []


def test_the_last_run_of_the_day_before_fills_the_first_seconds(market):
    for market.day, mw, lmp in (DAY - timedelta(days=1), 190, 930), (DAY, 10, 30):
        market.given(*steady(market.day, mw, lmp))
        market.settle()
    # 190 MW at $930 for 20 s and 10 MW at $30 for 880 s, less 1 MWh at RTSPP, which is 50
    assert lines(market, "RTEIAMT", when={"hour": 1, "interval": 1}) == [("QA", "-1005.00")]
    first = next(each for each in explained(market) if each.charge == "RTEIAMT")
    assert "the SCED run of 23:55:20 the day before" in {each.note for each in numbers(first)}
    both = run_report("revenue", Query(market.log, DAY - timedelta(days=1), "QA", through=DAY))
    assert [str(row[-2]) for row in both.rows] == ["4153920.00", "7680.00"]


def test_revenue_gives_each_resource_its_own_and_the_qse_the_rest(market):
    units = [("QA", name, "storage", "NODE", mw, mw) for name, mw in (("ESR", 12), ("TWO", -8))]
    market.given(
        **battery(lmps=30, sced_resources=by_run(RESOURCE, *units)),
        energy_offer_awards="hour,qse,settlement_point,mw\n1,QA,NODE,2",
        day_ahead_prices="hour,settlement_point,price\n1,NODE,25",
    )
    market.settle()
    columns = "resource", "day_ahead_energy", "real_time_energy", "total"
    assert market.report("revenue", *columns, qse="QA") == [
        ("", "50.00", "-15.00", "35.00"),
        ("ESR", "200.00", "30.00", "230.00"),  # 30 * (12 - 8) / 4
        ("TWO", "0.00", "-60.00", "-60.00"),
    ]


def test_revenue_on_a_day_under_the_rules_of_2012(market):
    market.day = date(2024, 7, 9)
    market.under("nodal-2012")
    market.given(
        published_awards="hour,qse,resource,regup_mw\n1,QA,ONE,1\n1,QA,TWO,2",
        capacity_prices="hour,service,mcpc\n1,REGUP,3.33",
        energy_awards="hour,qse,resource,settlement_point,mw\n1,QA,ONE,NODE,8",
        day_ahead_prices="hour,settlement_point,price\n1,NODE,25",
    )
    market.settle()
    assert market.report("revenue", "resource", "day_ahead_services", "total", "estimated") == [
        ("ONE", "3.33", "203.33", "N"),
        ("TWO", "6.66", "6.66", "N"),
    ]


def test_a_what_if_can_move_the_floor(market, tmp_path):
    market.given(**battery(lmps=-300), resource_meters=METER.format(4, 1))
    market.settle()
    rules = tmp_path / "lower.toml"
    rules.write_text('base = "rtc-2025"\n[parameters]\nreal-time-price-floor = 280\n')
    changes = what_if(market.log, DAY, RuleChoice(str(rules))).qses
    assert [(each.account, str(each.difference)) for each in changes] == [
        ("PLACEHOLDER_LOAD", "-29.00"),
        ("QA", "29.00"),
    ]


def test_revenue_has_a_batterys_output_that_its_qse_sold_on_for_the_same(market):
    market.given(
        **battery(
            lmps=30, sced_resources=by_run(RESOURCE, ("QA", "ESR", "storage", "NODE", 12, 12))
        ),
        energy_trades="hour,interval,qse,settlement_point,sold_mw\n1,2,QA,NODE,4",
    )
    market.settle()
    assert lines(market, "RTEIAMT") == []
    assert market.report("revenue", "resource", "real_time_energy") == [
        ("", "-30.00"),
        ("ESR", "30.00"),
    ]
