"""How much balancing energy each zone needs (6.4.2(1), 6.5.2(4), (5), 6.7.1.1(6))."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from opday_events import Event, Period
from opday_events.balancing import BalancingNeed, MidnightDeployment
from opday_events.capacity import NO_MW
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import first_second
from opday_events.regulation import RegulationEnergy
from opday_events.schedules import LoadForecast, Schedule
from opday_events.services import CapacityService
from opday_projections.deployment.zonal.balancing.offers import kilowatts
from opday_projections.deployment.zonal.balancing.positions import earlier_interval
from opday_projections.deployment.zonal.reserves_in_use import non_spin_at
from opday_projections.engine.arithmetic import apportion, rounded
from opday_projections.engine.book import Book
from opday_projections.queries.held_capacity import held_mw
from opday_projections.queries.instructed import instructed_mwh

_REGULATION_LAG = 2
"""The latest interval that has ended, ten minutes before another begins."""
_OUT_OF_MERIT = (InstructedService.OOMC, InstructedService.OOME, InstructedService.RMR)


class Need(NamedTuple):
    """The kW that each zone is short, and the ids of the events that say so."""

    zone_kw: dict[str, int]
    sources: tuple[str, ...]
    error_kw: int = 0
    """The part that makes up for the forecast's last error."""


def need(book: Book, interval: Period) -> Need | None:
    """The operator's figures, or else a forecast. With neither there is nothing to dispatch."""
    if rows := book.during(BalancingNeed, interval):
        return Need({row.zone: kilowatts(row.mw) for row in rows}, _ids(rows))
    unscheduled = _unscheduled_load(book, interval)
    if not unscheduled:
        return None
    error_kw, evidence = _last_error(book, interval)
    others = list(_already_supplied(book, interval))
    zone_kw = defaultdict(int, unscheduled)
    for zone, mw, _ in others:
        zone_kw[zone] -= kilowatts(mw)
    anywhere_kw = error_kw + zone_kw.pop("", 0)
    for zone, kw in spread(book, interval, anywhere_kw, unscheduled).items():
        zone_kw[zone] += kw
    forecasts = book.during(LoadForecast, interval.whole_hour)
    sources = *_ids((*forecasts, *evidence)), *(source for _, _, source in others)
    return Need(dict(sorted(zone_kw.items())), tuple(dict.fromkeys(sources)), error_kw)


def spread(book: Book, interval: Period, kw: int, zones: Collection[str]) -> dict[str, int]:
    """Place a need of the whole system in zones, by scheduled load, or else equally."""
    loads = dict.fromkeys(zones, Fraction())
    for schedule in book.during(Schedule, interval):
        if schedule.zone in loads and schedule.load_mwh > 0:
            loads[schedule.zone] += Fraction(schedule.load_mwh)
    weights = loads if any(loads.values()) else dict.fromkeys(zones, Fraction(1))
    return {zone: int(share) for zone, share in apportion(kw, weights, 0).items()}


def _already_supplied(book: Book, interval: Period) -> Iterator[tuple[str, Decimal, str]]:
    """The zone, MW and source of energy out of merit, and of the non-spin now running.

    That is renewed after this dispatch, as far as its QSE still provides it (6.7.4(8)). Responsive
    reserve is left out, because balancing energy is to replace it (6.7.3(5)).
    """
    for each in book.during(Instruction, interval):
        if each.service in _OUT_OF_MERIT:
            yield each.zone, each.mw, each.id
    running = non_spin_at(book, first_second(book.day, interval) - 1)
    left = held_mw(book, interval.whole_hour, CapacityService.NSRS) if running else {}
    for span, source in running:
        if mw := min(span.mw, left.get(span.qse, NO_MW)):
            left[span.qse] -= mw
            yield span.zone, mw, source


def _unscheduled_load(book: Book, interval: Period) -> dict[str, int]:
    """Each zone's forecast, less its scheduled load. Both are means over the hour."""
    if not book.during(Schedule, interval):
        return {}
    hour = interval.whole_hour
    scheduled = [rows for each in hour.intervals if (rows := book.during(Schedule, each))]
    short = {}
    for forecast in book.during(LoadForecast, hour):
        mwh = sum(row.load_mwh for rows in scheduled for row in rows if row.zone == forecast.zone)
        short[forecast.zone] = kilowatts(forecast.mw) - _mean_kw(Fraction(mwh) / len(scheduled))
    return short


def _last_error(book: Book, interval: Period) -> tuple[int, tuple[Event, ...]]:
    """By how much the forecast fell short in the latest finished interval. It is taken to persist.

    That is all the energy that was called for, regulation included, beyond the forecast. Counting
    regulation alone would forget an error as soon as balancing energy had taken it over.
    """
    earlier = earlier_interval(book.day, interval, _REGULATION_LAG)
    if earlier is None:
        carried = book.get(MidnightDeployment)
        if carried and carried.forecast_error_mw:
            return kilowatts(carried.forecast_error_mw), (carried,)
        return 0, ()
    if (regulation := book.get(RegulationEnergy, earlier)) is None:
        return 0, ()
    error_kw = _mean_kw(Fraction(regulation.net_mwh))
    if expected := _unscheduled_load(book, earlier):
        called = (instructed_mwh(book, each) for each in book.during(Instruction, earlier))
        error_kw += _mean_kw(sum(called, Fraction())) - sum(expected.values())
    return error_kw, (regulation,)


def _mean_kw(interval_mwh: Fraction) -> int:
    return int(rounded(4000 * interval_mwh, 0))


def _ids(events: Iterable[Event]) -> tuple[str, ...]:
    return tuple(event.id for event in events)
