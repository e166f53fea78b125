"""The capacity-short charge and the uplift (5.7.4), and decommitment (5.7.3, 5.7.6).

G1, of 100 MW, is committed for hour ending 11 and is paid 2,000 + 40 * (30 - 20) = $2,400.
CITY's load is 120 MW and COOP's 40 MW.
"""

import pytest

from opday_services.statements.explanation import explain
from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained

PLANS = "hour,qse,resource,status,low_mw,high_mw,regup_mw,before"
TRADES = "hour,qse,kind,side,mw,settlement_point,oklaunion,before"


def committed(market, *trades, plans=(), category="coal", **choices):
    day.open_day(market, **choices)
    market.given(
        resources="resource,qse,zone,high_mw\nOWN,CITY,Z,200",
        resource_parameters=f"resource,settlement_point,category\nOWN,FAR,{category}",
        trades=day.table(TRADES, (f"11,{each}" for each in trades)),
        operating_plans=day.table(PLANS, (f"11,CITY,OWN,{each}" for each in plans)),
    )
    day.commit(market, [11])
    day.statuses(market, "00:00,OFF", "10:00,ONRUC")
    day.run(market, [11], 10, 20)


def bought(qse, mw, kind="energy", before="DRUC"):
    return f"{qse},{kind},purchase,{mw},TIE,N,{before}"


def charged(market):
    market.settle()
    return market.amounts("RUCCSAMT"), market.amounts("LARUCAMT")


@pytest.mark.parametrize(
    ("city", "coop", "short", "uplift"),
    [
        (120, 40, {}, {"CITY": "1800.00", "COOP": "600.00"}),
        # The cap is twice 2,400 / 100 MW: $48 for each MW short. It binds below 50 MW.
        (110, 50, {"CITY": "480.00"}, {"CITY": "1440.00", "COOP": "480.00"}),
        (71, 40, {"CITY": "2352.00"}, {"CITY": "36.00", "COOP": "12.00"}),
        (69, 40, {"CITY": "2400.00"}, {}),
        (80, 20, {"CITY": "1600.00", "COOP": "800.00"}, {}),
    ],
)
def test_the_short_pay_up_to_a_cap_and_load_pays_the_rest(market, city, coop, short, uplift):
    committed(market, bought("CITY", city), bought("COOP", coop, "day-ahead"))
    assert charged(market) == (short, uplift)
    assert_every_line_is_explained(market.log, market.day)


COVERED = bought("COOP", 40, "capacity")
TEN_MW = {"CITY": "480.00"}


@pytest.mark.parametrize(
    ("plans", "category", "short"),
    [
        (["ON,0,130,20,DRUC"], "coal", TEN_MW),  # what it holds for services is not capacity
        (["ON,0,110,0,DRUC", "ON,0,120,0,HRUC09"], "coal", TEN_MW),  # too late for the RUC
        (["ON,0,120,0,DRUC", "ON,0,110,0,ADJ"], "coal", TEN_MW),
        (["ON,0,120,0,DRUC", "ON,0,110,0,ADJ"], "wind", {}),  # (1)
    ],
)
def test_the_worse_of_the_snapshot_and_the_last_plan_counts(market, plans, category, short):
    committed(market, COVERED, plans=plans, category=category)
    assert charged(market)[0] == short


@pytest.mark.parametrize(("time", "short"), [("08:45", {}), ("08:44:59", {"CITY": "120.00"})])
@pytest.mark.parametrize("lost", ["OWN", "TIE"])
def test_a_forced_outage_is_excused_for_two_hours(market, lost, time, short):
    if lost == "OWN":
        committed(market, COVERED, bought("CITY", 110), plans=["ON,0,10,0,DRUC", "OUT,0,0,0,ADJ"])
    else:
        imports = bought("CITY", 10, "dc-tie"), bought("CITY", 0, "dc-tie", "ADJ")
        committed(market, COVERED, bought("CITY", 110), *imports)
    market.given(forced_outages=f"time,qse,resource,mw\n{time},CITY,{lost},10")
    assert charged(market)[0] == short  # the last interval starts at 10:45


def test_an_export_under_the_oklaunion_exemption_is_load(market):
    committed(market, COVERED, bought("CITY", 120), "CITY,dc-tie,sale,10,TIE,Y,DRUC")
    assert charged(market)[0] == TEN_MW


@pytest.mark.parametrize(("city", "short"), [(90, "1440.00"), (10, "2880.00")])
def test_what_one_process_charged_for_is_credited_in_the_next(market, city, short):
    committed(market, COVERED, bought("CITY", city), costs={"G1": 2000, "G2": 2000})
    day.commit(market, [11], before="HRUC09", resource="G2")
    day.statuses(market, "00:00,OFF", "10:00,ONRUC", resource="G2")
    day.generate(market, [11], 10, resource="G2")
    # 30 MW short pays 30 * 48 once. 110 MW short pays all of the DRUC's 2,400, which is credit for
    # 100 MW, and 10 * 48 of the HRUC's.
    assert charged(market)[0] == {"CITY": short}
    assert_every_line_is_explained(market.log, market.day)


def test_a_credit_cites_the_events_behind_the_earlier_process(market):
    committed(market, COVERED, bought("CITY", 10), costs={"G1": 2000, "G2": 2000})
    day.commit(market, [11], before="HRUC09", resource="G2")
    day.statuses(market, "00:00,OFF", "10:00,ONRUC", resource="G2")
    day.generate(market, [11], 10, resource="G2")
    market.settle()
    [(line,)] = market.report("statement", "line", charge="RUCCSAMT", qse="CITY", interval="1")
    numbers = list(explain(market.log, line).determinants)
    for number in numbers:
        numbers += number.determinants
    credit = next(number for number in numbers if number.name == "RUCCAPCREDIT_DRUC")
    assert credit.value == "100"  # min(120 - 10, all of G1's 100 MW)
    events = [source.event for source in credit.sources]
    assert len(events) == len({event["id"] for event in events})
    assert {(e["type"], e["qse"], e.get("snapshot") or e.get("resource")) for e in events} == {
        ("ruc-commitment", "GEN", "G1"),
        *(("capacity-snapshot", q, s) for q in ("CITY", "COOP", "GEN") for s in ("DRUC", "ADJ")),
        *(("meter-reading", qse, None) for qse in ("CITY", "COOP")),
    }


def test_a_missing_load_reading_holds_the_cost_in_suspense(market):
    committed(market)
    day.consume(market, [1], {"LATE": 5})
    assert "load meter reading for LATE in Z in HE11.1 (meter.csv)" in day.missing(
        market, "RUCCSAMT"
    )
    assert charged(market) == ({}, {"fund:suspense": "2400.00"})


def decommitted(market, before="DRUC", dollars=20):
    """G1's LSL alone overloads a line in hour ending 11."""
    day.plan(market, [11, 12], "ON")
    market.given(
        load_forecast="hour,zone,mw\n11,Z,80",
        point_shift_factors="constraint,settlement_point,shift_factor\nLINE,NODE,1",
        transmission_limits=f"hour,constraint,limit_mw,before\n11,LINE,0,{before}",
        resources="resource,qse,zone,high_mw\nOWN,CITY,Z,200\nPEAK,COOP,Z,100",
        resource_parameters="resource,settlement_point,category\nOWN,FAR,coal\nPEAK,FAR,coal",
        operating_plans=f"{PLANS}\n11,CITY,OWN,ON,0,120,0,DRUC",
    )
    day.price(market, [11], dollars)
    day.consume(market, [11])


@pytest.mark.parametrize(("dollars", "paid"), [(35, "-2000.00"), (20, "-1600.00"), (-21, "0")])
def test_a_decommitted_unit_is_paid_a_start_less_the_loss_that_it_avoided(market, dollars, paid):
    day.open_day(market)
    decommitted(market, dollars=dollars)  # it avoids 40 MWh at $30
    assert day.settled(market, "RUCDCAMT") == paid
    if dollars == 20:
        assert market.amounts("LARUCDCAMT") == {"CITY": "1200.00", "COOP": "400.00"}
        assert_every_line_is_explained(market.log, market.day)


def test_a_unit_that_was_to_stop_that_day_is_not_paid_for_stopping_sooner(market):
    day.open_day(market)
    decommitted(market)
    day.plan(market, [20], "OFF")
    assert day.settled(market, "RUCDCAMT") == "0"


@pytest.mark.parametrize(("before", "short"), [("HRUC10", None), ("HRUC09", "1920.00")])
def test_a_unit_decommitted_at_two_hours_notice_still_counts_as_capacity(market, before, short):
    day.open_day(market)
    decommitted(market, before)
    day.consume(market, [11], {"GEN": 10})
    market.given(
        trades=f"{TRADES}\n11,{COVERED}",
        verifiable_costs="resource,hot_start,intermediate_start,cold_start,minimum_energy\n"
        "PEAK,2400,2400,2400,0",
        operating_plans=f"{PLANS}\n11,COOP,PEAK,OFF,0,100,0,DRUC",
        commitment_calls="hour,resource,before\n11,PEAK,HRUC11",
        resource_statuses="time,qse,resource,status\n00:00,COOP,PEAK,OFF\n10:00,COOP,PEAK,ONRUC",
        meter=day.table(
            "hour,interval,qse,zone,kind,mwh,resource",
            (f"{when},COOP,Z,generation,0,PEAK" for when in day.quarters([11])),
        ),
        energy_prices=day.table(
            "hour,interval,zone,price", (f"{when},FAR,20" for when in day.quarters([11]))
        ),
    )
    assert charged(market)[0].get("GEN") == short  # without G1, GEN is 40 MW short
    assert market.amounts("RUCMWAMT") == {"COOP": "-2400.00"}


def test_a_decommitted_train_is_paid_one_start_and_a_change_of_configuration_is_no_stop(market):
    day.open_day(market, costs={"G1": 2000, "G2": 2600}, train="CC")
    day.decommit(market, 11)
    day.decommit(market, 12, resource="G2")
    day.plan(market, [13], "OFF")
    day.plan(market, [13], "ON", resource="G2")
    market.settle()
    # G1's start, less 80 * (30 - 20), over two hours
    paid = market.report("statement", "resource", "amount", charge="RUCDCAMT")
    assert paid == [("CC", "-600.00")] * 2


def test_an_hour_bought_back_by_a_dispute_is_its_qse_s_capacity(market):
    committed(market, COVERED, plans=["ON,0,120,0,DRUC", "ON,0,90,0,ADJ"])
    market.given(
        resources="resource,qse,zone,high_mw\nSPARE,CITY,Z,20",
        resource_parameters="resource,settlement_point,category\nSPARE,FAR,coal",
        operating_plans=f"{PLANS}\n11,CITY,SPARE,OFF,0,20,0,DRUC",
        commitment_calls="hour,resource\n11,SPARE",
        forced_outages="time,qse,resource,mw\n10:30,CITY,LOST,30",
        buy_back_disputes="hour,qse,resource,failed_resource\n11,CITY,SPARE,LOST",
    )
    assert charged(market)[0] == TEN_MW  # 120 - 90 - 20
