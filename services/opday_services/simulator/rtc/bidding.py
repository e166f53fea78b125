"""What the QSEs offer and bid: their units at cost, their load, and a trader's positions."""

from collections.abc import Iterator
from decimal import Decimal
from random import Random
from typing import Any

from opday_events import Fact, Period
from opday_events.capacity import CapacityBid
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import WHOLE_DAY, hours
from opday_events.resources import ResourceKind
from opday_events.rtc.offers import (
    DayAheadBid,
    DayAheadOffer,
    EnergyOnlyOffer,
    RealTimeOffer,
    RealTimeServiceOffer,
)
from opday_events.services import CapacityService
from opday_services.simulator.capacity import self_arrange, services_bought
from opday_services.simulator.fleet import Qse, Unit
from opday_services.simulator.rtc.fleet import BATTERY, HUB, Grid, is_thermal
from opday_services.simulator.scene import Actor, Scene, exactly

REGDN, REGUP, RRS, ECRS, NSRS = CapacityService
_SERVICE_PRICES = {REGDN: 3.0, REGUP: 5.0, RRS: 4.0, ECRS: 3.0, NSRS: 2.0}
_THERMAL_STEPS = (0.45, 0.85), (0.75, 1.0), (0.92, 1.15), (1.0, 1.6)
"""Parts of a unit's capacity, and the multiple of its cost that it asks up to each."""
_BATTERY_PRICES = dict.fromkeys((4, 5, 11, 12), (45, 300)) | dict.fromkeys((20, 21), (0, 25))
_USUAL_BATTERY_PRICES = 12, 90
"""What a battery bids to charge and asks to discharge. In some hours it means to do one."""
_CYCLED, _PEAK_PRICE = 0.35, 300
"""The part of its power with which it does either, and what it asks for the rest."""
_LOAD_PRICE = Decimal(1000)
_TRADER_MW = 200


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:  # self-arrangement closes before the market does
        for qse in scene.qses[1::4]:
            for hour in hours(scene.day):
                yield from self_arrange(scene, qse, hour, 0.3)
    elif cutoff.kind is Kind.MARKET and cutoff.label == DAY_AHEAD:
        for place, qse in enumerate(scene.qses):
            random = scene.random("bidding", qse.name)
            for unit in qse.units:
                yield from _energy(scene, unit)
                yield from _services(scene, unit, unit is qse.units[0], random)
            for hour in hours(scene.day):
                yield from _load(scene, qse, hour)
                yield from _trade(scene, qse, hour, random) if place % 4 == 0 else ()


def _energy(scene: Scene, unit: Unit) -> Iterator[Fact]:
    def curve(period: Period, mw: list[float], *prices: float) -> dict[str, Any]:
        own = {"day": scene.day, "period": period, "qse": unit.qse, "resource": unit.name}
        return own | {
            "from_mw": exactly(-_CYCLED * unit.high_mw if unit.technology == BATTERY else 0),
            "mw": tuple(exactly(each, 3) for each in mw),
            "prices": tuple(exactly(each, 2) for each in prices),
        }

    if is_thermal(unit):
        mw = [share * unit.high_mw for share, _ in _THERMAL_STEPS]
        whole_day = curve(WHOLE_DAY, mw, *(unit.cost * each for _, each in _THERMAL_STEPS))
        yield from (DayAheadOffer(**whole_day), RealTimeOffer(**whole_day))
    elif unit.technology == BATTERY:
        for period in (WHOLE_DAY, *(h for h in hours(scene.day) if h.hour in _BATTERY_PRICES)):
            prices = _BATTERY_PRICES.get(period.hour, _USUAL_BATTERY_PRICES)
            own = curve(period, [0, _CYCLED * unit.high_mw, unit.high_mw], *prices, _PEAK_PRICE)
            yield from (DayAheadOffer(**own), RealTimeOffer(**own))
    elif unit.kind is ResourceKind.RENEWABLE:
        yield RealTimeOffer(**curve(WHOLE_DAY, [unit.high_mw], unit.cost))
        for hour in hours(scene.day):
            if (sure_mw := 0.8 * scene.shared(Grid).expected_mw(unit, scene.middle(hour))) >= 1:
                yield DayAheadOffer(**curve(hour, [sure_mw], unit.cost))


def _services(scene: Scene, unit: Unit, is_first: bool, random: Random) -> Iterator[Fact]:
    """Day-ahead, only a QSE's first thermal unit offers more than Non-Spin."""
    if unit.kind is ResourceKind.RENEWABLE:
        return
    markup, share = (1.5, 0.35) if is_thermal(unit) else (0.5, 1.0)
    services = [RRS] if unit.kind is ResourceKind.LOAD else services_bought(scene)
    prices = {
        s: exactly(_SERVICE_PRICES[s] * markup * random.uniform(0.7, 1.3), 2) for s in services
    }
    own: dict[str, Any] = {"day": scene.day, "qse": unit.qse, "resource": unit.name}
    own["mw"] = max(exactly(share * unit.high_mw), Decimal("0.1"))
    by_name: dict[str, Any] = {service.lower(): price for service, price in prices.items()}
    yield RealTimeServiceOffer(**own, bid="all", **by_name)
    for hour in hours(scene.day):
        for service in services if is_first or not is_thermal(unit) else [NSRS]:
            yield CapacityBid(
                **own,
                period=hour,
                service=service,
                bid=unit.name,
                price=prices[service],
                link=unit.name,
            )


def _load(scene: Scene, qse: Qse, hour: Period) -> Iterator[Fact]:
    for zone, share in qse.loads.items():
        mw = 0.95 * share * scene.shared(Grid).forecast_mw(zone, scene.middle(hour))
        yield DayAheadBid(
            day=scene.day,
            period=hour,
            qse=qse.name,
            bid=zone,
            settlement_point=zone,
            price=_LOAD_PRICE,
            mw=exactly(mw),
        )


def _trade(scene: Scene, qse: Qse, hour: Period, random: Random) -> Iterator[Fact]:
    """With nothing behind them: energy at the hub, to be reversed in real time, and some RRS."""
    own: dict[str, Any] = {"day": scene.day, "period": hour, "qse": qse.name, "bid": "trade"}
    own["mw"], expected = exactly(_TRADER_MW * random.uniform(0.5, 1)), random.uniform(20, 45)
    yield EnergyOnlyOffer(**own, settlement_point=HUB, price=exactly(expected + 3, 2))
    yield DayAheadBid(**own, settlement_point=HUB, price=exactly(expected - 3, 2))
    yield CapacityBid(**own, service=RRS, price=exactly(random.uniform(1, 8), 2))


BIDDING = Actor(_act)
