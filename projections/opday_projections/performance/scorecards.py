"""Monthly and quarterly scorecards: the day's scores, added to those carried in (6.10.12)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date, timedelta

from msgspec.structs import replace

from opday_events import Decision, Topic
from opday_events.cutoffs import Cutoff, Kind
from opday_events.scores import EarlierScorecards, Score, Scorecard, Tally
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import Span, measures
from opday_projections.queries.latest_run import (
    last_settled_days,
    of_last_settled_day,
    of_latest_run,
)


def _add_up(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    carried = book.get(EarlierScorecards)
    cards = {card.qse: card for card in carried.cards} if carried else {}
    scores: dict[str, list[Score]] = defaultdict(list)
    for score in of_latest_run(book, Score):
        if score.measure in measures() and measures()[score.measure].span:
            scores[score.qse].append(score)
    for qse in sorted(cards.keys() | scores.keys()):
        card = _closed(rules, cards.get(qse, Scorecard(qse=qse)), book.day)
        card = replace(card, tallies=_added(card.tallies, scores[qse], book.day))
        sources = (carried.id,) if carried else ()
        yield from (_to_date(rules, qse, tally, sources) for tally in card.tallies)
        card = _closed(rules, card, book.day + timedelta(days=1))
        if card.tallies or card.failed_months:
            yield card


def _span(measure: str) -> Span:
    return measures()[measure].span or Span.MONTH


def _added(tallies: Iterable[Tally], scores: Iterable[Score], day: date) -> tuple[Tally, ...]:
    running = {(tally.measure, tally.resource): tally for tally in tallies}
    with_gaps = set()
    for score in scores:
        key = score.measure, score.resource
        tally = running.get(key) or Tally(*key, _span(score.measure).start(day))
        first_gap = bool(score.missing) and key not in with_gaps
        if first_gap:
            with_gaps.add(key)
        running[key] = replace(
            tally,
            counted=tally.counted + score.counted,
            met=tally.met + score.met,
            total=tally.total + score.total,
            days_with_gaps=tally.days_with_gaps + first_gap,
        )
    return tuple(running[key] for key in sorted(running))


def _to_date(rules: Rules, qse: str, tally: Tally, sources: tuple[str, ...]) -> Score:
    gaps = tally.days_with_gaps
    score = measures()[tally.measure].over_periods(
        rules,
        qse,
        tally.counted,
        tally.met,
        total=tally.total,
        resource=tally.resource,
        missing=f"input on {gaps} of the days since {tally.since}" if gaps else "",
    )
    name = tally.measure + _span(tally.measure).suffix
    return replace(score, measure=name, sources=sources)


def _closed(rules: Rules, card: Scorecard, day: date) -> Scorecard:
    """The card as a day begins. Each span that is over lengthens a run of failures, or ends it."""
    running, verdicts = [], defaultdict(list)
    for tally in card.tallies:
        if tally.since == _span(tally.measure).start(day):
            running.append(tally)
            continue
        _, passed = measures()[tally.measure].verdict(rules, tally.counted, tally.met, tally.total)
        if passed is not None:
            verdicts[tally.measure].append(passed)
    failed = dict(card.failed_months)
    for measure, passes in verdicts.items():
        failed[measure] = 0 if all(passes) else failed.get(measure, 0) + _span(measure)
    months = {measure: failed[measure] for measure in sorted(failed) if failed[measure]}
    return Scorecard(qse=card.qse, tallies=tuple(running), failed_months=months)


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierScorecards:
    return EarlierScorecards(day=day, cards=of_last_settled_day(sources, Scorecard))


SCORECARDS = Duty(_add_up, at=(Kind.SETTLEMENT,), turn=80)
EARLIER_SCORECARDS = Carrier(
    kind=EarlierScorecards,
    before=Kind.SETTLEMENT,
    sources=last_settled_days,
    topics=(Topic.PERFORMANCE_AUDIT,),
    gather=_gather,
)
