"""Whether a generator was on line for the OOMC that was called in the Operating Period (6.10.8)."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from opday_events import Period
from opday_events.instructions import InstructedService
from opday_events.resources import ResourceKind
from opday_events.scores import Undelivered
from opday_projections.engine.arithmetic import rounded
from opday_projections.engine.errata import Erratum
from opday_projections.performance.measure import SUM_PLACES
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.committed_capacity import commitments
from opday_projections.queries.instructed import Span
from opday_projections.rulebook.zonal.performance import must_be_on_line

CALLED_ON_LINE = Erratum(
    "oomc-call-on-line",
    "6.10.8",
    "Where an award of OOMC earns nothing off line, neither does a call in the Operating Period",
    resettles=True,
)


def off_line_while_called(watch: Watch) -> Iterator[Undelivered]:
    """The part of each hour's calls that was off line. An hour with an award is judged by that."""
    if not (watch.rules.has(CALLED_ON_LINE) and must_be_on_line(watch.rules)):
        return
    called: dict[tuple[str, Period], list[Span]] = defaultdict(list)
    for span in watch.spans(InstructedService.OOMC):
        name, hour = span.instruction.resource, span.instruction.period.whole_hour
        is_awarded = any(award.resource == name for award in commitments(watch.book, hour))
        if not is_awarded and watch.orders.kinds.get(name) is not ResourceKind.LOAD:
            called[name, hour].append(span)
    for (name, hour), own in sorted(called.items()):
        on_line = watch.on_line(name)
        off = [span for span in own if on_line.mean(span.start, span.end) not in (None, 1)]
        if lost := _mw_seconds(off):
            yield Undelivered(
                period=hour,
                qse=watch.qse,
                service=InstructedService.OOMC.value,
                resource=name,
                share=rounded(lost / _mw_seconds(own), SUM_PLACES),
                sources=tuple(span.instruction.id for span in off),
            )


def _mw_seconds(spans: list[Span]) -> Fraction:
    parts = (Fraction(told.level_mw or 0) * (end - start) for start, end, told in spans)
    return sum(parts, Fraction())
