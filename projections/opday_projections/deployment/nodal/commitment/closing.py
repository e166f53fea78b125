"""Records how each resource stands as the day closes, for the next day's starts and runs."""

from collections import defaultdict
from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import hours, seconds_in
from opday_events.nodal.commitments import DecommitmentAnswer, RucCommitment, RucDecommitment
from opday_events.nodal.midnight import ClosingStatuses, MidnightStatus
from opday_events.nodal.real_time import StatusChange
from opday_events.nodal.snapshots import ADJUSTED
from opday_projections.deployment.nodal.quick_start.decommitment import open_run
from opday_projections.deployment.nodal.quick_start.timeline import timelines
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.breakers import at_midnight, closing_breaker
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import is_self_committed, plans_at


def _close(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    end, before, committed = seconds_in(book.day), at_midnight(book), _committed(book, rules)
    statuses = defaultdict(list)
    owners = {name: each.qse for name, each in before.items() if each.breaker}
    for status in sorted(book.all(StatusChange), key=lambda each: each.second):
        statuses[status.resource].append(status)
        owners[status.resource] = status.qse
    runs = {each.unit.resource: open_run(book, each, end) for each in timelines(book, rules, end)}
    closing = tuple(
        MidnightStatus(
            qse=qse,
            resource=name,
            breaker=closing_breaker(statuses[name], before.get(name), end),
            committed=name in committed,
            run=runs.get(name),
        )
        for name, qse in sorted((owners | committed).items())
    )
    if closing:
        yield ClosingStatuses(statuses=closing)


def _committed(book: Book, rules: Rules) -> dict[str, str]:
    """Each resource that was committed for the last hour, and its QSE."""
    hour = hours(book.day)[-1]
    gone = {each.resource for each in book.during(RucDecommitment, hour)}
    gone |= {each.resource for each in book.during(DecommitmentAnswer, hour) if each.approved}
    planned = {
        name: plan.qse
        for name, plan in plans_at(book, hour, ADJUSTED).items()
        if name not in gone and is_self_committed(plan, parameters_of(book, name), rules)
    }
    return planned | {each.resource: each.qse for each in book.during(RucCommitment, hour)}


CLOSING = Duty(_close, at=(Kind.CLOSE,), turn=10)
