"""Relief of a line within a zone (6.7.1.2(4) to (12))."""

import pytest

from opday_events.instructions import Instruction
from tests.support import replacement
from tests.support.balancing import (
    FLEET,
    OVERLOADED_LINE,
    bids,
    instructed,
    needs,
    premiums,
    refusals,
)

DAY = FLEET | OVERLOADED_LINE | {"energy_bids": bids("QA,N,up,30,50,9"), "balancing_need": needs(5)}
PREMIUMS = premiums("QA,A1,down,12", "QB,B1,up,5", "QC,C1,up,8")


def relief(market):
    return market.report("local-congestion", "remedy", "flow_mw", "excess_mw")


def test_the_cheapest_equal_increments_and_decrements_relieve_the_line(market):
    market.given(**DAY, premiums=PREMIUMS)
    market.settle()
    assert instructed(market, service="LBES") == {"A1": -40, "B1": 30, "C1": 10}  # B1 stops at 130
    assert relief(market) == [("market-solution", "100.000", "0.000")]
    ranges = {i.resource: (i.level_mw, i.low_mw, i.high_mw) for i in market.events(Instruction)}
    assert (ranges["A1"], ranges["C1"]) == ((60, 20, 60), (110, 110, 200))


def test_shift_factors_weigh_against_premiums(market):
    factors = OVERLOADED_LINE["shift_factors"] + "\nLINE,C1,-0.5"
    market.given(**DAY | {"shift_factors": factors}, premiums=PREMIUMS)
    market.settle()
    # A1 costs 30 - 12. A MW of relief is (18 + 8) / 1 with C1, and (18 + 5) / 0.5 with B1.
    assert instructed(market, service="LBES") == {"A1": -20, "C1": 20}


def test_relief_overloads_no_other_line(market):
    lines = {
        "local_constraints": OVERLOADED_LINE["local_constraints"] + "\n17,OTHER,95,100",
        "shift_factors": OVERLOADED_LINE["shift_factors"] + "\nOTHER,B1,1",
    }
    market.given(**DAY | lines, premiums=PREMIUMS)
    market.settle()
    assert instructed(market, service="LBES") == {"A1": -40, "B1": 5, "C1": 35}


@pytest.mark.parametrize(
    ("flow", "moved"),
    [(100, {}), (100.1, {"A1": -1, "B1": 1}), (115.2, {"A1": -30.4, "B1": 29.4, "C1": 1})],
)
def test_no_resource_is_moved_less_than_a_megawatt(market, flow, moved):
    line = f"hour,constraint,flow_mw,limit_mw\n17,LINE,{flow},100"
    market.given(**DAY | {"local_constraints": line}, premiums=PREMIUMS)
    market.settle()
    assert instructed(market, service="LBES") == moved


def test_with_no_market_solution_the_relief_is_out_of_merit(market):
    market.given(**DAY, premiums=premiums("QA,A1,down,12", "QB,B1,up,5"))  # only 30 MW up
    market.settle()
    assert instructed(market, service="OOME") == {"A1": -40, "C1": 40}  # C1 has the most room
    assert instructed(market, service="LBES") == {}
    assert relief(market) == [("oome", "100.000", "0.000")]


@pytest.mark.parametrize(
    ("off", "moved"), [([], {"A1": -40, "B1": 30, "L1": 10}), (["pip119"], {"A1": -30, "B1": 30})]
)
def test_pip119_lets_a_load_give_what_the_generators_cannot(market, off, moved):
    market.under(off=off)
    market.given(**DAY | {"resource_plans": FLEET["resource_plans"].replace("C1,on", "C1,out")})
    market.settle()
    assert instructed(market, service="OOME") == moved


def test_an_overload_that_nothing_can_cure_is_reported(market):
    market.given(**DAY | {"local_constraints": "hour,constraint,flow_mw,limit_mw\n17,LINE,150,100"})
    market.settle()
    assert instructed(market, service="OOME")["A1"] == -80  # to its low limit
    assert relief(market) == [("oome", "110.000", "10.000")]


def test_a_premium_for_anothers_resource_is_refused(market):
    market.given(**FLEET, premiums=premiums("QB,A1,down,12"))
    market.settle()
    assert refusals(market) == ["unknown-resource"]


def test_a_resource_that_declines_is_passed_over_for_the_rest_of_the_hour(market):
    declined = "time,qse,service,resource,answer\n15:55,QC,OOME,C1,declined"
    market.given(**DAY | {"balancing_need": needs(5, 5)}, responses=declined)
    market.settle()
    assert instructed(market, 2, "OOME") == {"A1": -40, "B1": 30, "L1": 10}


def test_a_unit_that_was_bought_for_a_line_relieves_it(market):
    market.given(
        **replacement.system({17: (500, 300)}),
        **replacement.line(120, N1=-0.5),
        replacement_bids=replacement.bids("17,QA,N1,b,100,0,5"),
        balancing_need=needs(0, zone="NORTH"),
    )
    market.given(resource_plans="hour,qse,resource,status,mw,high_mw\n17,QA,N0,on,500,600")
    market.settle()
    assert instructed(market, service="OOME") == {"N0": -40, "N1": 40}
