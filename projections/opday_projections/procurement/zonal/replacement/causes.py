"""Why each offer was taken, and whether that was a Market Solution (6.6.3.2.1(6) to (8))."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from opday_events.replacement import Cause
from opday_projections.engine.arithmetic import ZERO
from opday_projections.procurement.zonal.replacement.clearing import (
    POWER_BALANCE,
    Clearing,
    Constraint,
    violations,
)
from opday_projections.procurement.zonal.replacement.offers import Offer
from opday_projections.procurement.zonal.replacement.system import Limit, System


class Taking(NamedTuple):
    """The MW taken of an offer, and what for."""

    offer: Offer
    mw: Decimal
    cause: Cause
    constraint: str
    in_merit: bool


def without_market_solution(
    system: System, offers: Sequence[Offer], fewest_bidders: Decimal
) -> set[Constraint]:
    """What the bids cannot resolve, and the local constraints that too few QSEs bid to relieve."""
    bids = [offer for offer in offers if offer.price is not None]
    thin = {
        (limit.cause, limit.name)
        for limit in _local(system)
        if limit.planned_flow_mw > limit.limit_mw
        and len({bid.qse for bid in bids if _relief(limit, bid) > 0}) < fewest_bidders
    }
    return {*violations(system, bids), *(thin & violations(system).keys())}


def takings(
    system: System, clearing: Clearing, unsolved: Collection[Constraint]
) -> Iterator[Taking]:
    """A bid is taken for congestion only if the price without that congestion would not do."""
    for offer, mw in clearing.taken_mw.items():
        if offer.price is None:
            yield Taking(offer, mw, *_cause_of_oomc(system, offer, unsolved), in_merit=False)
        else:
            cause, name = _cause_of_bid(system, clearing, offer, offer.price)
            in_merit = cause is not Cause.LOCAL or (cause, name) not in unsolved
            yield Taking(offer, mw, cause, name, in_merit)


def _cause_of_bid(system: System, clearing: Clearing, offer: Offer, price: Decimal) -> Constraint:
    def worth(limit: Limit) -> tuple[Decimal, Decimal]:
        shadow_price = clearing.shadow_prices[limit.cause, limit.name]
        return shadow_price * _relief(limit, offer), limit.planned_flow_mw - limit.limit_mw

    mcpc = clearing.zone_prices[offer.zone]
    relieved = [limit for limit in _local(system) if _relief(limit, offer) > 0]
    overloaded = any(limit.planned_flow_mw > limit.limit_mw for limit in relieved)
    if relieved and (price > mcpc or (overloaded and not mcpc)):
        return Cause.LOCAL, max(relieved, key=worth).name
    if system.short_mw > 0 and price <= clearing.shadow_prices[POWER_BALANCE]:
        return POWER_BALANCE
    cscs = [limit for limit in system.limits if limit.cause is Cause.ZONAL]
    if not cscs:
        return POWER_BALANCE
    return Cause.ZONAL, max(cscs, key=lambda c: clearing.shadow_prices[c.cause, c.name]).name


def _cause_of_oomc(system: System, offer: Offer, unsolved: Collection[Constraint]) -> Constraint:
    """The narrowest of the needs that the bids left."""
    left = [limit for limit in system.limits if (limit.cause, limit.name) in unsolved]
    local = [limit for limit in left if limit.cause is Cause.LOCAL and _relief(limit, offer) > 0]
    if local:
        return Cause.LOCAL, max(local, key=lambda limit: _relief(limit, offer)).name
    cscs = [limit for limit in left if limit.cause is Cause.ZONAL]
    if cscs and POWER_BALANCE not in unsolved:
        return Cause.ZONAL, cscs[0].name
    return POWER_BALANCE


def _local(system: System) -> list[Limit]:
    return [limit for limit in system.limits if limit.cause is Cause.LOCAL]


def _relief(limit: Limit, offer: Offer) -> Decimal:
    return -limit.factors.get(offer.resource, ZERO)
