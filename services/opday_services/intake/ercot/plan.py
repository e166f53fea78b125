"""NP4-33-CD, the day-ahead Ancillary Service Plan."""

from collections.abc import Iterable, Iterator

from opday_events.capacity import Plan
from opday_events.units import Megawatts
from opday_services.intake.ercot.products import whole_service, with_a_service
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.headings import EACH_SERVICE, ISSUED, SERVICE, Heading
from opday_services.intake.importing.report import Remarks, Report
from opday_services.intake.importing.shape import Shape, Step

_MW = Heading("quantity")
_TITLE = "the Ancillary Service Plan"
# Only the spelling of its service tells the plan from NP4-532-CD, the MW that were sold.
_BY_ROW = Shape(_TITLE, Step.HOUR, (Heading("ancillary type"), _MW), uses=(SERVICE, ISSUED))
_BY_COLUMN = Shape(_TITLE, Step.HOUR, (EACH_SERVICE, ISSUED))
"""As gridstatus has it. Only its time of publication tells it from a year's MCPCs."""


def _read(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    for extract in extracts:
        if mw := extract.column(_MW):
            rows = with_a_service(extract).filled(mw)
            service = rows.values(rows.column(SERVICE), whole_service)
            yield from rows.facts(Plan, mw, service=service, mw=rows.figures(mw, Megawatts))
        for mw in extract.family(EACH_SERVICE):
            rows = extract.without(~extract.is_filled(mw), f"its {mw} is empty")
            service = rows.same(whole_service(mw))
            yield from rows.facts(Plan, mw, service=service, mw=rows.figures(mw, Megawatts))


PLAN = Report("NP4-33-CD", _TITLE, (_BY_ROW, _BY_COLUMN), _read)
