"""How QSEs performed (6.10)."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.market_time import time_of_day
from opday_events.qualification import Certificate, FindingsInForce, Revocation
from opday_events.resources import Resource
from opday_events.scores import Score
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.queries.findings import expiry, lapse, latest_finding
from opday_projections.queries.latest_run import of_latest_run
from opday_services.reports.report import Cell, Group, Query, Report


def _performance(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for score in of_latest_run(book, Score):
        yield (
            book.day,
            score.qse or None,
            score.resource or None,
            score.measure,
            score.value,
            score.passed,
            None if score.second is None else time_of_day(book.day, score.second),
            score.counted,
            score.met,
            score.missing or None,
        )


def _qualifications(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    rulings = (*book.all(Certificate), *book.all(Revocation))
    subjects = {(each.qse, each.resource, each.ability) for each in rulings}
    carried = book.get(FindingsInForce)
    for holder, findings in carried.findings.items() if carried else ():
        for finding in findings:
            unit = book.get(Resource, finding.resource)
            qse = unit.qse if unit else "" if finding.resource else holder
            subjects.add((qse, finding.resource, finding.ability))
    for qse, resource, ability in sorted(subjects):
        if found := latest_finding(book, qse, ability, resource):
            cause, expires = lapse(found, book.day), expiry(found) if found.passed else None
            about = book.day, qse or None, resource or None, ability.value
            yield *about, not cause, found.day, expires, found.mw, cause or found.reason or None


PERFORMANCE = Report(
    "performance",
    "Each score of the day, and of the month or quarter so far",
    ("day", "qse", "resource", "measure", "value", "passed", "time", "counted", "met", "missing"),
    (Topic.SCORES,),
    _performance,
    Audience.OPERATOR,
    options=("run",),
    group=Group.PERFORMANCE,
)
QUALIFICATIONS = Report(
    "qualifications",
    "Each test and revocation that holds on the day, and when it expires",
    ("day", "qse", "resource", "ability", "qualified", "since", "expires", "mw", "reason"),
    (Topic.REFERENCE, Topic.CARRY_INS),
    _qualifications,
    Audience.OPERATOR,
    group=Group.PERFORMANCE,
)
