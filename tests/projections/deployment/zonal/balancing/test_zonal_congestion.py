"""Dispatch within the CSC limits (6.7.1.2(1) to (3))."""

import subprocess
import sys

from tests.support.balancing import CONGESTED, bids, instructed, mcpe, needs, schedules, table
from tests.support.cases import assert_case


def flows(market):
    return market.report("congestion", "flow_mw", "excess_mw", "shadow_price")


def test_the_case_comes_out_as_worked(tmp_path):
    assert_case("congestion", tmp_path / "log.db")


def test_a_binding_csc_splits_the_stack(market):
    market.given(**CONGESTED)
    market.settle()
    assert instructed(market) == {"QA": 20, "QB": 60}
    assert mcpe(market) == {"N": "45.00", "S": "20.00"}
    assert flows(market) == [("100.000", "0.000", "50.00")]


def test_a_flow_at_the_limit_is_not_congestion(market):
    market.given(**CONGESTED | {"balancing_need": needs(20)})
    market.settle()
    assert mcpe(market) == {"N": "20.00", "S": "20.00"}
    assert flows(market) == [("100.000", "0.000", "0.00")]


def test_a_zone_without_bids_is_priced_by_its_shift_factor(market):
    market.given(**CONGESTED | {"cscs": CONGESTED["cscs"] + "\nSN,100,W,0.3"})
    market.settle()
    assert mcpe(market)["W"] == "35.00"  # the system price is 45 + 0.1 x 50; less 0.3 x 50


def test_overloaded_schedules_are_countered_with_no_need_at_all(market):
    heavy = schedules("QA,S,60,0", "QA,N,0,60")  # 120 MW, so 40 MW must move from S to N
    offered = bids("QA,S,down,12,100,20", "QB,N,up,45,100,20")
    market.given(
        cscs=CONGESTED["cscs"], schedules=heavy, energy_bids=offered, balancing_need=needs(0)
    )
    market.settle()
    assert instructed(market) == {"QA": -40, "QB": 40}
    assert mcpe(market) == {"N": "45.00", "S": "12.00"}


def test_a_limit_holds_in_one_direction_only(market):
    market.given(**CONGESTED | {"schedules": schedules("QA,N,200,0", "QA,S,0,200")})
    market.settle()
    assert flows(market) == [("-360.000", "0.000", "0.00")]  # -0.5 x 800 + 0.5 x 80


def test_a_limit_that_cannot_be_met_is_relaxed_at_the_penalty_and_reported(market):
    market.given(**CONGESTED | {"energy_bids": bids("QA,S,up,20,100,20", "QB,N,up,45,50,20")})
    market.settle()
    assert instructed(market) == {"QA": 30, "QB": 50}
    assert flows(market) == [("105.000", "5.000", "5000.00")]
    assert mcpe(market) == {"N": "2520.00", "S": "20.00"}  # 20 + 0.5 x 5,000


def test_a_limit_that_can_be_met_is_met_at_any_price(market):
    market.given(**CONGESTED | {"energy_bids": bids("QA,S,up,20,100,20", "QB,N,up,4020,100,20")})
    market.settle()
    assert flows(market) == [("100.000", "0.000", "8000.00")]


def test_on_a_corner_the_price_is_that_of_the_last_megawatt(market):
    offered = bids("QA,S,up,20,100,20", "QB,N,up,45,60,20", "QB,N,up,70,100,20")
    market.given(**CONGESTED | {"energy_bids": offered})
    market.settle()
    assert mcpe(market)["N"] == "45.00"  # anything up to 70 would also fit


def test_a_tie_across_a_csc_is_shared_as_evenly_as_the_limit_allows(market):
    offered = bids("QA,S,up,20,100,20", "QB,N,up,20,100,20", "QC,N,up,20,50,20")
    market.given(**CONGESTED | {"energy_bids": offered})
    market.settle()
    assert instructed(market) == {"QA": 20, "QB": 40, "QC": 20}  # not 32, 32 and 16
    assert flows(market) == [("100.000", "0.000", "0.00")]


def test_a_block_that_does_not_fit_behind_a_csc_is_bypassed(market):
    blocks = table("hour,qse,zone,bid,price,mw", ["17,QL,S,big,5,21", "17,QL,S,small,6,15"])
    market.given(**CONGESTED, block_bids=blocks)
    market.settle()
    assert instructed(market, service="BUL") == {"QL": 15}
    assert instructed(market) == {"QA": 5, "QB": 60}


def test_a_day_without_congestion_does_not_load_the_solver(tmp_path):
    for name, text in (CONGESTED | {"balancing_need": needs(20)}).items():
        header, *rows = text.splitlines()
        dated = [f"day,{header}", *(f"2003-07-15,{row}" for row in rows)]
        (tmp_path / f"{name}.csv").write_text(text if name == "cscs" else "\n".join(dated))
    run = [sys.executable, "-X", "importtime", "-m", "opday_services", "run", tmp_path]
    imports = subprocess.run([*run, "--log", tmp_path / ".db"], capture_output=True, check=True)
    assert b"balancing.zonal" in imports.stderr
    assert b"highspy" not in imports.stderr
