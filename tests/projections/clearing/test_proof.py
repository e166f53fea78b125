"""A recorded solution is proved without a solver, and a doctored one is not."""

import msgspec
import numpy as np
import pytest
from msgspec.structs import replace

from benchmarks.dispatching.equations import constraints
from benchmarks.dispatching.markets import random_market
from opday_events.clearing import Product, Proof
from opday_events.services import CapacityService
from opday_projections.clearing import Block, GivenPrices, Limit, Market, Resource, Step, clear
from opday_projections.clearing.model import model_of
from opday_projections.clearing.solver.proof import PRICE_UNITS, SHARE_UNITS, packed, proven
from opday_projections.engine.linear.program import UnsolvedError
from tests.projections.clearing.test_random_markets import ROUNDING, held

RRS = Product.RRS


@pytest.fixture
def no_solver(monkeypatch):
    def give_up(_):
        raise UnsolvedError

    return lambda: monkeypatch.setattr("opday_projections.clearing.outcome.solve", give_up)


def offers(need, *prices):
    """10 MW at each price. The rows are each resource's capability of 9 MW, and then the need."""
    resources = [
        Resource(f"R{n}", None, [Block("A", 10, {RRS: price})], [Limit("capability", [RRS], 9)])
        for n, price in enumerate(prices)
    ]
    return Market(resources, {CapacityService.RRS: [Step(need, 5000)]}, GivenPrices({}))


def claim(prices, shares, last_mw):
    vectors = (prices, PRICE_UNITS), (shares, SHARE_UNITS), (last_mw, PRICE_UNITS)
    prices, shares, last_mw = (packed(np.array(each, float), units) for each, units in vectors)
    return Proof(prices=prices, shares=shares, last_mw=last_mw)


def test_a_recorded_proof_gives_the_whole_outcome_without_a_solver(no_solver):
    market = random_market(3, 40, coarse=True)
    outcome = clear(market)
    recorded = msgspec.json.decode(msgspec.json.encode(outcome.proof), type=Proof)
    no_solver()
    assert clear(market, recorded) == outcome


def test_a_proof_worked_by_hand_holds():
    proof = claim([0, 0, 3], [0, 0, 0.4], [-11, 0, 0])  # $3, and each tied block is 40% full
    assert list(proven(model_of(offers(8, 3, 3)).program, proof).values) == [4, 4, 0]


@pytest.mark.parametrize(
    ("market", "proof", "fault"),
    [
        # R0 has 10 MW, and R1 none.
        (offers(10, 3, 4), claim([0, 0, 3], [0, 0, 1], [-11, 0, 0]), "pass a limit"),
        # The dearer R1 has it all, by a price on R0's capability, which has room.
        (offers(8, 3, 4), claim([-2, 0, 4], [0, 0, 0.8], [0, -11, 0]), "least cost"),
        # R0 has 6 MW and its equal R1 only 2, which costs no more.
        (offers(8, 3, 3), claim([0, 0, 3], [0, -0.4, 0.6], [-11, 0, 0]), "pro rata"),
        # The price is the next MW's $4, at which the awards are still optimal.
        (offers(9, 3, 4), claim([-1, 0, 4], [0.9, 0, 0], [-11, 0, 0]), "last MW"),
        (offers(8, 3, 3), Proof(prices=(7, 1)), "not of this programme"),
        (offers(8, 3, 3), Proof(shares=(0, 10**30)), "not of this programme"),
        (offers(8, 3, 3), Proof(last_mw=(0,)), "not of this programme"),
    ],
)
def test_a_doctored_proof_fails_and_is_passed_over(market, proof, fault):
    with pytest.raises(UnsolvedError, match=fault):
        proven(model_of(market).program, proof)
    assert clear(market, proof) == clear(market)


def test_no_change_to_one_recorded_figure_moves_an_award_or_a_price():
    market = random_market(5, 8, coarse=True)
    outcome = clear(market)
    for field in ("prices", "shares"):
        pairs = getattr(outcome.proof, field)
        for place in range(1, len(pairs), 2):
            changed = (*pairs[:place], pairs[place] + 10**11, *pairs[place + 1 :])
            other = clear(market, replace(outcome.proof, **{field: changed}))
            assert other[:3] == outcome[:3]


def test_the_fallback_is_merit_order(no_solver):
    no_solver()
    outcome = clear(offers(12, 5, 3, 8))
    assert [(each.resource, each.mw) for each in outcome.awards] == [("R0", 3), ("R1", 9)]
    assert (outcome.prices, outcome.proof) == ({"RRS": 5}, None)


@pytest.mark.parametrize("seed", range(5))
def test_the_fallback_meets_the_load_within_every_resources_limits(no_solver, seed):
    no_solver()
    market = random_market(seed, 60)
    outcome = clear(market)
    assert sum(outcome.base_points.values()) == sum(market.energy.load.values())
    for resource in market.resources:
        mw = held(resource, outcome)
        for terms, most in constraints(resource, market):
            assert sum(each * mw.get(key, 0) for key, each in terms.items()) <= most + ROUNDING


def test_figures_beyond_any_grids_still_clear():
    outcome = clear(offers(12, -999_999_999_999, 3))
    assert [each.mw for each in outcome.awards] == [9, 3]
