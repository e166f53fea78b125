"""What is out of the ordinary in the day-ahead market, from a refused bid to a corrected price."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.capacity import (
    BidWithdrawal,
    CapacityBid,
    CapacityPrice,
    Plan,
    Provision,
    SelfArrangement,
)
from opday_events.capacity_postings import PriceCorrection, PriceSubstitution
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.resources import ResourceKind
from opday_events.services import CapacityService
from opday_projections.rulebook.procurement import CAPACITY_OFFER_CAP
from opday_services.simulator.scene import Actor, Scene, Situation, exactly
from opday_services.simulator.zonal.planning import resource_plan

REFUSED = Situation("refused-bids", "Capacity bids break the rules, and the plan is lowered", 0)
WITHDRAWAL = Situation("withdrawal", "One capacity bid is withdrawn and another expires", 0.1)
PROVISION = Situation("provision", "A QSE takes on some of another's obligation", 0.1)
EXCESS = Situation("excess-self-arrangement", "A QSE self-arranges more than it owes", 0)
LOAD_RESERVE = Situation("load-reserve", "Loads offer all that they can as responsive reserve", 0)
SUBSTITUTION = Situation(
    "price-substitution", "RRS takes a higher non-spin price, if the switch allows it", 0
)
CORRECTION = Situation("price-correction", "A posted MCPC is corrected after the day", 0.02)

_HOUR = Period(11)
_RRS, _NSRS = CapacityService.RRS, CapacityService.NSRS


def _bid(scene: Scene, name: str, hour: Period = _HOUR) -> CapacityBid:
    return CapacityBid(
        day=scene.day,
        period=hour,
        service=_NSRS,
        qse=scene.qses[0].name,
        bid=name,
        price=Decimal(40),
        mw=Decimal(25),
    )


def _refused(scene: Scene) -> Iterator[Fact]:
    unit = scene.qses[0].generators[0]
    yield replace(_bid(scene, "stranger"), qse="STRANGER")
    yield replace(_bid(scene, "small"), mw=Decimal("0.05"))
    yield replace(_bid(scene, "dear"), price=exactly(float(scene.rules[CAPACITY_OFFER_CAP]) + 1))
    yield replace(_bid(scene, "large"), resource=unit.name, mw=exactly(unit.high_mw + 1))
    yield Plan(day=scene.day, period=_HOUR, service=_RRS, mw=Decimal(1000))


def _withdrawal(scene: Scene) -> Iterator[Fact]:
    yield replace(_bid(scene, "expiring"), last_market=DAY_AHEAD)
    yield (bid := _bid(scene, "withdrawn"))
    yield BidWithdrawal(day=scene.day, period=_HOUR, service=_NSRS, qse=bid.qse, bid=bid.bid)


def _provision(scene: Scene) -> Iterator[Fact]:
    first, last, mw = scene.qses[0].name, scene.qses[-1].name, Decimal(20)
    if first != last:
        yield Provision(day=scene.day, period=_HOUR, service=_RRS, qse=first, for_qse=last, mw=mw)


def _excess(scene: Scene) -> Iterator[Fact]:
    """It is sent for an increase, because the QSE has already said what it arranges day-ahead."""
    service, qse, mw = CapacityService.REGDN, scene.qses[0].name, Decimal(50)
    yield Plan(day=scene.day, period=_HOUR, service=service, market="AP1", mw=mw)
    yield SelfArrangement(
        day=scene.day, period=_HOUR, service=service, market="AP1", qse=qse, mw=2 * mw
    )


def _load_reserve(scene: Scene) -> Iterator[Fact]:
    for unit in scene.units:
        if unit.kind is ResourceKind.LOAD and unit.high_mw >= 1:
            mw, bid = exactly(unit.high_mw), _bid(scene, unit.name)
            yield replace(resource_plan(scene, unit, _HOUR), mw=mw)
            yield replace(
                bid, service=_RRS, qse=unit.qse, resource=unit.name, price=Decimal(1), mw=mw
            )


def _substitution(scene: Scene) -> Iterator[Fact]:
    """Non-spin is wanted in such quantity that a dear bid sets its price, above that of RRS."""
    hour, mw = Period(12), Decimal(9000)
    yield Plan(day=scene.day, period=hour, service=_NSRS, mw=mw)
    yield replace(_bid(scene, "reversal", hour), price=Decimal(90), mw=mw)
    yield PriceSubstitution(day=scene.day, period=hour, service=_RRS, priced_as=_NSRS)


_DAY_AHEAD: dict[Situation, Callable[[Scene], Iterator[Fact]]] = {
    REFUSED: _refused,
    WITHDRAWAL: _withdrawal,
    PROVISION: _provision,
    EXCESS: _excess,
    LOAD_RESERVE: _load_reserve,
    SUBSTITUTION: _substitution,
}


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.MARKET and cutoff.label == DAY_AHEAD:
        for situation, stage in _DAY_AHEAD.items():
            if scene.happens(situation):
                yield from stage(scene)
    elif cutoff.kind is Kind.CLOSE and scene.happens(CORRECTION):
        posted = scene.book.get(CapacityPrice, _HOUR, CapacityService.REGUP, DAY_AHEAD)
        if posted and posted.mcpc is not None:
            yield PriceCorrection(
                day=scene.day,
                period=posted.period,
                service=posted.service,
                mcpc=posted.mcpc + 1,
                reason="The marginal bid was entered wrongly",
            )


EXCEPTIONS = Actor(_act, turn=1)
