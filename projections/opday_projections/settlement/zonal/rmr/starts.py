"""Whether an RMR unit earned the start that it was told to make (6.8.3.5)."""

from collections.abc import Iterator

from opday_events import Event, Period
from opday_events.calls import Recall
from opday_events.contracts import RmrContract
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.metering import MeterKind, MeterReading
from opday_projections.engine.errata import Erratum
from opday_projections.queries.instructed import spans
from opday_projections.settlement.inputs import Meter
from opday_projections.settlement.worksheet import Worksheet

START_EARNED = Erratum(
    "rmr-start-earned",
    "6.8.3.5",
    "An RMR start is paid only if the unit then ran, or the operator recalled it",
    resettles=True,
)


def proof_of_start(sheet: Worksheet, unit: RmrContract, interval: Period) -> Event | None:
    """A reading above zero before the call's last hour is out (1), or else a recall (2)."""
    book, meter = sheet.book, Meter(unit.qse, unit.zone, MeterKind.GENERATION)
    run = dict(_run_from(sheet, unit, interval))
    for each in run:
        reading = book.get(MeterReading, each, *meter, unit.resource)
        if reading and reading.mwh > 0:
            return reading
    for latest in filter(None, run.values()):
        for cause in map(book.find, latest.sources):
            if isinstance(cause, Recall):
                return cause
    for each, told in run.items():
        if told and spans(book, told):  # it is not known to have stood still until these are read
            sheet.inputs.resource_metered("MR", each, meter, unit.resource)
    return None


def _run_from(
    sheet: Worksheet, unit: RmrContract, first: Period
) -> Iterator[tuple[Period, Instruction | None]]:
    """Each interval with its instruction, to the next start or the end of the last hour called."""
    book, day, last_hour = sheet.book, intervals(sheet.book.day), first.whole_hour
    for each in day[day.index(first) :]:
        told = book.get(
            Instruction, each, InstructedService.RMR, unit.qse, unit.zone, unit.resource
        )
        held = spans(book, told) if told else []
        starts_again = each != first and any(span.instruction.start for span in held)
        if starts_again or (told is None and each.whole_hour != last_hour):
            return
        last_hour = each.whole_hour if held else last_hour
        yield each, told
