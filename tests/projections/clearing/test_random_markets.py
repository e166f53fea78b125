"""Seeded markets, checked against nempy and against the constraints written out again."""

from random import Random

import numpy as np
import pytest

from benchmarks.dispatching.equations import BASE_POINT, constraints
from benchmarks.dispatching.markets import random_market
from opday_projections.clearing import clear
from opday_projections.engine.linear.program import Program, any_optimum

ROUNDING = 0.01  # MW are rounded to 0.001, and a limit sums a few of them, some four times over


def held(resource, outcome):
    own = {(a.block, a.product): float(a.mw) for a in outcome.awards if a.resource == resource.name}
    return own | {BASE_POINT: float(outcome.base_points.get(resource.name, 0))}


def area(steps, mw):
    """The cost of the first MW of a curve."""
    total = 0
    for step in steps:
        total, mw = total + min(mw, step.mw) * step.price, max(mw - step.mw, 0)
    return total


def offer_cost(resource, mw):
    prices = {(b.name, p): price for b in resource.blocks for p, price in b.prices.items()}
    energy = resource.energy
    own = area(energy.steps, mw[BASE_POINT] - energy.lsl) if energy else 0
    return own + sum(price * mw.get(key, 0) for key, price in prices.items())


def total_cost(market, outcome):
    balance = market.energy
    cost = sum(offer_cost(each, held(each, outcome)) for each in market.resources)
    for service, steps in market.demand.items():
        bought = float(sum(a.mw for a in outcome.awards if a.product.service is service))
        cost += area(steps, np.inf) - area(steps, bought)
    net = {bus: -mw for bus, mw in balance.load.items()}
    for each in market.resources:
        if each.energy:
            net[each.energy.bus] += float(outcome.base_points[each.name])
    short = -sum(net.values())
    cost += short * (balance.shortage_price if short > 0 else balance.surplus_price)
    for line in balance.lines:
        flow = sum(line.shift_factors[bus] * mw for bus, mw in net.items())
        cost += max(flow - line.limit, 0) * line.penalty
    return cost


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_cost_and_prices_are_nempys(seed):
    peer = pytest.importorskip("benchmarks.dispatching.peer", reason="`make test` installs nempy")
    market = random_market(seed, 6 + 6 * seed)
    ours, theirs = clear(market), peer.Peer(market).dispatch()
    assert {p: float(price) for p, price in ours.prices.items()} == pytest.approx(
        theirs.prices, abs=0.0051
    )
    assert total_cost(market, ours) == pytest.approx(theirs.cost, abs=10)  # 2 kW at $5,000


def best_profit(resource, market, earns):
    """What the resource would make if it chose its own awards, at the prices."""
    energy = resource.energy
    steps = [(BASE_POINT, *step) for step in energy.steps] if energy else []
    steps += [((b.name, p), b.mw, price) for b in resource.blocks for p, price in b.prices.items()]
    rows, lsl = list(constraints(resource, market)), energy.lsl if energy else 0
    program = Program(
        cost=np.array([price - earns[key] for key, _, price in steps]),
        lower=np.zeros(len(steps)),
        upper=np.array([float(mw) for _, mw, _ in steps]),
        matrix=np.array([[terms.get(key, 0.0) for key, *_ in steps] for terms, _ in rows]),
        row_lower=np.full(len(rows), -np.inf),
        row_upper=np.array([most - terms.get(BASE_POINT, 0) * lsl for terms, most in rows]),
    )
    return earns[BASE_POINT] * lsl - program.cost @ any_optimum(program).values


@pytest.mark.parametrize("coarse", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_no_resource_passes_a_limit_or_would_rather_have_another_award(seed, coarse):
    market = random_market(seed, 2 + 2 * seed, coarse=coarse)
    outcome = clear(market)
    assert outcome.proof is not None
    for resource in market.resources:
        mw = held(resource, outcome)
        for terms, most in constraints(resource, market):
            assert sum(each * mw.get(key, 0) for key, each in terms.items()) <= most + ROUNDING
        earns = {(b.name, p): float(outcome.prices[p]) for b in resource.blocks for p in b.prices}
        earns[BASE_POINT] = float(outcome.lmps[resource.energy.bus]) if resource.energy else 0
        profit = sum(earns[key] * each for key, each in mw.items()) - offer_cost(resource, mw)
        # Prices are rounded to the cent on up to 500 MW, and MW to 0.001 at those prices.
        allowed = 2.5 + 0.002 * max(map(abs, earns.values()))
        assert profit >= best_profit(resource, market, earns) - allowed


@pytest.mark.parametrize("seed", range(10))
def test_neither_the_order_of_offers_nor_their_names_decide_a_tie(seed):
    market, random = random_market(seed, 25, coarse=True), Random(seed)
    mixed = [each._replace(blocks=each.blocks[::-1]) for each in market.resources]
    random.shuffle(mixed)
    outcome = clear(market)
    assert clear(market._replace(resources=mixed)) == outcome
    # Other names give HiGHS its columns in another order, and so another vertex.
    renamed = [each._replace(name=f"{place:02}") for place, each in enumerate(mixed)]
    other = clear(market._replace(resources=renamed))
    assert (other.prices, other.lmps) == (outcome.prices, outcome.lmps)
    for before, after in zip(mixed, renamed, strict=True):
        was, now = held(before, outcome), held(after, other)
        assert all(abs(was.get(key, 0) - now.get(key, 0)) < 0.0011 for key in was | now)


@pytest.mark.parametrize("seed", range(20))
def test_the_parts_of_a_reason_add_up_to_its_price(seed):
    for why in clear(random_market(seed, 12, coarse=seed % 2)).reasons.values():
        assert why.offered + sum(each.amount for each in why.limits) == why.price
