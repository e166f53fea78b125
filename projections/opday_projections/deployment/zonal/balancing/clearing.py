"""Meets a need from a stack of offers, within the CSC limits, and prices it (6.7.1, 6.9.5.1)."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from opday_projections.deployment.zonal.balancing.merit import last_taken, level, select
from opday_projections.deployment.zonal.balancing.offers import (
    DOWN,
    UP,
    Csc,
    Offer,
    Take,
    dollars,
    injections,
    kilowatts,
    net_by_holder,
)
from opday_projections.deployment.zonal.balancing.zonal import split
from opday_projections.engine.arithmetic import CENTS, ZERO, rounded
from opday_projections.engine.linear import UnsolvedError
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import CSC_PENALTY, MINIMUM_INSTRUCTION


@dataclass(frozen=True)
class Clearing:
    """What to deploy, and its prices. `marginal` sets the one price, unless there is congestion."""

    takes: list[Take]
    shortfall_kw: int
    marginal: Offer | None
    system_price: Decimal | None
    shadow_prices: list[tuple[Csc, Decimal]]

    @property
    def congested(self) -> bool:
        """Whether a CSC has a shadow price."""
        return any(price for _, price in self.shadow_prices)

    def mcpe(self, zone: str) -> Decimal | None:
        """The system price, less the zone's shift factor on each CSC times its shadow price."""
        if self.system_price is None:
            return None
        parts = (csc.factors.get(zone, ZERO) * price for csc, price in self.shadow_prices)
        return rounded(self.system_price - sum(parts, ZERO), CENTS)

    def deployed_kw(self, sign: int) -> int:
        """The kW taken in one direction."""
        return sum(kw for offer, kw in self.takes if offer.sign == sign)


class _Attempt(NamedTuple):
    takes: list[Take]
    skipped: list[Offer]
    shadow_prices: list[Decimal]
    system_price: Decimal | None = None


def clear(
    rules: Rules, offers: Iterable[Offer], needs: Mapping[str, int], cscs: Sequence[Csc]
) -> Clearing:
    """Deploy as much of the zones' total need as there is, skipping blocks that do not fit."""
    stack, need_kw = sorted(offers, key=level), sum(needs.values())
    while True:
        reach = {UP: 0, DOWN: 0}
        for offer in stack:
            reach[offer.sign] += offer.kw
        net_kw = max(-reach[DOWN], min(reach[UP], need_kw))
        takes, skipped, shadow_prices, price = _attempt(rules, stack, net_kw, needs, cscs)
        if not skipped:
            break
        stack = [offer for offer in stack if offer not in skipped]
    takes = _instructable(takes, kilowatts(rules[MINIMUM_INSTRUCTION]))
    marginal = None if any(shadow_prices) else last_taken(stack, takes, net_kw)
    if not any(shadow_prices):
        price = dollars(marginal.cents) if marginal else None
    priced = list(zip(cscs, shadow_prices, strict=True))
    return Clearing(takes, need_kw - net_kw, marginal, price, priced)


def _attempt(
    rules: Rules, stack: list[Offer], net_kw: int, needs: Mapping[str, int], cscs: Sequence[Csc]
) -> _Attempt:
    """One stack for the system, or one for each zone if that overloads a CSC (6.7.1.1(7))."""
    minimum_kw = kilowatts(rules[MINIMUM_INSTRUCTION])
    takes, skipped = select(stack, net_kw, minimum_kw)
    added = injections(takes, needs)
    if not stack or (not cscs if skipped else all(c.flow(added) <= c.limit_mw for c in cscs)):
        return _Attempt(takes, skipped, [ZERO] * len(cscs))
    by_zone: dict[str, list[Offer]] = defaultdict(list)
    for offer in stack:
        by_zone[offer.holder.zone].append(offer)
    stacks = dict(sorted(by_zone.items()))
    try:
        zone_kw, system_price, shadow_prices = split(
            stacks, net_kw, needs, cscs, rules[CSC_PENALTY]
        )
    except UnsolvedError:  # the need is still met, and the posted flows show the overload
        return _Attempt(takes, skipped, [ZERO] * len(cscs))
    if skipped and not any(shadow_prices):
        return _Attempt([], skipped, shadow_prices)
    chosen = [select(stacks[zone], kw, minimum_kw) for zone, kw in zone_kw.items()]
    return _Attempt(
        [take for each in chosen for take in each.takes],
        [block for each in chosen for block in each.skipped],
        shadow_prices,
        system_price,
    )


def _instructable(takes: list[Take], minimum_kw: int) -> list[Take]:
    """Leave to regulation what nets to less than the smallest instruction (6.7)."""
    small = {holder for holder, kw in net_by_holder(takes).items() if 0 < abs(kw) < minimum_kw}
    return [take for take in takes if take.offer.holder not in small] if small else takes
