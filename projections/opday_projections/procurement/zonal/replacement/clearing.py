"""Clears one hour: the MW taken, the zones' prices and the shadow prices (6.6.3.2.1(5) to (8))."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from opday_events.replacement import Cause
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO, apportion, rounded
from opday_projections.engine.linear import Optimum, UnsolvedError, Vector, shadow_prices, solve
from opday_projections.procurement.zonal.replacement import ties
from opday_projections.procurement.zonal.replacement.model import Model
from opday_projections.procurement.zonal.replacement.offers import Offer
from opday_projections.procurement.zonal.replacement.system import System

Constraint = tuple[Cause, str]
POWER_BALANCE: Constraint = Cause.INSUFFICIENCY, ""


class Clearing(NamedTuple):
    """An hour's result. The power balance's shadow price is that of the cheapest zone."""

    taken_mw: Mapping[Offer, Decimal]
    zone_prices: Mapping[str, Decimal]
    shadow_prices: Mapping[Constraint, Decimal]
    unresolved_mw: Mapping[Constraint, Decimal]
    solved: bool = True


def violations(system: System, offers: Sequence[Offer] = ()) -> dict[Constraint, Decimal]:
    """The MW by which each constraint stays broken, whatever is done with these offers."""
    model = Model(system, offers)
    excess = model.weights(model.excess)
    try:
        optimum = solve(model.program._replace(cost=excess), among=excess > 0)
    except UnsolvedError:
        return dict(_in_merit_order(system, offers).unresolved_mw)
    return _unresolved(system, model, optimum)


def clear(system: System, offers: Sequence[Offer]) -> Clearing:
    """Break limits least, then take the least out of merit (6.5.10(3)), then pay the least."""
    try:
        return _solved(system, offers)
    except UnsolvedError:
        return _in_merit_order(system, offers)


def _in_merit_order(system: System, offers: Sequence[Offer]) -> Clearing:
    """Where the solver gives up: cover the system's shortage at one price, and heed no limit.

    The cheapest bids go first, and then OOMC. Equal offers share pro rata.
    """
    short_mw, mcpc = rounded(max(system.short_mw, ZERO), KILOWATTS), rounded(0, CENTS)
    taken: dict[Offer, Decimal] = {}
    for places in ties.by_price(offers):
        tied = {offers[place]: offers[place].mw for place in places}
        if mw := min(short_mw, rounded(sum(tied.values()), KILOWATTS)):
            taken |= {offer: own for offer, own in apportion(mw, tied, KILOWATTS).items() if own}
            short_mw, mcpc = short_mw - mw, max(mcpc, offers[places[0]].price or mcpc)
    zones = sorted({*system.load_mw, *system.online_mw, *(offer.zone for offer in offers)})
    unpriced = {(limit.cause, limit.name): rounded(0, CENTS) for limit in system.limits}
    unresolved = {POWER_BALANCE: short_mw} if short_mw else {}
    prices = {POWER_BALANCE: mcpc} | unpriced
    return Clearing(taken, dict.fromkeys(zones, mcpc), prices, unresolved, solved=False)


def _solved(system: System, offers: Sequence[Offer]) -> Clearing:
    model = Model(system, offers)
    excess, taken = model.weights(model.excess), model.weights(model.taken)
    out_of_merit = model.weights(model.taken, [offer.price is None for offer in offers])
    # A bid at or below zero costs nothing, but is not bought unless it is needed.
    after = [taken, model.weights(model.taken, [float(offer.price or 0) for offer in offers])]
    before, among = (excess, out_of_merit), taken + excess > 0
    optimum = solve(model.program, before=before, after=after, among=among)
    if order := list(ties.preferences(offers, _exact(optimum.values[model.taken]))):
        after += [model.weights(places, -1.0) for places in order]
        optimum = solve(model.program, before=before, after=after, among=among)
    prices = _prices(model, optimum, fixed=excess + out_of_merit)
    zone_prices = dict(zip(model.zones, prices[model.zone_rows], strict=True))
    limit_prices = zip(system.limits, prices[model.limit_rows], strict=True)
    return Clearing(
        ties.to_the_kilowatt(offers, _exact(optimum.values[model.taken])),
        zone_prices,
        {POWER_BALANCE: min(zone_prices.values(), default=rounded(0, CENTS))}
        | {(limit.cause, limit.name): price for limit, price in limit_prices},
        _unresolved(system, model, optimum),
    )


def _prices(model: Model, optimum: Optimum, fixed: Vector) -> list[Decimal]:
    """The lowest prices at which the accepted bids are in merit. OOMC and excess set none."""
    program = model.program._replace(
        lower=np.where(fixed, optimum.values, model.program.lower),
        upper=np.where(fixed, optimum.values, model.program.upper),
    )
    zones = np.zeros(program.row_lower.size)
    zones[model.zone_rows] = 1
    found = shadow_prices(program, optimum, lowest=[zones])
    return [rounded(abs(price or ZERO), CENTS) for price in found]


def _unresolved(system: System, model: Model, optimum: Optimum) -> dict[Constraint, Decimal]:
    excess = zip(system.limits, _exact(optimum.values[model.excess]), strict=True)
    found = {POWER_BALANCE: model.unserved_mw} | {(c.cause, c.name): mw for c, mw in excess}
    return {name: kept for name, mw in found.items() if (kept := rounded(mw, KILOWATTS))}


def _exact(values: Vector) -> list[Decimal]:
    return [Decimal(f"{max(0.0, value):.6f}") for value in values]
