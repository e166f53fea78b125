"""Which reports a day offers."""

from datetime import date

from opday_events import Topic
from opday_events.rulebook import Design
from opday_services.log.protocol import Log
from opday_services.log.reading import require_day, view_day
from opday_services.reports.report import Rows, design_of, grouped, reports


def offered_on(log: Log, day: date) -> Rows:
    """The reports of a day's design, group by group."""
    require_day(log, day)
    offered = (each for own in grouped(_design(log, day)).values() for each in own)
    return Rows(("group", "name", "summary"), [(e.group, e.name, e.summary) for e in offered])


def why_not_offered(name: str, log: Log, day: date) -> str:
    """Says so if a report is another design's."""
    report, design = reports()[name], _design(log, day)
    if design is None or design in report.designs:
        return ""
    return f"{day} has the {design} design, and {name} is only for: {report.only_under}"


def _design(log: Log, day: date) -> Design | None:
    return design_of(view_day(log, day, [Topic.REFERENCE]).book)
