"""Sums up each generator's output and instructions by interval, for deviation charges (6.6.5)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

import numpy as np
from msgspec.structs import replace

from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, seconds_in
from opday_events.nodal.following import DispatchSummary, Watts
from opday_events.nodal.real_time import BasePoints
from opday_events.nodal.resources import Category
from opday_events.resources import Resource, ResourceKind
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.book import Book
from opday_projections.engine.columns import STATUS_CODES
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.series import STEP, Integers, Mask, Series, whole
from opday_projections.performance.telemetry.system import system_series
from opday_projections.queries.nodal.base_points import BasePoint
from opday_projections.queries.nodal.curtailment import CURTAILMENT_LIMIT, is_intermittent
from opday_projections.queries.nodal.exempt_statuses import exempt_statuses
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS, average_base_points
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal import settlement as settings
from opday_projections.rulebook.nodal.commitment import NPRR377

_REGULATING = (ResourceStatus.ONREG, ResourceStatus.ONOSREG, ResourceStatus.ONDSRREG)
_THIRDS = (-1, INTERVAL_SECONDS // CLOCK_SECONDS)
_Means = tuple[Integers, Mask]


def _summarise(book: Book, rules: Rules, _: Cutoff) -> Iterator[DispatchSummary]:
    """A day with no base point at all was not dispatched here, and has nothing to deviate from."""
    if not book.all(BasePoints):
        return
    owners = {each.resource: each.qse for each in book.all(Resource)}
    owners |= {each.resource: each.qse for each in book.all(BasePoints)}
    generators = defaultdict(list)
    for name, qse in sorted(owners.items()):
        if book.decides_for(qse) and _generates(book, name):
            generators[qse].append(name)
    day, orders, system = NodalDay(book, rules), orders_by_qse(book), system_series(book, rules)
    helpful = _helpful(system.deviation, rules)
    for qse, names in sorted(generators.items()):
        portfolio = Portfolio(book, rules, qse, orders.get(qse, Orders()), system)
        for name in names:
            points = day.ramped_points(qse, name)
            summary = _summary(book.day, rules, portfolio, name, points, helpful)
            if rules.has(CURTAILMENT_LIMIT) and is_intermittent(book, name):
                summary = replace(summary, high_limits=_high_limits(portfolio, name, points))
            yield summary


def _generates(book: Book, name: str) -> bool:
    registered, unit = book.get(Resource, name), parameters_of(book, name)
    if registered and registered.kind in (ResourceKind.LOAD, ResourceKind.CONDENSER):
        return False
    return unit is None or unit.category is not Category.CONTROLLABLE_LOAD


def _summary(
    day: date,
    rules: Rules,
    portfolio: Portfolio,
    name: str,
    points: Sequence[BasePoint],
    helpful: tuple[Mask, Mask],
) -> DispatchSummary:
    """`points` may begin with the day before's last, from which the first of this day's ramps."""
    more_helps, less_helps = helpful
    dispatched = {point.second // INTERVAL_SECONDS for point in points if point.second >= 0}
    regulation, known = _means(portfolio.reading("regulation_kw", name), rules)
    status = portfolio.reading("status", name)
    regulating = _shows(status, _REGULATING) | (regulation != 0)
    excused = _shows(status, exempt_statuses(rules))
    instructed = _ramped(day, points) if rules.on(NPRR377) else _halfway(day, points)
    return DispatchSummary(
        qse=portfolio.qse,
        resource=name,
        output=_listed(*_means(portfolio.reading("kw", name), rules)),
        base_point=_listed(*instructed),
        regulation=_listed(regulation, known | ~regulating),
        dispatched=tuple(sorted(dispatched)),
        excused_over=tuple(np.flatnonzero(excused | more_helps).tolist()),
        excused_under=tuple(np.flatnonzero(excused | less_helps).tolist()),
    )


def _high_limits(
    portfolio: Portfolio, name: str, points: Sequence[BasePoint]
) -> tuple[tuple[int, int], ...]:
    """A base point of the day before goes by the HSL at midnight."""
    seconds = sorted({max(0, point.second) for point in points if point.limit_mw is None})
    high = portfolio.reading("high_kw", name)
    return tuple((each, 1000 * kw) for each in seconds if (kw := high.at(each)) is not None)


def _means(kw: Series, rules: Rules) -> _Means:
    """The mean of each interval's three five-minute means."""
    sums, counts = kw.sums(CLOCK_SECONDS)
    enough = counts * STEP >= max(STEP, int(rules[settings.LEAST_TELEMETRY]))
    return _of_thirds(whole(1000 * sums / np.maximum(counts, 1)), enough)


def _ramped(day: date, points: Sequence[BasePoint]) -> _Means:
    """With NPRR377: the mean of the three values of AVGBP5M."""
    return _of_thirds(*average_base_points(day, points))


def _of_thirds(watts: Integers, known: Mask) -> _Means:
    means = whole(watts.reshape(_THIRDS).sum(axis=1) / _THIRDS[1])
    return means, np.asarray(known.reshape(_THIRDS).all(axis=1))


def _halfway(day: date, points: Sequence[BasePoint]) -> _Means:
    """Before NPRR377: each SCED interval counts as the mean of its base point and the last."""
    edges = np.arange(0, seconds_in(day) + 1, INTERVAL_SECONDS)
    if not points:
        return np.zeros_like(edges[1:]), np.zeros(len(edges) - 1, np.bool_)
    starts = np.array([point.second for point in points])
    kw = np.array([int(point.mw * 1000) for point in points])
    levels = 500 * (kw + np.insert(kw[:-1], 0, kw[0]))
    earlier = np.insert(np.cumsum(levels[:-1] * np.diff(starts)), 0, 0)
    edges = np.maximum(edges, starts[0])
    held = np.searchsorted(starts, edges, side="right") - 1
    energy, covered = np.diff(earlier[held] + levels[held] * (edges - starts[held])), np.diff(edges)
    return whole(energy / np.maximum(covered, 1)), covered > INTERVAL_SECONDS - CLOCK_SECONDS


def _helpful(millihertz: Series, rules: Rules) -> tuple[Mask, Mask]:
    """The intervals in which more output, and those in which less, would have helped frequency."""
    error = millihertz.values * rules.on(settings.LATER_EXEMPTIONS)
    limit = int(rules[settings.HELPFUL_FREQUENCY])
    return _ever(error < -limit), _ever(error > limit)


def _shows(status: Series, among: Sequence[ResourceStatus]) -> Mask:
    return _ever(status.valid & np.isin(status.values, [STATUS_CODES[each] for each in among]))


def _ever(holds: Mask) -> Mask:
    return np.asarray(holds.reshape(-1, INTERVAL_SECONDS // STEP).any(axis=1))


def _listed(watts: Integers, known: Mask) -> Watts:
    pairs = zip(watts.tolist(), known.tolist(), strict=True)
    return tuple([value if is_known else None for value, is_known in pairs])


FOLLOWING = Duty(_summarise, at=(Kind.SETTLEMENT,), turn=5)
