"""Whether one resource kept within the limits that it was given (6.10.7)."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from opday_events.instructions import InstructedService
from opday_events.market_time import INTERVAL_SECONDS
from opday_events.scores import Score
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.telemetry.series import Mask
from opday_projections.performance.zonal.minutes import (
    KW_PER_MW,
    MINUTE,
    Floats,
    first_whole,
    means,
    runs,
    trailing,
)
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.gaps import TELEMETRY
from opday_projections.queries.instructed import Span as Spell
from opday_projections.rulebook.zonal import performance

_LIMITING = (InstructedService.LBES, InstructedService.OOME, InstructedService.RMR)
UNIT_DISPATCH = Measure(
    "individual-dispatch",
    "6.10.7",
    "The most MW by which a minute's output lay beyond the instructed limits",
    Span.MONTH,
    performance.OCCASIONS_MARK,
)


def beyond_limits(output: Floats, low: Floats, high: Floats) -> Floats:
    """How far each minute's output lies outside its limits."""
    return np.maximum(0, np.maximum(low - output, output - high))


def unit_scores(watch: Watch, excused: Mask) -> Iterator[Score]:
    """One for each unbroken spell under instruction."""
    by_resource: dict[str, list[Spell]] = defaultdict(list)
    for span in watch.spans(*_LIMITING):
        if span.instruction.resource and span.instruction.level_mw is not None:
            by_resource[span.instruction.resource].append(span)
    for resource, spans in sorted(by_resource.items()):
        yield from _scores(watch, resource, spans, excused)


def _scores(watch: Watch, resource: str, spans: list[Spell], excused: Mask) -> Iterator[Score]:
    low, high = _limits(spans, len(excused), first_whole(int(watch.rules[performance.UNIT_TIME])))
    high[watch.day.minutes_of(_selling_spare(watch, resource))] = np.inf
    beyond = beyond_limits(means(watch.portfolio.reading("kw", resource)), low, high) / KW_PER_MW
    for first, last in runs(watch.day.minutes_of((span.start, span.end) for span in spans)):
        own = [span for span in spans if first <= span.start // MINUTE < last]
        due = watch.day.minutes_of([(first * MINUTE, last * MINUTE)]) & np.isfinite(low) & ~excused
        if due.any():
            known = beyond[due & ~np.isnan(beyond)]
            worst = float(known.max()) if len(known) else None
            yield UNIT_DISPATCH.on_occasion(
                watch.qse,
                min(span.start for span in own),
                worst,
                None if worst is None else worst <= float(watch.rules[performance.UNIT_TOLERANCE]),
                resource=resource,
                missing=watch.gap(f"telemetry for {resource}", due & np.isnan(beyond), TELEMETRY),
                sources=(span.instruction for span in own),
            )


def _selling_spare(watch: Watch, resource: str) -> Iterator[tuple[int, int]]:
    """When an RMR unit is above its level to give balancing energy, ramps included (6.5.9(9))."""
    for start, end, told in watch.spans(InstructedService.BES):
        if told.resource == resource:
            yield start - INTERVAL_SECONDS, end + INTERVAL_SECONDS


def _limits(spans: list[Spell], minutes: int, lead: int) -> tuple[Floats, Floats]:
    """In each minute the loosest limits of the lead time. Of two instructions the later holds."""
    low, high = np.full(minutes, -np.inf), np.full(minutes, np.inf)
    for start, end, told in sorted(spans, key=lambda span: (span.start, span.instruction.at)):
        whole = slice(first_whole(start), end // MINUTE)
        for limits, mw in ((low, told.low_mw), (high, told.high_mw)):
            limits[whole] = int(((told.level_mw or 0) if mw is None else mw) * KW_PER_MW)
    return trailing(low, lead, -np.inf).min(axis=1), trailing(high, lead, np.inf).max(axis=1)
