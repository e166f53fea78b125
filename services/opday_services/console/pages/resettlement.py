"""What resettling the day would post."""

from datetime import date
from functools import partial

from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.pages.statement import total
from opday_services.console.reader import DayReader
from opday_services.console.tables import Table, dollars
from opday_services.deciding.protocol import SetAsideError
from opday_services.driving.resettling import Resettlement
from opday_services.gateway.reading.reader import Reader

_TITLE = "Resettlement"
_LEAD = (
    "What the command resettle would post, for corrections, errata and changes to earlier days."
    " Nothing is written. A QSE pays more where the difference is positive."
)
_MOST_DAYS = 31


def resettlement(reader: DayReader, asked: Asked) -> Content:
    """A dry run of this day, or of the days from this one through a later one."""
    if not reader.is_auditor:
        why = "A dry run settles for every QSE, so it is for auditors."
        return Content(_TITLE, _LEAD, panels=[Panel("Differences", empty=why)])
    if not reader.runs:
        why = "The day has not been settled, so there is nothing to resettle."
        return Content(_TITLE, _LEAD, panels=[Panel("Differences", empty=why)])
    later = [day for day in reader.days if day >= reader.day][:_MOST_DAYS]
    through = choose(asked, "through", "Through", later, reader.day)
    last = date.fromisoformat(through.chosen)
    job = partial(Reader.dry_run, through=last)
    # Unlike a what-if's, this result moves with other days.
    found = reader.worked_out((_TITLE, reader.progress_through(last)), job)
    if found is None:
        return Content(_TITLE, _LEAD, working=True)
    table = Table(("Day", "Run", "QSE", "Charge", "Difference"), found.postings).paged(asked)
    panels = [Panel("Differences", "$", table=table, empty="No QSE's amounts would change.")]
    if notices := [*(str(SetAsideError(each)) for each in found.failures), *found.notices]:
        panels.append(Panel("Notices", table=Table(("Notice",), [(each,) for each in notices])))
    return Content(_TITLE, _LEAD, form=Form([through]), figures=_figures(found), panels=panels)


def _figures(found: Resettlement) -> list[Figure]:
    differences = [each.difference for each in found.postings]
    return [
        Figure("Days changed", len({each.day for each in found.postings})),
        Figure("Increases", dollars(total(each for each in differences if each > 0))),
        Figure("Decreases", dollars(total(each for each in differences if each < 0))),
    ]
