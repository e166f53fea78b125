"""Whether replacement reserve and OOMC were available as purchased (6.10.8)."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from fractions import Fraction

from opday_events import Period
from opday_events.balancing import BidBreach, BidDuty
from opday_events.instructions import InstructedService
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second
from opday_events.qualification import Ability
from opday_events.replacement import CapacityCommitment, OutOfMeritAward, ReplacementAward
from opday_events.resources import ResourceKind
from opday_events.scores import Score, Undelivered
from opday_projections.engine.arithmetic import rounded
from opday_projections.performance.measure import SUM_PLACES, Measure, Span
from opday_projections.performance.telemetry.series import Series
from opday_projections.performance.zonal.minutes import KW_PER_MW
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.gaps import TELEMETRY, worded
from opday_projections.queries.instructed import Span as Spell
from opday_projections.rulebook.zonal import performance

AVAILABILITY = Measure(
    "replacement-availability",
    "6.10.8",
    "The percentage of its awarded intervals for which a resource was available",
    Span.MONTH,
    performance.OCCASIONS_MARK,
    (Ability.RPRS,),
)
REQUIRED_BIDS = Measure(
    "replacement-bids",
    "6.10.8",
    "The balancing energy that was bid in the worst hour, as a percentage of what was owed",
    Span.MONTH,
    performance.OCCASIONS_MARK,
    (Ability.RPRS,),
)


def part_provided(provided: Fraction, owed: Fraction) -> Fraction:
    """From 0 to 1."""
    return min(max(provided / owed, Fraction(0)), Fraction(1)) if owed else Fraction(1)


def _mean_kw(spans: Iterable[Spell]) -> dict[int, Fraction]:
    """By the first second of each interval, the mean of its upward instructions."""
    asked: dict[int, Fraction] = defaultdict(Fraction)
    for start, end, told in spans:
        if told.mw > 0:
            kw = Fraction(told.mw) * KW_PER_MW * (end - start) / INTERVAL_SECONDS
            asked[start - start % INTERVAL_SECONDS] += kw
    return dict(asked)


class _Unit:
    """A committed resource. It tells how much of it was available, or `None` if that is unknown."""

    def __init__(self, watch: Watch, name: str, zone: str) -> None:
        self._day, curves = watch.day, watch.orders.spans
        self._on_line, self._kw = watch.on_line(name), watch.portfolio.reading("kw", name)
        self._is_load = watch.orders.kinds.get(name) is ResourceKind.LOAD
        self._by_baseline = watch.rules.on(performance.PRR436)
        own = (spans for (_, _, resource), spans in curves.items() if resource == name)
        self._asked_kw = _mean_kw(span for spans in own for span in spans)
        self._zone_kw = _mean_kw(curves.get((InstructedService.BES, zone, ""), ()))

    def available(self, start: int, awarded_kw: Fraction) -> Fraction | None:
        """In the interval that begins at a second."""
        if not self._is_load:
            return self._closed_throughout(start)
        if start in self._asked_kw:  # it is off because it was told to be
            return self._fall(start, awarded_kw) if self._by_baseline else Fraction(1)
        if not self._by_baseline:
            closed = self._closed_throughout(start)
            return self._was_on_line(start) if closed == 0 else closed
        hour = start - start % HOUR_SECONDS
        intervals = range(hour, hour + HOUR_SECONDS, INTERVAL_SECONDS)
        if any(each in self._asked_kw for each in intervals):
            return Fraction(1)
        load = self._day.mean(self._kw, hour, hour + HOUR_SECONDS)
        if load is not None and load < awarded_kw and any(map(self._deployments, intervals)):
            load = self._undeployed_kw(start)
        return None if load is None else part_provided(load, awarded_kw)

    def _closed_throughout(self, start: int) -> Fraction | None:
        end = start + INTERVAL_SECONDS
        if self._on_line.mean(start, end) not in (None, 1):
            return Fraction(0)
        return self._day.mean(self._on_line, start, end)

    def _fall(self, start: int, awarded_kw: Fraction) -> Fraction | None:
        """PRR436: under instruction, the fall from the mean of the hour before."""
        baseline = self._baseline(self._kw, start, self._asked_kw)
        actual = self._day.mean(self._kw, start, start + INTERVAL_SECONDS)
        if baseline is None or actual is None:
            return None
        return part_provided(baseline - actual, min(awarded_kw, self._asked_kw[start]))

    def _deployments(self, start: int) -> list[int]:
        """The intervals whose Up energy in its zone, ramps included, reaches into this one.

        Its bid is deployed by an instruction to the portfolio, which names no resource (6.4.2(5)).
        """
        near = (start - INTERVAL_SECONDS, start, start + INTERVAL_SECONDS)
        return [each for each in near if each in self._zone_kw]

    def _was_on_line(self, start: int) -> Fraction | None:
        """A load that is off for its zone's deployment must have been on in the hour before."""
        if not (deployed := self._deployments(start)):
            return Fraction(0)
        on_line = self._baseline(self._on_line, deployed[0], self._zone_kw)
        return None if on_line is None else Fraction(on_line > 0)

    def _undeployed_kw(self, start: int) -> Fraction | None:
        """PRR436: its load, plus as much of its fall as its zone's deployment accounts for."""
        actual = self._day.mean(self._kw, start, start + INTERVAL_SECONDS)
        if actual is None or not (deployed := self._deployments(start)):
            return actual
        baseline = self._baseline(self._kw, deployed[0], self._zone_kw)
        if baseline is None:
            return None
        asked = max(self._zone_kw[each] for each in deployed)
        return max(actual, min(baseline, actual + asked))

    def _baseline(self, series: Series, start: int, asked: Container[int]) -> Fraction | None:
        """The mean of the four intervals before an unbroken run of instructions began."""
        while start - INTERVAL_SECONDS in asked:
            start -= INTERVAL_SECONDS
        return self._day.mean(series, start - HOUR_SECONDS, start)


def replacement_scores(watch: Watch) -> Iterator[Score | Undelivered]:
    """Each committed resource's availability, and the bids that the QSE owed for them all."""
    awards: list[CapacityCommitment] = [*watch.own(ReplacementAward)]
    if performance.must_be_on_line(watch.rules):
        awards += watch.own(OutOfMeritAward)
    by_resource: dict[str, dict[Period, list[CapacityCommitment]]] = defaultdict(dict)
    for award in sorted(awards, key=lambda award: (award.resource, award.period)):
        by_resource[award.resource].setdefault(award.period, []).append(award)
    for resource, by_hour in by_resource.items():
        yield from _availability(watch, resource, by_hour)
    if awards:
        yield _bids(watch, awards)


def _availability(
    watch: Watch, resource: str, awards: dict[Period, list[CapacityCommitment]]
) -> Iterator[Score | Undelivered]:
    unit, day = _Unit(watch, resource, awards[min(awards)][0].zone), watch.book.day
    parts: dict[Period, Fraction | None] = {}
    for hour, own in awards.items():
        kw = Fraction(sum(award.mw for award in own)) * KW_PER_MW
        found = {each: unit.available(first_second(day, each), kw) for each in hour.intervals}
        parts |= found
        lost = sum((1 - part for part in found.values() if part is not None), Fraction())
        if lost and performance.must_be_on_line(watch.rules):
            yield Undelivered(
                period=hour,
                qse=watch.qse,
                service=Ability.RPRS.value,
                resource=resource,
                share=rounded(lost / len(found), SUM_PLACES),
                sources=tuple(award.id for award in own),
            )
    known = [part for part in parts.values() if part is not None]
    unknown = [interval for interval, part in parts.items() if part is None]
    what = f"telemetry for {resource} from {unknown[0]}" if unknown else ""
    yield AVAILABILITY.on_occasion(
        watch.qse,
        first_second(day, min(awards)),
        float(100 * sum(known) / len(known)) if known else None,
        min(known) == 1 if known else None,
        resource=resource,
        missing=worded(watch.rules, what, [TELEMETRY]),
        sources=(award for own in awards.values() for award in own),
    )


def _bids(watch: Watch, awards: list[CapacityCommitment]) -> Score:
    owed = {(award.period, award.zone) for award in awards}
    breaches = [
        breach
        for breach in watch.own(BidBreach)
        if breach.duty is BidDuty.REPLACEMENT_RESERVE and (breach.period, breach.zone) in owed
    ]
    worst = min((100 * each.bid_mw / each.required_mw for each in breaches), default=100)
    second = first_second(watch.book.day, min(owed)[0])
    return REQUIRED_BIDS.on_occasion(watch.qse, second, worst, not breaches, sources=breaches)
