"""Well-formed facts that are odd. None may stop a day, because no log can be rid of one."""

import os
from datetime import date, timedelta
from decimal import Decimal, localcontext

import pytest

from opday_events import Period, Topic, encode
from opday_events.audit import UNREADABLE
from opday_events.congestion import FundBroughtForward
from opday_events.load_history import EnergyTable, LoadHistory
from opday_events.nodal.solution import RucSolution
from opday_events.qualification import Ability, Certificate
from opday_events.validation import InvalidFactError, checked
from opday_projections.engine.fold.reading import LaneReader
from opday_projections.engine.rules import Rules
from opday_projections.performance.zonal.qualifying.records import _up_load_finding
from opday_projections.rulebook.catalogue import amended, rulebook
from opday_services.errors import OpdayError
from opday_services.reports.report import Query
from opday_services.statements.ercot_xml import write_statement
from opday_services.testing.market import DAY
from tests.faults.odd_facts.scripts import script
from tests.faults.odd_facts.trial import trial
from tests.support import balancing, commitment, nodal_performance

EXAMPLES = int(os.environ.get("OPDAY_FUZZ_EXAMPLES", "2"))
LARGEST = 10**12 - 1


def rules(day, name="zonal-revised", **values):
    changed = {key.replace("_", "-"): Decimal(value) for key, value in values.items()}
    return amended(rulebook(day, name), values=changed)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(EXAMPLES))
def test_a_day_of_odd_facts_settles_balances_replays_and_prints(seed):
    assert trial(script(seed)).total()


def test_a_program_s_own_decimal_context_changes_no_amount(market):
    market.given(
        schedules=balancing.schedules("QA,N,0,0", "QB,N,0,1"),
        meter=balancing.meters("QA,N,generation,1001,", "QB,N,load,1,"),
        energy_prices="hour,interval,zone,price\n17,1,N,33.33",
    )
    with localcontext(prec=6):
        market.settle()
    assert market.amounts("RI") == {"QA": "-33363.33"}  # 1,001 MWh at $33.33
    market.assert_replays()


@pytest.mark.usefixtures("unbounded")
def test_lines_of_more_than_28_digits_still_balance(market):
    costs = f"heat_rate,variable_cost,start_price,standby_price\nR,QA,N,{DAY},{LARGEST},{LARGEST}"
    market.given(
        resources=f"resource,qse,zone,high_mw\nR,QA,N,{LARGEST}",
        rmr_contracts=f"resource,qse,zone,since,capacity_mw,{costs},0,0,0",
        resource_calls=f"time,until_time,service,resource,mw\n16:00,16:15,RMR,R,{LARGEST}",
        fuel_prices=f"price\n{LARGEST}",
        meter=balancing.meters("QA,N,generation,1000001,R", "QB,N,load,1,", "QC,N,load,2,"),
    )
    market.settle()
    # 1,000,001 MWh at a heat rate and a gas price of 999,999,999,999 each, shared 1 to 2.
    cost = 1_000_001 * LARGEST**2
    for charge, amounts in (("ERMR", [-cost]), ("LARMR", [cost // 3, 2 * cost // 3])):
        assert market.report("statement", "amount", charge=charge) == [
            (f"{amount}.00",) for amount in amounts
        ]


@pytest.mark.usefixtures("unbounded")
def test_a_total_beyond_any_fact_s_size_is_carried_to_the_next_day(market):
    readings = balancing.meters(f"QB,N,load,{LARGEST},", intervals=(1, 2, 3, 4))
    market.given(meter=readings, fund_collections=f"hour,amount\n17,{LARGEST}")
    market.settle()
    market.day += timedelta(1)
    market.given(meter=readings, fund_collections=f"hour,amount\n17,{LARGEST}")
    market.settle()
    market.day += timedelta(1)
    market.settle()
    assert market.expect(FundBroughtForward).collected == 2 * LARGEST
    market.assert_replays()


def test_a_date_from_which_no_season_can_be_counted_is_refused():
    about = {"qse": "QA", "resource": "A1", "ability": Ability.CAPABILITY, "mw": Decimal(1)}
    with pytest.raises(InvalidFactError, match="since: 0001-01-01 is before 1900-01-01"):
        checked(Certificate(day=DAY, since=date.min, **about))


def test_history_for_the_calendar_s_last_day_is_unreadable():
    table = EnergyTable(date.max, (Period(1),), ())
    history = LoadHistory(version=1, id="x", day=DAY, tables=(table,))
    reading = LaneReader(DAY, Topic.CARRY_INS).read(encode(history))
    assert reading.rejection.rule == UNREADABLE
    assert "9999-12-31 is after 2199-12-31" in reading.rejection.reason


def test_a_reserve_that_is_not_due_within_the_day_has_no_score(market):
    market.given(
        rules(market.day, responsive_seconds=LARGEST),
        plan="hour,service,mw\n17,RRS,10",
        load_shares="qse,share\nQA,1",
        capacity_bids="hour,service,qse,bid,price,mw\n17,RRS,QA,b,5,10",
        reserve_calls="time,until_time,service,mw\n16:00,16:30,RRS,10",
    )
    market.settle()
    assert balancing.instructed(market, service="RRS") == {"QA": 10}
    assert market.report("performance", "qse", measure="responsive-delivery") == []


def test_a_wait_beyond_the_calendar_ends_with_it():
    finding = _up_load_finding(Rules(rules(DAY, up_load_wait_days=LARGEST)), DAY, failures=3)
    assert finding.retest_from == date.max


def test_a_proxy_turbine_that_would_last_for_ever_is_a_gap(market):
    costs = "heat_rate,variable_cost,start_price"
    market.given(
        rules(market.day, proxy_life_years=LARGEST),
        rmr_contracts=f"resource,qse,zone,since,capacity_mw,{costs}\nR,QA,N,{DAY},100,10,0,0",
        proxy_turbines="resource,nameplate,capital_cost,fixed_om,prime_percent\nR,100,1000,0,5",
        meter=balancing.meters("QB,N,load,1,"),
    )
    market.settle()
    [missing] = balancing.missing(market, "SBRMR")
    assert missing.endswith("a life of over 100 years (rmr_contracts.csv)")


@pytest.mark.usefixtures("unbounded")
def test_a_csc_that_no_solver_can_work_with_leaves_the_merit_order_and_its_overload(market):
    cscs = f"csc,limit_mw,zone,shift_factor\nSN,100,S,{LARGEST}"
    schedules = balancing.schedules(f"QA,S,{LARGEST},0")
    market.given(**balancing.CONGESTED | {"cscs": cscs, "schedules": schedules})
    market.settle()
    assert balancing.instructed(market) == {"QA": 80}  # the cheaper bid meets the whole need
    excess = LARGEST * (4 * LARGEST + 80) - 100
    assert market.report("congestion", "excess_mw", "shadow_price") == [(f"{excess}.000", "0.00")]


def overloaded(market, factor, low_mw):
    market.given(
        load_forecast=commitment.forecast(17, 300),
        operating_plans=commitment.plans(
            [17], f"QA,BASE,ON,{low_mw},{low_mw + 100}", "QB,PEAK,OFF,10,50", "QB,SPARE,OFF,10,50"
        ),
        three_part_offers=commitment.offers(("PEAK", 100, 10), ("SPARE", 100, 10)),
        commitment_calls="hour,resource\n17,PEAK",
        point_shift_factors=f"constraint,settlement_point,shift_factor\nLINE,BASE,{factor}",
        transmission_limits="constraint,limit_mw\nLINE,5",
    )
    market.settle()


@pytest.mark.usefixtures("unbounded")
def test_a_commitment_that_no_solver_can_work_with_keeps_the_operator_s_calls(market):
    overloaded(commitment.nodal(market), LARGEST, 10**6)
    assert commitment.committed(market) == [("17", "PEAK")]
    solution = market.expect(RucSolution, process="DRUC")
    assert "figures of a size that the solver can work with" in solution.missing[-1]
    assert "overload" in [violation.kind for violation in solution.violations]
    market.assert_replays()


def test_a_commitment_that_may_search_no_nodes_still_has_a_schedule(market):
    market.day = commitment.DAY
    market.given(rules(market.day, "nodal-2012", ruc_nodes=0))
    overloaded(market, 3, 20)
    assert market.expect(RucSolution, process="DRUC").schedule_kw


def test_a_limit_of_eighteen_digits_is_compared_exactly(market):
    market.day = commitment.DAY
    market.given(rules(market.day, "nodal-2012", gredp_y_mw=f"{LARGEST}.999999"))
    nodal_performance.telemeter(market, 5, G={"mw": 50, "hsl": 200, "lsl": 20})
    nodal_performance.base_points(market, "23:00", G=100)
    assert nodal_performance.outcomes(market, "G")[-1] == "passed"  # 50 MW is within that limit


def test_a_wind_group_that_shares_the_longest_name_with_a_resource_can_be_read_back(market):
    name = "W" * 128
    nodal_performance.nodal(market).given(
        resource_parameters=f"resource,settlement_point,category,wind_group\n{name},N,wind,{name}"
    )
    nodal_performance.telemeter(market, 5, **{name: {"mw": 50, "hsl": 200, "lsl": 0}})
    nodal_performance.base_points(market, "23:55", **{name: 50})
    assert nodal_performance.outcomes(market, f"{name[:122]} group")[-1] == "passed"
    market.assert_replays()


def test_a_name_that_xml_cannot_hold_is_refused_a_statement_in_xml(market):
    market.given(
        schedules=balancing.schedules("Q\ufffe,N,0,0"),
        meter=balancing.meters("Q\ufffe,N,load,1,"),
        energy_prices="hour,interval,zone,price\n17,1,N,30",
    )
    market.settle()
    with pytest.raises(OpdayError, match=r"XML cannot hold .* 'Q\\ufffe'"):
        write_statement(Query(market.log, DAY, "Q\ufffe"))
