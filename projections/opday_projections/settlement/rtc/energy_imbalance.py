"""Real-time energy imbalance (6.6.3), self-schedules (6.6.4) and revenue neutrality (6.6.10)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import interval_at
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.rtc.trades import EnergyTrades, SelfSchedule
from opday_events.stamping import derive_id
from opday_projections.queries.gaps import from_report
from opday_projections.queries.nodal.day_ahead_energy import day_ahead_energy
from opday_projections.queries.rtc.trades import trades
from opday_projections.queries.series import Figure, tracks
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter, MissingInputError
from opday_projections.settlement.rtc.load import Load, allocate_by_load, load_allocation
from opday_projections.settlement.rtc.meters import Meters
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import megawatts, subscripted
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "real-time-energy"
_BOUGHT, _SOLD = ("SSSK", "DAEP", "RTQQEP"), ("SSSR", "DAES", "RTQQES")
_LONGEST_NAME = 128


class Priced(NamedTuple):
    """Some energy, and the price that it settles at."""

    price: Term
    quantity: Term


def energy_imbalance(metered: list[Priced], position: Priced | None, load: Priced | None) -> Term:
    """RTEIAMT: a QSE's energy at a settlement point, each part of it at its own price.

    A resource's output and charging are at its meter's prices, what was bought less what was sold
    is at RTSPP, and load is at RTSPPEW. A part that the QSE does not have is left out.
    """
    parts = [price * mwh for price, mwh in metered]
    if position:
        parts.append(position.price * position.quantity / 4)
    return -1 * (total(parts) - load.price * load.quantity if load else total(parts))


def congestion(sink: Term, source: Term, scheduled: Term) -> Term:
    """RTCCAMT: the MW of a self-schedule, at the difference between its two prices."""
    return (sink - source) * scheduled / 4


RTEIAMT = Charge("RTEIAMT", "6.6.3", "Real-Time Energy Imbalance", _POOL, energy_imbalance)
RTCCAMT = Charge("RTCCAMT", "6.6.4", "Real-Time Congestion for Self-Schedules", _POOL, congestion)
LARTRNAMT = Charge("LARTRNAMT", "6.6.10", "Real-Time Revenue Neutrality", _POOL, load_allocation)


@dataclass
class _Account:
    """All that a QSE has at a settlement point. Its MW are by hour or interval, and by variable."""

    sides: list[tuple[str, int]] = field(default_factory=list)
    load: Meter | None = None
    mw: dict[Period, dict[str, list[Figure]]] = field(default_factory=dict)

    def add(self, period: Period, variable: str, figure: Figure) -> None:
        self.mw.setdefault(period, {}).setdefault(variable, []).append(figure)


class _Imbalances:
    """Posts a line for each QSE, settlement point and interval."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, self._real_time = sheet, sheet.shared(RealTime)
        self._meters, self._prices = Meters(sheet.book, self._real_time), self._real_time.prices

    def settle(self) -> None:
        for (qse, point), account in sorted(self._accounts().items()):
            hourly = {hour: _net(mw) for hour, mw in account.mw.items() if not hour.interval}
            has_parts = bool(account.sides)
            for interval, second in self._real_time.intervals(RTEIAMT, qse):
                hour = interval.whole_hour
                own = account.mw.get(interval)
                net = _net(account.mw.get(hour, {}) | own) if own else hourly.get(hour)
                if not (net or account.sides or account.load):
                    continue
                with self._sheet.or_gap(RTEIAMT, interval, qse):
                    term = self._line(account, point, interval, second, net)
                    if term is not None:
                        self._sheet.post(
                            RTEIAMT, interval, qse, term, zone=point, has_parts=has_parts
                        )

    def _line(
        self, account: _Account, point: str, interval: Period, second: int, net: Term | None
    ) -> Term | None:
        metered = [
            self._at_meter(resource, sign, point, interval, mwh)
            for resource, sign in account.sides
            if (mwh := self._meters.energy(resource, sign, interval, second))
        ]
        position = load = None
        if net is not None and (net or account.sides):
            position = Priced(self._prices.energy(point, interval), net)
        if account.load and (mwh := self._sheet.inputs.metered("RTAML", interval, account.load)):
            load = Priced(self._prices.energy_weighted(point, interval), mwh)
        if not (metered or position or load):
            return None
        if not any(each.quantity.is_estimated for each in metered):
            metered += self._idle(account, point, interval, second)
        return energy_imbalance(metered, position, load)

    def _idle(self, account: _Account, point: str, interval: Period, second: int) -> list[Priced]:
        """That a resource had no energy is an estimate too, where only telemetry says so."""
        for resource, sign in account.sides:
            if not self._meters.is_metered(resource, sign, second):
                nothing = self._meters.nothing(resource, sign, interval)
                return [self._at_meter(resource, sign, point, interval, nothing)]
        return []

    def _at_meter(
        self, resource: str, sign: int, point: str, interval: Period, mwh: Term
    ) -> Priced:
        if not point:
            filler = from_report(ResourceEnergyAwards, "NP3-966-ER")
            raise MissingInputError(f"the QSE and settlement point of {resource}", filler)
        return Priced(self._prices.at_meter(resource, point, interval, sign), mwh)

    def _accounts(self) -> dict[tuple[str, str], _Account]:
        book = self._sheet.book
        accounts: dict[tuple[str, str], _Account] = defaultdict(_Account)
        for resource, sign in self._meters.sides():
            site = self._real_time.sites[resource]
            accounts[site.qse, site.qse and site.settlement_point].sides.append((resource, sign))
        for meter in self._sheet.shared(Load).meters:
            accounts[meter.qse, meter.zone].load = meter
        for variable, places in zip(("DAES", "DAEP"), day_ahead_energy(book), strict=True):
            for (hour, qse, point), awards in places.items():
                for award in awards:
                    accounts[qse, point].add(hour, variable, Figure(award.mw, award.source))
        for (qse, point, second), traded in trades(book, EnergyTrades).items():
            for variable, figures in zip(("RTQQEP", "RTQQES"), traded, strict=True):
                for figure in figures:
                    accounts[qse, point].add(interval_at(book.day, second), variable, figure)
        for qse, source, sink, interval, figure in _self_schedules(self._sheet):
            accounts[qse, source].add(interval, "SSSR", figure)
            accounts[qse, sink].add(interval, "SSSK", figure)
        return accounts


def _net(mw: dict[str, list[Figure]]) -> Term:
    """SSSK + DAEP + RTQQEP - SSSR - DAES - RTQQES."""
    net = total(megawatts(name, mw[name]) for name in _BOUGHT if name in mw)
    for name in _SOLD:
        if name in mw:
            net -= megawatts(name, mw[name])
    return net


def _self_schedules(sheet: Worksheet) -> Iterator[tuple[str, str, str, Period, Figure]]:
    for (qse, source, sink), track in tracks(sheet.book, SelfSchedule).items():
        for second, figure in track.figures("kw").items():
            if figure.value:
                yield qse, source, sink, interval_at(sheet.book.day, second), figure


def _path(source: str, sink: str) -> str:
    """A line's name for a self-schedule, which no other can have."""
    path = f"{source}>{sink}"
    return path if len(path) <= _LONGEST_NAME and path.count(">") == 1 else derive_id(source, sink)


def _settle(sheet: Worksheet) -> None:
    _Imbalances(sheet).settle()
    prices = sheet.shared(RealTime).prices
    for qse, source, sink, interval, figure in _self_schedules(sheet):
        with sheet.or_gap(RTCCAMT, interval, qse):
            at_sink = prices.energy(sink, interval, subscripted("RTSPP", sink))
            at_source = prices.energy(source, interval, subscripted("RTSPP", source))
            term = congestion(at_sink, at_source, given("SSQ", figure.value, "MW", figure.source))
            sheet.post(RTCCAMT, interval, qse, term, zone=_path(source, sink))


ENERGY_IMBALANCES = Family(_settle, (RTEIAMT, RTCCAMT), Phase.PAYMENTS)
NEUTRALITY = Family(partial(allocate_by_load, charge=LARTRNAMT), (LARTRNAMT,), Phase.ALLOCATIONS)
