"""A resource's offers to a run, with proxies for whatever it could give and did not (6.5.7.3)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from opday_events import Period
from opday_events.clearing import Product
from opday_events.market_time import WHOLE_DAY
from opday_events.rtc.offers import RealTimeOffer, RealTimeServiceOffer
from opday_events.rtc.sced import Technology
from opday_events.services import CapacityService
from opday_projections.clearing import Block, Energy, Limit, Resource, Step, Storage
from opday_projections.clearing.demand_curves import Curves
from opday_projections.clearing.market import DOWN, UP
from opday_projections.clearing.rtc.demand import planned
from opday_projections.deployment.rtc.seen import Seen
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import unqualified
from opday_projections.rulebook.rtc.market import OFFER_FLOOR, PROXY_SHARE, REAL_TIME_CAP

REGDN, REGUP, RRS, ECRS, NSRS = CapacityService
_PRODUCTS = {service: Product(service) for service in CapacityService}
_UP_BY_QUALITY = REGUP, RRS, ECRS, NSRS
_MINUTES_TO_DELIVER = {ECRS: 10, NSRS: 30}
_CENT = Decimal("0.01")


class Offers:
    """Those that stand for an hour."""

    def __init__(self, book: Book, rules: Rules, hour: Period, curves: Curves) -> None:
        self._book, self._curves, self._plan = book, curves, planned(book, hour)
        self._floor, self._cap = -rules[OFFER_FLOOR], rules[REAL_TIME_CAP]
        self._proxy_share = rules[PROXY_SHARE]
        self._energy: dict[str, RealTimeOffer] = {}
        self._blocks: dict[str, dict[str, RealTimeServiceOffer]] = defaultdict(dict)
        self._proxy_floors: dict[CapacityService, Decimal] = {}
        for period in (WHOLE_DAY, hour):
            self._energy |= {each.resource: each for each in book.during(RealTimeOffer, period)}
            for block in book.during(RealTimeServiceOffer, period):
                self._blocks[block.resource][block.bid] = block

    def resource(self, seen: Seen) -> Resource:
        """What a run is to clear of it."""
        name, blocks = seen.state.resource, list(self._services(seen))
        limits = list(_limits(seen)) if blocks else []
        point = seen.parameters.settlement_point
        if not seen.is_dispatchable:
            held = seen.held_mw
            fixed = None if held is None else Energy(held, held, bus=point)
            return Resource(name, fixed, blocks, limits)
        steps = list(self._steps(seen))
        energy = Energy(seen.low_mw, seen.high_mw, steps, point, *seen.dispatch_limits)
        if seen.soc_mwh is None or seen.max_soc_mwh is None:
            return Resource(name, energy, blocks, limits)
        storage = Storage(seen.soc_mwh, seen.state.min_soc_mwh, seen.max_soc_mwh)
        return Resource(name, energy, blocks, limits, storage)

    def _steps(self, seen: Seen) -> Iterator[Step]:
        """From LSL to HSL. Below its curve it is at the floor, and above that at the cap.

        Wind or solar with no curve gives all that it can at any price.
        """
        if offer := self._energy.get(seen.state.resource):
            points = [(offer.from_mw, self._floor), *zip(offer.mw, offer.prices, strict=True)]
        else:
            takes_any_price = seen.technology is Technology.INTERMITTENT
            points = [(seen.high_mw if takes_any_price else ZERO, self._floor)]
        reached = seen.low_mw
        for mw, price in (*points, (seen.high_mw, self._cap)):
            if mw > reached:
                yield Step(mw - reached, price)
                reached = mw

    def _services(self, seen: Seen) -> Iterator[Block]:
        allowed = [each for each in seen.services if each in self._curves]
        own = [(b, b.by_service) for b in self._blocks.get(seen.state.resource, {}).values()]
        for block, prices in own:
            if usable := {_PRODUCTS[each]: prices[each] for each in allowed if each in prices}:
                yield Block(block.bid, block.mw, usable)
        for service, mw in seen.state.capabilities.items():
            rest = mw - sum(block.mw for block, prices in own if service in prices)
            if rest > 0 and service in allowed and not self._is_barred(seen, service):
                alike = _no_better_than(service)
                asked = (prices[each] for _, prices in own for each in alike if each in prices)
                price = max([self._proxy_floor(service), *asked])
                # No offer's name has a tab.
                yield Block(f"proxy\t{service}", rest, {_PRODUCTS[service]: price})

    def _is_barred(self, seen: Seen, service: CapacityService) -> bool:
        return unqualified(self._book, seen.state.qse, service) is not None

    def _proxy_floor(self, service: CapacityService) -> Decimal:
        """A cent under the lower of the cap and the demand curve at 95% of the plan."""
        if service not in self._proxy_floors:
            steps, plan = self._curves[service], self._plan.get(service)
            mw = plan.mw if plan else sum((Decimal(step.mw) for step in steps), ZERO)
            value = _value_at(steps, self._proxy_share * mw)
            self._proxy_floors[service] = max(min(self._cap, value) - _CENT, ZERO)
        return self._proxy_floors[service]


def _limits(seen: Seen) -> Iterator[Limit]:
    for service, mw in seen.state.capabilities.items():
        yield Limit(f"{service} capability", (_PRODUCTS[service],), mw)
    if seen.is_dispatchable:
        ramp = seen.parameters.ramp_up
        for service, minutes in _MINUTES_TO_DELIVER.items():
            if ramp is not None and ramp * minutes < seen.high_mw - seen.low_mw:
                yield Limit(f"{minutes} minutes' ramp", (_PRODUCTS[service],), ramp * minutes)
    elif seen.technology is Technology.LOAD:
        yield Limit("room to consume less", UP | DOWN, seen.high_mw - seen.low_mw)
    else:
        yield Limit("high sustained limit", UP, seen.high_mw)


def _no_better_than(service: CapacityService) -> Sequence[CapacityService]:
    return (REGDN,) if service is REGDN else _UP_BY_QUALITY[_UP_BY_QUALITY.index(service) :]


def _value_at(steps: Sequence[Step], mw: Decimal) -> Decimal:
    for step in steps:
        if (mw := mw - Decimal(step.mw)) <= 0:
            return Decimal(step.price)
    return ZERO
