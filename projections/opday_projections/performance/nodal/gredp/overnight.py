"""What a day leaves to the next one's scores: exclusions, deployments and ramps under way."""

from collections.abc import Iterable, Iterator

from opday_events.nodal.deployment_performance import Deployed, Excused, Outcome, Overnight, Ramp
from opday_events.nodal.real_time import BasePoints
from opday_events.reserves import ForcedOutage
from opday_projections.performance.nodal.gredp.day import FOLLOWING_SECONDS, NodalDay
from opday_projections.queries.nodal.ramped import last_ramp_origin
from opday_projections.rulebook.nodal.gredp import OUTAGE_WINDOW


def overnight(day: NodalDay, qse: str, excused: Iterable[Excused]) -> Iterator[Overnight]:
    """A QSE's record, if it has anything in it. `excused` is that of its own resources."""
    event = day.clock.overrun(day.frequency_events)
    left = (day.clock.seconds - outage.second for outage in day.book.all(ForcedOutage))
    last = {(row.resource, row.service): row for row in day.deployments(qse)}
    record = Overnight(
        qse=qse,
        excused=(*([Excused("", Outcome.FREQUENCY_EVENT, event)] if event else ()), *excused),
        late_outages=tuple(seconds for seconds in left if seconds < day.rules[OUTAGE_WINDOW]),
        deployed=tuple(
            Deployed(*key, r.deployed_mw, r.dsr_load) for key, r in sorted(last.items())
        ),
        ramps=tuple(_ramps(day, qse)),
    )
    if record != Overnight(qse=qse):
        yield record


def _ramps(day: NodalDay, qse: str) -> Iterator[Ramp]:
    for resource in sorted({run.resource for run in day.own(BasePoints, qse)}):
        points = day.ramped_points(qse, resource)
        if (seconds := day.clock.seconds - points[-1].second) <= FOLLOWING_SECONDS:
            yield Ramp(resource, seconds, last_ramp_origin(points), points[-1].mw)
