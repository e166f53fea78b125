"""What a quick-start unit must telemeter, and the services that it may not provide."""

from collections.abc import Iterator

from opday_events.nodal.quick_start import QuickStartBreach
from opday_events.nodal.real_time import StatusChange
from opday_events.telemetry import ResourceStatus
from opday_projections.deployment.nodal.quick_start.timeline import Run, Timeline
from opday_projections.engine.processor import Refusal


def breach(qse: str, resource: str, second: int, fault: Refusal) -> QuickStartBreach:
    """The record of a fault. What was telemetered still stands: it is what happened."""
    rule, section, reason = fault
    return QuickStartBreach(
        qse=qse, resource=resource, second=second, rule=rule, section=section, reason=reason
    )


def telemetry_breaches(timeline: Timeline) -> Iterator[QuickStartBreach]:
    """Each status that 3.8.3(2) or (3) does not allow."""
    runs = list(timeline.runs())
    for status in timeline.statuses:
        second = status.second
        held = (r for r in runs if r.start.second <= second and (r.end is None or second < r.end))
        for fault in _faults(timeline, status, next(held, None)):
            yield breach(status.qse, status.resource, second, fault)


def _faults(timeline: Timeline, status: StatusChange, run: Run | None) -> Iterator[Refusal]:
    if timeline.is_standing_by(status):
        yield from _standing_by(status)
        yield from _non_spin(timeline, status)
    elif run:
        yield from _deployed(timeline, status, run)
        yield from _non_spin(timeline, status)
    elif status.status is ResourceStatus.OFFQS and status.is_on_line:
        yield Refusal("breaker-closed", "3.8.3(2)", "it shows OFFQS with its breaker closed")
    elif status.status in (ResourceStatus.OFFQS, ResourceStatus.ON) and not status.is_on_line:
        reason = f"{status.status} is not how these rules show a unit that waits for SCED"
        yield Refusal("wrong-status", "3.8.3(2)", reason)


def _standing_by(status: StatusChange) -> Iterator[Refusal]:
    if status.low_mw or status.mw:
        reason = "its LSL and output must be zero until it is deployed"
        yield Refusal("not-at-zero", "3.8.3(2)", reason)
    if status.regulation_mw or status.rrs_mw:
        reason = "it shows regulation or RRS with its breaker open"
        yield Refusal("barred-service", "3.8.3(3)", reason)


def _non_spin(timeline: Timeline, status: StatusChange) -> Iterator[Refusal]:
    """These hold always: before it is deployed, and after."""
    if status.nsrs_schedule_mw:
        yield Refusal("non-spin-scheduled", "3.8.3(2)", "its Non-Spin schedule must be zero")
    if (plan := timeline.plan_at(status.second)) and status.nsrs_mw != plan.nsrs_mw:
        reason = f"it shows {status.nsrs_mw} MW of Non-Spin, and its plan has {plan.nsrs_mw}"
        yield Refusal("non-spin-not-shown", "3.8.3(2)", reason)


def _deployed(timeline: Timeline, status: StatusChange, run: Run) -> Iterator[Refusal]:
    plan = timeline.plan_at(status.second)
    if plan is None or status.low_mw is None:
        return
    so_far = (e for e in timeline.statuses if run.start.second <= e.second <= status.second)
    if not any(each.mw >= plan.low_mw for each in so_far):
        if status.low_mw > status.mw:
            reason = "its LSL is above its output as it starts"
            yield Refusal("low-limit-above-output", "3.8.3(2)", reason)
    # Before NPRR272 a plan's LSL may have to be zero (1), and is then not the physical one.
    elif plan.low_mw not in (0, status.low_mw) and not timeline.is_checking(status.second):
        reason = f"it has reached its physical LSL of {plan.low_mw} MW, and shows {status.low_mw}"
        yield Refusal("low-limit-not-physical", "3.8.3(2)", reason)
