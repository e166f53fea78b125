"""Adds the day's tests and failures to each QSE's record, for later days to act on."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta

from opday_events import Topic
from opday_events.cutoffs import Cutoff, Kind
from opday_events.qualification import (
    Ability,
    EarlierRecords,
    Finding,
    QualificationRecord,
    QualificationTest,
    SeasonRun,
)
from opday_events.rulebook import Design
from opday_events.scores import EarlierScorecards, Score, Scorecard
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, across_designs
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import measures
from opday_projections.performance.zonal.monitoring.up_load import UP_LOAD
from opday_projections.performance.zonal.qualifying.actual_events import renewals
from opday_projections.performance.zonal.qualifying.seasons import season_runs
from opday_projections.performance.zonal.watch import Day, Watch
from opday_projections.queries.findings import prevailing
from opday_projections.queries.latest_run import (
    last_settled_days,
    of_last_settled_day,
    of_latest_run,
)
from opday_projections.rulebook.earlier_days import ACROSS_DESIGNS
from opday_projections.rulebook.zonal import performance

_INCLUDES = {
    Ability.LINE_ENERGIZING: (Ability.BASIC_STARTING,),
    Ability.LOAD_CARRYING: (Ability.BASIC_STARTING, Ability.LINE_ENERGIZING),
}
"""The Black Start tests that are made in the course of another (6.10.3.6(2))."""


def _record(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[QualificationRecord]:
    carried, day = book.get(EarlierRecords), Day(book, rules)
    earlier = {record.qse: record for record in carried.records} if carried else {}
    cards = {card.qse: card for card in of_latest_run(book, Scorecard)}
    qses = {*earlier, *cards, *day.by_qse(TelemetryCoverage), *day.by_qse(QualificationTest)}
    for qse in filter(book.decides_for, sorted(qses - {""})):
        watch, old = Watch(day, qse), earlier.get(qse, QualificationRecord(qse=qse))
        scores = [score for score in watch.own(Score) if score.cutoff == cutoff.name]
        record = _updated(watch, old, scores, cards.get(qse))
        if record.findings or record.runs:
            yield record


def _updated(
    watch: Watch, old: QualificationRecord, scores: Sequence[Score], card: Scorecard | None
) -> QualificationRecord:
    today = watch.book.day
    found = [*old.findings, *renewals(watch, scores), *_from_tests(watch.book, scores)]
    failures = [each for each in old.up_load_failures if each.year == today.year]
    if any(_disqualifies_up_load(watch.rules, score) for score in scores):
        failures.append(today)
        found.append(_up_load_finding(watch.rules, today, len(failures)))
    found += _from_scorecard(watch, card) if card else ()
    seasonal = list(season_runs(watch, old.runs, found))
    latest: dict[tuple[Ability, str], Finding] = {}
    for finding in (*found, *(each for each in seasonal if isinstance(each, Finding))):
        key = finding.ability, finding.resource
        latest[key] = prevailing(latest.get(key), finding)
    return QualificationRecord(
        qse=watch.qse,
        findings=tuple(latest[key] for key in sorted(latest)),
        runs=tuple(each for each in seasonal if isinstance(each, SeasonRun)),
        up_load_failures=tuple(failures),
    )


def _from_tests(book: Book, scores: Sequence[Score]) -> Iterator[Finding]:
    """The day's last test of each ability decides. A capability is whatever the test showed."""
    last: dict[tuple[Ability, str], tuple[QualificationTest, Score]] = {}
    for score in scores:
        test = book.find(score.sources[0]) if score.sources else None
        if isinstance(test, QualificationTest) and score.passed is not None:
            last[test.ability, test.resource] = test, score
    for (ability, resource), (test, score) in last.items():
        if ability is Ability.CAPABILITY and score.value is not None:
            yield Finding(ability, resource, book.day, True, max(score.value, ZERO))
        elif score.passed:
            yield Finding(ability, resource, book.day, True, test.mw or None)
            yield from (Finding(a, resource, book.day, True) for a in _INCLUDES.get(ability, ()))
        else:
            yield Finding(ability, resource, book.day, False, reason="it failed a test")


def _disqualifies_up_load(rules: Rules, score: Score) -> bool:
    measured = score.measure == UP_LOAD.name and score.value is not None
    return measured and (score.value or 0) < rules[performance.UP_LOAD_LEAST]


def _up_load_finding(rules: Rules, today: date, failures: int) -> Finding:
    reason = f"its load fell by under {rules[performance.UP_LOAD_LEAST]}% of its signal"
    waits = failures >= rules[performance.UP_LOAD_FAILURES]
    days = min(int(rules[performance.UP_LOAD_WAIT]), (date.max - today).days)
    retest_from = today + timedelta(days=days) if waits else None
    return Finding(Ability.BUL, "", today, False, reason=reason, retest_from=retest_from)


def _from_scorecard(watch: Watch, card: Scorecard) -> Iterator[Finding]:
    """6.10.12: a run of failed months that has reached the limit, and grew this day."""
    limit = watch.rules[performance.MONTHS_TO_DISQUALIFY]
    carried = watch.book.get(EarlierScorecards)
    earlier = (each for each in (carried.cards if carried else ()) if each.qse == watch.qse)
    before = next((each.failed_months for each in earlier), {})
    for measure, months in card.failed_months.items():
        if 0 < limit <= months and months > before.get(measure, 0):
            reason = f"it failed {measure} for {months} months in a row"
            for ability in measures()[measure].at_stake:
                yield Finding(ability, "", watch.book.day, False, reason=reason)


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierRecords:
    return EarlierRecords(day=day, records=of_last_settled_day(sources, QualificationRecord))


RECORDS = Duty(_record, at=(Kind.SETTLEMENT,), turn=90)
EARLIER_RECORDS = Carrier(
    kind=EarlierRecords,
    before=Kind.SETTLEMENT,
    sources=last_settled_days,
    topics=(Topic.PERFORMANCE_AUDIT,),
    gather=_gather,
)
LASTING_RECORDS = across_designs(EARLIER_RECORDS, Design.ZONAL, ACROSS_DESIGNS)
