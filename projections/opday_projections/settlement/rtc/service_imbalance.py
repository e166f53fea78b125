"""Real-time ancillary services (6.7.2), and their allocation to load (6.7.3)."""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from opday_events import Period
from opday_events.services import CapacityService
from opday_projections.queries.rtc.positions import Lot, Position
from opday_projections.queries.series import Figure
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.nodal.capacity import SERVICES
from opday_projections.settlement.rtc.awards import Awards
from opday_projections.settlement.rtc.day_ahead_services import day_ahead_positions, self_arranged
from opday_projections.settlement.rtc.load import allocate_by_load, load_allocation
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import LETTERS, TITLES, megawatts
from opday_projections.settlement.terms import Term, total
from opday_projections.settlement.worksheet import Worksheet

_SECTIONS = {
    CapacityService.REGUP: "6.7.2.2",
    CapacityService.REGDN: "6.7.2.3",
    CapacityService.RRS: "6.7.2.4",
    CapacityService.NSRS: "6.7.2.5",
    CapacityService.ECRS: "6.7.2.6",
}


def imbalance(revenue: Term, position: Term, mcpc: Term) -> Term:
    """RTRUIMBAMT and its like: real-time awards earn each resource's own price.

    What the QSE sold or took on before real time, it buys back at the interval's price.
    """
    return -1 * (revenue - position * mcpc / 4)


def buy_back(awarded: Term, mcpc: Term) -> Term:
    """RTRUOAMT and its like: an award with no resource is bought back at the real-time price."""
    return awarded * mcpc / 4


def overage_charge(overage: Term, mcpc: Term) -> Term:
    """RTRUTOAMT and its like: a trade overage is charged at the real-time price."""
    return overage * mcpc / 4


class RealTimeCharges(NamedTuple):
    """One service's charges."""

    imbalance: Charge
    buy_back: Charge
    overage: Charge
    allocation: Charge


def _charges(service: CapacityService) -> RealTimeCharges:
    code, title = f"RT{LETTERS[service]}", f"Real-Time {TITLES[service]}"
    section, pool = _SECTIONS[service], f"real-time-{SERVICES[service].payment.pool}"
    return RealTimeCharges(
        Charge(f"{code}IMBAMT", f"{section}(1)", f"{title} Imbalance", pool, imbalance),
        Charge(f"{code}OAMT", f"{section}(2)", f"{title} Only Charge", pool, buy_back),
        Charge(f"{code}TOAMT", f"{section}(3)", f"{title} Trade Overage", pool, overage_charge),
        Charge(f"LA{code}AMT", "6.7.3", f"{title} Revenue Neutrality", pool, load_allocation),
    )


REAL_TIME = {service: _charges(service) for service in CapacityService}


class _Service:
    """Posts one service's lines."""

    def __init__(self, sheet: Worksheet, service: CapacityService) -> None:
        self._sheet, self._service, self._letters = sheet, service, LETTERS[service]
        self._real_time = sheet.shared(RealTime)
        self._awards = Awards(sheet.book, self._real_time, service)
        self._positions: dict[str, dict[Period, Position]] = defaultdict(dict)
        for lot, held in sheet.shared(day_ahead_positions).items():
            for qse, position in held.items() if lot.service is service else ():
                self._positions[qse][lot.hour] = position

    def settle(self) -> None:
        charges, resources = REAL_TIME[self._service], self._awards.resources()
        for qse in sorted(resources.keys() | self._positions.keys()):
            held = self._positions[qse]
            self._imbalances(qse, resources.get(qse, []), held)
            only = {hour: each.ancillary_only for hour, each in held.items()}
            self._priced(charges.buy_back, buy_back, qse, f"DA{self._letters}OAWD", only)
            overages = {hour: each.overage for hour, each in held.items()}
            self._priced(charges.overage, overage_charge, qse, f"RT{self._letters}TO", overages)

    def _imbalances(self, qse: str, resources: list[str], held: dict[Period, Position]) -> None:
        sheet, charge = self._sheet, REAL_TIME[self._service].imbalance
        owed = {hour: self._owed(hour, position) for hour, position in held.items()}
        sold = {hour for hour, position in held.items() if position.awarded}
        if not (resources or sold or any(owed.values())):
            return
        for interval, second in self._real_time.intervals(charge, qse):
            with sheet.or_gap(charge, interval, qse):
                earned = (self._awards.revenue(name, interval, second) for name in resources)
                revenue = total([each for each in earned if each is not None])
                position = owed.get(interval.whole_hour)
                if position is not None and (position or revenue or interval.whole_hour in sold):
                    mcpc = self._real_time.prices.capacity(self._service, interval, qse)
                    has_parts = bool(revenue or (mcpc and interval.whole_hour in sold))
                    term = imbalance(revenue, position, mcpc)
                    sheet.post(charge, interval, qse, term, has_parts=has_parts)
                elif revenue:
                    sheet.post(charge, interval, qse, -1 * revenue)

    def _owed(self, hour: Period, position: Position) -> Term | None:
        """PCRUR + DASARUQ - RUTP + RUTS. Those after the first are left out if there are none."""
        owed = awarded = megawatts(f"PC{self._letters}R", position.awarded)
        if position.self_arranged or position.own_self_arranged:
            owed += self_arranged(Lot(self._service, hour), position)
        if position.bought:
            owed -= megawatts(f"{self._letters}TP", position.bought)
        if position.sold:
            owed += megawatts(f"{self._letters}TS", position.sold)
        return owed if awarded or owed is not awarded else None

    def _priced(
        self,
        charge: Charge,
        formula: Callable[[Term, Term], Term],
        qse: str,
        name: str,
        figures: dict[Period, list[Figure]],
    ) -> None:
        mw = {hour: megawatts(name, own) for hour, own in figures.items() if own}
        for interval, _ in self._real_time.intervals(charge, qse) if mw else ():
            if interval.whole_hour in mw:
                with self._sheet.or_gap(charge, interval, qse):
                    mcpc = self._real_time.prices.capacity(self._service, interval, qse)
                    self._sheet.post(charge, interval, qse, formula(mw[interval.whole_hour], mcpc))


def _settle(sheet: Worksheet) -> None:
    for service in CapacityService:
        _Service(sheet, service).settle()


def _allocate(sheet: Worksheet) -> None:
    for charge in _OF_LOAD:
        allocate_by_load(sheet, charge)


_OF_PROVIDERS = tuple(charge for each in REAL_TIME.values() for charge in each[:3])
_OF_LOAD = tuple(each.allocation for each in REAL_TIME.values())
IMBALANCES = Family(_settle, _OF_PROVIDERS, Phase.PAYMENTS)
NEUTRALITY = Family(_allocate, _OF_LOAD, Phase.ALLOCATIONS)
