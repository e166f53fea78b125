"""Posts each hour's metered load, so that later days need not read this one's meters (6.3.1(1))."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from decimal import Decimal

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.load_history import EnergyTable, HourlyEnergy, LoadSummary
from opday_events.metering import MeterKind, MeterReading
from opday_events.resources import Resource, ResourceKind
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.settlement.inputs import Inputs, MissingInputError


def next_summary(book: Book, run: str) -> LoadSummary | None:
    """The hours that no earlier run summed up, and for which no load reading is missing."""
    done = {hour for summary in book.all(LoadSummary) for hour in summary.table.hours}
    waiting = sorted({interval.whole_hour for interval in book.periods(MeterReading)} - done)
    if not waiting:
        return None
    inputs = Inputs(book)
    hours = tuple(hour for hour in waiting if _has_load(inputs, hour))
    table = EnergyTable(book.day, hours, tuple(_rows(book, hours)))
    return LoadSummary(run=run, table=table) if hours else None


def _has_load(inputs: Inputs, hour: Period) -> bool:
    try:
        return bool(inputs.loads(hour))
    except MissingInputError:
        return False


def _rows(book: Book, hours: Collection[Period]) -> Iterator[HourlyEnergy]:
    renewables = {r.resource for r in book.all(Resource) if r.kind is ResourceKind.RENEWABLE}
    sums: dict[tuple[str, str, bool], dict[Period, Decimal]]
    sums = defaultdict(lambda: defaultdict(Decimal))
    for hour in hours:
        for interval in hour.intervals:
            for reading in book.during(MeterReading, interval):
                generates = reading.kind is not MeterKind.LOAD
                if not generates or reading.resource in renewables:
                    sums[reading.qse, reading.resource, generates][hour] += reading.mwh
    for (qse, name, renewable), mwh in sorted(sums.items()):
        yield HourlyEnergy(qse, tuple(mwh[hour] for hour in hours), name, renewable)


def _post(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    if summary := next_summary(book, cutoff.label):
        yield summary


LOAD_SUMMARY = Duty(_post, at=(Kind.SETTLEMENT,), turn=10)
