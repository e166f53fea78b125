"""A recorded day under other rules or with other facts: who would have gained, and who paid."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events import Fact, Topic, UnreadableEventError, decode, encode
from opday_events.audit import Seal
from opday_events.base import Solution
from opday_events.capacity import Plan
from opday_events.cutoffs import Cutoff
from opday_events.json_text import compact
from opday_events.ledger import Entry, Gap
from opday_events.metering import PublishedEnergyPrice
from opday_events.nodal.day_ahead_energy import DayAheadPrices
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.records import Lane, Record, lanes, route
from opday_events.replacement import PublishedReplacementPrice
from opday_events.rtc.prices import RealTimeMcpcs, RealTimePrices
from opday_events.rtc.sced import ScedLmps, ScedMcpcs, ScedResource
from opday_events.rulebook import Rulebook
from opday_events.stamping import name_unreadable, stamp_fact
from opday_events.topics import FACT_TOPICS, Stage
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.fold.day import DayFold
from opday_projections.engine.rules import Rules
from opday_projections.processors import PROCESSORS
from opday_projections.procurement.shares import history_day, shares
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import SetAsideError
from opday_services.driving.changed_facts import ChangedFacts
from opday_services.driving.other_errata import OtherErrata
from opday_services.errors import OpdayError
from opday_services.intake.designs import tables_of_another_design
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import Scenario
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.log.reading import require_day, view_day, view_of
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress, silent
from opday_services.reports.report import Rows

_COLUMNS = ("qse", "charge", "recorded", "alternative", "difference")
_NOTHING = rounded(0, CENTS)
_AMENDED = (Topic.REFERENCE, Topic.CARRY_INS, Topic.CONTRACTS)
_PUBLISHED: tuple[type[Fact], ...] = (
    *(PublishedAward, PublishedCapacityPrice, PublishedEnergyPrice, PublishedReplacementPrice),
    *(DayAheadPrices, ScedResource, ScedLmps, ScedMcpcs, RealTimePrices, RealTimeMcpcs),
)


class Change(NamedTuple):
    """One charge's total for a QSE or a fund, under each rulebook."""

    account: str
    charge: str
    recorded: Decimal
    alternative: Decimal
    difference: Decimal
    """Alternative less recorded: a QSE pays more, or is paid less, where this is positive."""


class Comparison(NamedTuple):
    """A day's latest run under both rulebooks. The QSEs' and funds' differences sum to zero."""

    run: str
    recorded: Rulebook
    alternative: Rulebook
    qses: list[Change]
    funds: list[Change]
    waiting: list[str]
    """The charges that lack input under either rulebook, and so are not complete."""

    def shown(self, qse: str, *, changed: bool) -> tuple[Rows, list[str]]:
        """The rows of one QSE or of all, and notices of what they leave out."""
        day = self.recorded.day
        notices = [
            f"{fund}, {charge}: {recorded} recorded, {alternative} alternative"
            for fund, charge, recorded, alternative, difference in self.funds
            if difference
        ]
        if charges := ", ".join(self.waiting):
            notices.append(
                f"{day}: some lines wait for missing input, and are left out of {charges}"
            )
        rows = [row for row in self.qses if qse in ("", row.account)]
        if qse and not rows:
            notices.append(f"No line names {qse}, in just that spelling, on {day}")
        return Rows(_COLUMNS, [row for row in rows if row.difference or not changed]), notices


def what_if(
    log: Log,
    day: date,
    choice: RuleChoice,
    progress: Progress = silent,
    changes: Scenario | None = None,
) -> Comparison:
    """Decide a day again from the same facts and cutoffs, but for `changes`. The log is only read.

    The choice may name errata beside switches. What there is to say of the changes is added to
    their notices.
    """
    require_day(log, day)
    book = view_day(log, day, [Topic.CARRY_INS, Topic.REFERENCE, Topic.PLANS, Topic.LEDGER]).book
    recorded, seal = book.get(Rulebook), book.get(Seal)
    if recorded is None or seal is None:
        raise OpdayError(f"{day} has not been settled, so there is nothing to compare with")
    alternative = choice.less_errata().applied(day, recorded)
    other_errata = OtherErrata(log, day, *choice.errata_for(recorded.design))
    other_errata.replaced[recorded.id] = [stamp_fact(alternative)]
    _require_comparable(book, Rules(recorded), Rules(alternative))
    run = f"settlement/{seal.run}"
    changed = ChangedFacts(log, day, changes, run) if changes else None
    with closing(SqliteLog(partitions=log.partitions)) as scratch:
        _copy_facts(log, scratch, day, other_errata, changed, progress)
        progress(f"Deciding {day} again", 0, None)
        _procure(log, scratch, day, changed.topics if changed else set())
        try:
            EmbeddedWorkers(scratch).finish(day)
        except SetAsideError as error:
            cause = error.failures[0].cause
            how = "from these facts" if changes else "under these rules"
            raise OpdayError(f"{day} cannot be decided {how}: {cause}") from error
        other = view_day(scratch, day, [Topic.LEDGER], run).book
        if changes and changed:
            changes.notices += tables_of_another_design(changes, {day: alternative})
            changes.notices += (*changed.rejections(other), *_published(scratch, day, changed))
    gaps = (gap for each in (book, other) for gap in each.all(Gap) if gap.run == seal.run)
    return Comparison(
        run=seal.run,
        recorded=recorded,
        alternative=alternative,
        qses=_changes(book, other, funds=False),
        funds=_changes(book, other, funds=True),
        waiting=sorted({gap.charge for gap in gaps}),
    )


def _require_comparable(book: Book, recorded: Rules, alternative: Rules) -> None:
    name = alternative.rulebook.name
    if alternative.design is not recorded.design:
        raise OpdayError(
            f"{book.day} was run under the {recorded.design} design, and {name} is"
            f" {alternative.design}. The two settle from different facts, so the day does not"
            f" hold what {name} needs"
        )
    for plan in book.all(Plan):
        was, would_be = (
            shares(book, rules, plan.period, plan.service).weights
            for rules in (recorded, alternative)
        )
        if was and not would_be:
            raise OpdayError(
                f"under these rules, the obligations for {book.day} {plan.period} follow the load"
                f" of {history_day(book.day, alternative)}, which had not been settled when"
                f" {book.day} opened"
            )


def _published(scratch: Log, day: date, changed: ChangedFacts) -> Iterator[str]:
    """A notice if something that markets clear from was changed, and a market may not heed it."""
    if all(fact.revisable for _, fact in changed.rows):
        return
    book = view_of(scratch, day, _PUBLISHED).book
    if tables := ", ".join(kind.table for kind in _PUBLISHED if book.all(kind)):
        yield (
            f"{day} has published awards or prices ({tables}). They come first, so wherever"
            " there is one, the changed facts do not move it"
        )


def _copy_facts(
    log: Log,
    scratch: Log,
    day: date,
    other: OtherErrata,
    changed: ChangedFacts | None,
    progress: Progress,
) -> None:
    """Bytes are copied in place, so that what was late or unreadable still is."""
    copied = 0
    refused = legacy_of(log, day).reasons  # some of which this release could read
    for lane, values, _ in log.read(day, lanes(FACT_TOPICS, log.partitions)):
        if refused:
            values = [v for v in values if name_unreadable(compact(v), lane.topic) not in refused]
        if changed:
            values = list(changed.among(lane, values))
        if lane.topic in _AMENDED:
            values = [each for value in values for each in _amended(value, lane, other, log)]
        scratch.append(Record(day, lane, "", value) for value in values)
        copied += len(values)
        progress(f"Copying {day}", copied, None)


def _amended(value: bytes, lane: Lane, other: OtherErrata, log: Log) -> Iterator[bytes]:
    try:
        event = decode(value)
    except UnreadableEventError:
        yield value
        return
    if isinstance(event, Cutoff):
        added = (each for fact in other.added[event.name] for each in route(fact, log.partitions))
        yield from (record.value for record in added if record.lane == lane)
    yield from map(encode, other.replaced[event.id]) if event.id in other.replaced else [value]


def _procure(log: Log, scratch: Log, day: date, changed: set[Topic]) -> None:
    """Offer procurement the recorded solutions, which it keeps wherever they are still feasible.

    Otherwise a rule that has nothing to do with commitment could be blamed for another optimum.
    But once a fact that it reads has changed, a feasible solution may not be the best any more.
    """
    fold = DayFold(
        PROCESSORS[Stage.PROCUREMENT], day, scratch.partitions, legacy=legacy_of(log, day)
    )
    if changed.isdisjoint(fold.processor.reads):
        recorded = view_day(log, day, [Topic.PROCUREMENT_AUDIT]).book
        fold.processor.book.solutions = {e.slot: e for e in recorded if isinstance(e, Solution)}
    for batch in scratch.read(day, fold.inputs):
        if steps := fold.feed(batch):
            scratch.append(record for step in steps for record in fold.records(step))


def _changes(recorded: Book, alternative: Book, *, funds: bool) -> list[Change]:
    totals: dict[tuple[str, str], list[Decimal]] = defaultdict(lambda: [_NOTHING, _NOTHING])
    for side, book in enumerate((recorded, alternative)):
        for entry in book.all(Entry):
            if entry.amount and bool(entry.fund) == funds:
                totals[entry.account, entry.charge][side] += entry.amount
    return [Change(*key, old, new, new - old) for key, (old, new) in sorted(totals.items())]
