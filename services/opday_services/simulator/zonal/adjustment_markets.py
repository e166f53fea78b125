"""What opens a market in the Adjustment Period: a greater need, a default, a shortage."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Fact, Period
from opday_events.capacity import CapacityBid, Plan
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.services import CapacityService
from opday_events.shortfalls import Default, EmergencyCapacity, Insufficiency
from opday_projections.engine.arithmetic import KILOWATTS, apportion, rounded
from opday_projections.queries.held_capacity import held_mw
from opday_services.simulator.capacity import services_bought
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

MORE_CAPACITY = Situation(
    "additional-capacity", "The operator buys more non-spin in the Adjustment Period", 0.15
)
DEFAULT = Situation("default", "Capacity of each service is defaulted on, and replaced", 0.12)
SHORT_SUPPLY = Situation(
    "short-supply", "The evening's bids fall short, and emergency capacity is called on", 0.12
)

# Each has an hour of its own, so that a closed market never spoils another situation.
_MORE_HOUR, _DEFAULT_HOUR, _SHORT_HOUR = Period(16), Period(15), Period(18)
_SHORT_MW = 150


def _buy_more(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if _is_market(cutoff, DAY_AHEAD) and scene.happens(MORE_CAPACITY):
        mw = exactly(scene.random("more capacity").uniform(200, 500), 0)
        yield _increase(
            scene, _MORE_HOUR, CapacityService.NSRS, "AP1", mw, "The forecast of load has risen"
        )
        yield _late_bid(scene, _MORE_HOUR, CapacityService.NSRS, "AP1")


def _default(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is not Kind.MARKET or not scene.happens(DEFAULT):
        return
    for service in services_bought(scene):
        if cutoff.label == DAY_AHEAD:
            yield _late_bid(scene, _DEFAULT_HOUR, service, "AP2")
        elif cutoff.label == "AP2" and (held := held_mw(scene.book, _DEFAULT_HOUR, service)):
            qse = scene.random("defaulter").choice(list(held))
            mw = min(held[qse], rounded(held[qse] / 3, 0) + 1)
            yield Default(
                day=scene.day, period=_DEFAULT_HOUR, service=service, market="AP2", qse=qse, mw=mw
            )


def _fall_short(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    """Each service in an hour of its own, so that none takes the linked capacity of another."""
    if cutoff.kind in (Kind.MARKET, Kind.ADJUSTMENT) and scene.happens(SHORT_SUPPLY):
        for hour, service in enumerate(reversed(services_bought(scene)), _SHORT_HOUR.hour):
            yield from _shortage(scene, cutoff, Period(hour), service)


def _shortage(
    scene: Scene, cutoff: Cutoff, hour: Period, service: CapacityService
) -> Iterator[Fact]:
    book = scene.book
    if _is_market(cutoff, DAY_AHEAD):
        yield _late_bid(scene, hour, service, "AP3")
    elif _is_market(cutoff, "AP3"):
        offered = sum(bid.mw for bid in book.during(CapacityBid, hour) if bid.service is service)
        mw = rounded(offered + _SHORT_MW, 0)
        yield _increase(scene, hour, service, "AP3", mw, "Several large units are in doubt")
    elif cutoff.period == hour and (declared := book.get(Insufficiency, hour, service)):
        sizes = {qse.name: exactly(sum(u.high_mw for u in qse.generators)) for qse in scene.qses}
        for qse, mw in apportion(declared.short_mw, sizes, KILOWATTS).items():
            yield EmergencyCapacity(day=scene.day, period=hour, service=service, qse=qse, mw=mw)


def _is_market(cutoff: Cutoff, market: str) -> bool:
    return cutoff.kind is Kind.MARKET and cutoff.label == market


def _increase(
    scene: Scene, hour: Period, service: CapacityService, market: str, mw: Decimal, reason: str
) -> Plan:
    return Plan(day=scene.day, period=hour, service=service, market=market, mw=mw, reason=reason)


def _late_bid(scene: Scene, hour: Period, service: CapacityService, market: str) -> CapacityBid:
    """Capacity that comes free too late for the day-ahead market."""
    random = scene.random("late bid", market)
    return CapacityBid(
        day=scene.day,
        period=hour,
        service=service,
        market=market,
        qse=random.choice(scene.qses).name,
        bid=f"{service}-{market}",
        price=exactly(random.uniform(3, 25), 2),
        mw=exactly(random.uniform(50, 150)),
    )


BUYING_MORE, DEFAULTING, FALLING_SHORT = Actor(_buy_more), Actor(_default), Actor(_fall_short)
