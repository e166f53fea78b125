"""A quick-start unit that has no Energy Offer Curve (3.8.3(6))."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby

from opday_events import Decision, Period
from opday_events.capacity import NO_MW
from opday_events.market_time import first_second
from opday_events.nodal.plans import OutputSchedule
from opday_events.nodal.quick_start import DefaultOutputSchedule, ProxyOfferCurve
from opday_events.resources import Resource
from opday_events.telemetry import ResourceStatus
from opday_projections.deployment.nodal.quick_start.breaches import breach
from opday_projections.deployment.nodal.quick_start.timeline import Timeline
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.ramped import CLOCK_SECONDS
from opday_projections.queries.nodal.snapshots import curve_for, is_standing_by, standby_status
from opday_projections.rulebook.nodal.commitment import NPRR272, OFFER_CAP, OFFER_FLOOR

_CENT = Decimal("0.01")


def without_offer(
    book: Book, rules: Rules, timeline: Timeline, hour: Period, now: int
) -> Iterator[Decision]:
    """As an hour's Adjustment Period ends: a notice, an Output Schedule, and a proxy curve."""
    name, begins = timeline.unit.resource, first_second(book.day, hour)
    plan, status = timeline.plan_at(begins), timeline.status_at(now)
    known = plan or status
    if known is None or curve_for(book, hour, known.qse, name):
        return
    planned = plan is not None and is_standing_by(plan, timeline.unit, rules)
    for_non_spin = plan is not None and plan.status is ResourceStatus.OFFNS
    if planned or (for_non_spin and not rules.on(NPRR272)):
        reason = f"its plan offers it to SCED in {hour}, and it has no Energy Offer Curve"
        yield breach(known.qse, name, begins, Refusal("no-offer-curve", "3.8.3(6)", reason))
    shown = status.status is standby_status(rules) if status else planned
    schedule = book.get(OutputSchedule, hour, known.qse, name)
    levels: Sequence[Decimal] = schedule.mw if schedule and (shown or planned) else ()
    if shown and schedule is None:
        levels = [status.mw if status else NO_MW]
        yield DefaultOutputSchedule(period=hour, qse=known.qse, resource=name, mw=levels[0])
    if limits := plan or book.get(Resource, name):
        for level, places in groupby(range(len(levels)), levels.__getitem__):
            points = _proxy_points(rules, level, limits.high_mw)
            yield ProxyOfferCurve(
                period=hour,
                qse=known.qse,
                resource=name,
                second=begins + CLOCK_SECONDS * next(places),
                mw=tuple(points),
                prices=tuple(points.values()),
            )


def _proxy_points(rules: Rules, scheduled_mw: Decimal, high_mw: Decimal) -> dict[Decimal, Decimal]:
    """The floor up to its schedule, and the cap from 1 MW above it (6.5.7.3).

    It starts at zero, the LSL of a unit that stands by. Of two points that meet, the schedule wins.
    """
    floor, cap = -rounded(rules[OFFER_FLOOR], CENTS), rounded(rules[OFFER_CAP], CENTS)
    level = min(scheduled_mw, high_mw)
    points = {NO_MW: floor, min(level + 1, high_mw): cap - _CENT, high_mw: cap}
    return dict(sorted((points | {level: floor + _CENT}).items()))
