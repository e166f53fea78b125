"""When a generator pays nothing for a deviation (6.6.5, 6.6.5.3)."""

from itertools import pairwise

from opday_events import Period
from opday_events.calls import Recall, Reserve, ReserveCall
from opday_events.instructions import InstructedService
from opday_events.market_time import INTERVAL_SECONDS, first_second
from opday_events.nodal.real_time import BasePointKind
from opday_events.nodal.snapshots import ADJUSTED
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.exempt_statuses import exempt_statuses
from opday_projections.queries.nodal.registry import is_rmr, parameters_of
from opday_projections.queries.nodal.snapshots import plans_at
from opday_projections.queries.nodal.valid_offers import valid_curve
from opday_projections.rulebook.nodal.commitment import NPRR377
from opday_projections.rulebook.nodal.settlement import LATER_EXEMPTIONS, SHORTEST_SCED
from opday_projections.settlement.nodal.inputs import NodalInputs

_QUICK_START_SECONDS = 600


def is_exempt(
    inputs: NodalInputs, qse: str, resource: str, interval: Period, expected_watts: int | None
) -> bool:
    """Whether anything but its scans excuses a generator for an interval."""
    begins, rules = first_second(inputs.book.day, interval), inputs.rules
    return (
        _is_of_exempt_kind(inputs, qse, resource, interval)
        or _is_starting_quickly(inputs, resource, begins)
        or _has_exempt_status(inputs, resource, begins)
        or (not rules.on(NPRR377) and _has_short_sced_interval(inputs, resource, interval))
        or (
            rules.on(LATER_EXEMPTIONS)
            and _is_exempt_later(inputs, resource, interval, expected_watts)
        )
    )


def _is_of_exempt_kind(inputs: NodalInputs, qse: str, resource: str, interval: Period) -> bool:
    """An RMR unit (a), a DSR (b), or a Qualifying Facility that made no offer (c)."""
    book = inputs.book
    if is_rmr(book, resource):
        return True
    if (unit := parameters_of(book, resource)) is None:
        return False
    offer = valid_curve(book, inputs.rules, interval.whole_hour, qse, resource)
    return unit.dynamically_scheduled or (unit.qualifying_facility and offer is None)


def _is_starting_quickly(inputs: NodalInputs, resource: str, begins: int) -> bool:
    """(d): each interval with part of its first ten minutes; with NPRR377, the next to begin."""
    starts = (run.began for run in inputs.quick_start_runs if run.resource == resource)
    if inputs.rules.on(NPRR377):
        return any(0 <= begins - second < INTERVAL_SECONDS for second in starts)
    return any(-INTERVAL_SECONDS < begins - second < _QUICK_START_SECONDS for second in starts)


def _has_exempt_status(inputs: NodalInputs, resource: str, begins: int) -> bool:
    rows = inputs.statuses.get(resource, [])
    held = [each.status for each in rows if each.second <= begins][-1:]
    if rows and not held and (earlier := evening_before(inputs.book).exempt_statuses.get(resource)):
        held = [earlier]  # until its first status of the day
    held += [each.status for each in rows if 0 < each.second - begins < INTERVAL_SECONDS]
    return any(each in exempt_statuses(inputs.rules) for each in held)


def _has_short_sced_interval(inputs: NodalInputs, resource: str, interval: Period) -> bool:
    begins, shortest = first_second(inputs.book.day, interval), inputs.rules[SHORTEST_SCED]
    return any(
        later.second - earlier.second < shortest
        for earlier, later in pairwise(inputs.base_points(resource))
        if later.second > begins and earlier.second < begins + INTERVAL_SECONDS
    )


def _is_exempt_later(
    inputs: NodalInputs, resource: str, interval: Period, expected_watts: int | None
) -> bool:
    """Responsive Reserve was deployed, a base point was an emergency one, or AABP was under LSL."""
    book = inputs.book
    plan = plans_at(book, interval.whole_hour, ADJUSTED).get(resource)
    held = inputs.sced_intervals(resource, interval)
    return (
        is_responsive_reserve_deployed(book, first_second(book.day, interval))
        or any(point.kind is BasePointKind.EMERGENCY for point, _ in held)
        or (
            plan is not None and expected_watts is not None and expected_watts < plan.low_mw * 10**6
        )
    )


def is_responsive_reserve_deployed(book: Book, begins: int) -> bool:
    """A nodal day has no instructions for it, so the operator's calls tell when it was."""
    calls = [call for call in book.all(ReserveCall) if call.service is Reserve.RRS]
    recalls = [
        each
        for each in book.all(Recall)
        if each.service is InstructedService.RRS and not (each.qse or each.zone or each.resource)
    ]
    for call in calls:
        later = (each.second for each in (*calls, *recalls) if each.second > call.second)
        if call.mw and call.second < begins + INTERVAL_SECONDS and begins < min([call.end, *later]):
            return True
    return False
