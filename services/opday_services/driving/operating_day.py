"""One operating day, as whoever publishes its facts and writes its cutoffs sees it."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import chain

from opday_events import Fact, Topic, cutoffs
from opday_events.base import Standing
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.records import Lane, lanes, route
from opday_events.rulebook import Rulebook
from opday_events.stamping import content, stamp_cutoff, stamp_fact
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.book import Book
from opday_projections.engine.errata import adopted, adoption, errata
from opday_projections.engine.fold.view import DayView
from opday_projections.procurement.announcing import ANNOUNCED_MARKETS, ClosingTime, announcements
from opday_projections.rulebook.catalogue import rulebook
from opday_projections.rulebook.earlier_days import INHERITED_CONTRACTS
from opday_services.deciding.protocol import Workers
from opday_services.driving.calls import Calls, request_of
from opday_services.driving.carrying import carry_ins
from opday_services.driving.inheriting import REVISABLE, Heir, hand_on, origins_of_copies
from opday_services.driving.repeated_scans import RepeatedScans
from opday_services.driving.staleness import stale_days
from opday_services.errors import OpdayError
from opday_services.log.legacy import legacy_of
from opday_services.log.protocol import Log
from opday_services.progress import Progress, silent

_FOLLOWED = tuple(topic for topic in Topic if topic not in (Topic.TELEMETRY, Topic.LEDGER))
_COPIED_TO = tuple(topic for topic in FACT_TOPICS if topic is not Topic.CONTROL)


class OperatingDay:
    """Publishes facts and cutoffs. Everything it does can be done again, and then changes nothing.

    So a command that was killed midway is finished by running it again.
    """

    def __init__(
        self,
        log: Log,
        workers: Workers,
        day: date,
        *,
        on_the_clock: bool = False,
        closing_time: ClosingTime = lambda cutoff: cutoff.at,
    ) -> None:
        self.log, self.day = log, day
        self.view = DayView(day, legacy=legacy_of(log, day))
        self._workers, self._on_the_clock = workers, on_the_clock
        self._closing_time = closing_time
        self._positions: dict[Lane, int] = {}
        self._repeats = RepeatedScans(log, day)
        self._copied = 0
        """How many of the control topic's cutoffs are known to be in every lane of facts."""
        self.catch_up((*_FOLLOWED, Topic.TELEMETRY))

    @property
    def book(self) -> Book:
        """The day's facts and decisions so far, apart from telemetry and the ledger."""
        return self.view.book

    @property
    def is_live(self) -> bool:
        """Whether the wall clock has written any of its cutoffs, and so writes the rest."""
        return any(cutoff.live for cutoff in self.view.cutoffs.values())

    @property
    def runs(self) -> list[str]:
        """The settlement runs so far."""
        return [each.label for each in self.view.cutoffs.values() if each.kind is Kind.SETTLEMENT]

    def catch_up(self, topics: Sequence[Topic] = _FOLLOWED) -> None:
        """Read what has been written since the last look, and finish any half-written cutoff."""
        self._read(topics)
        self._copy_cutoffs()

    def publish(self, facts: Iterable[Fact]) -> list[Fact]:
        """Write the facts that are new or changed, one for each subject, and return them."""
        fresh = [stamped for fact in facts if (stamped := self._if_new(fact))]
        if fresh:
            self.log.append(each for fact in fresh for each in route(fact, self.log.partitions))
            self.catch_up()
        if any(isinstance(fact, Standing) for fact in fresh):
            hand_on(self.log, self.day)
        return fresh

    def announce(self) -> list[Fact]:
        """Write what is new of the markets that take bids, once the day has begun to open."""
        if ANNOUNCED_MARKETS.name not in adopted(self.book):
            return []
        return self.publish(announcements(self.book, self._closing_time))

    def cut(self, cutoff: Cutoff) -> None:
        """Write a cutoff, after its carry-ins, unless the day has it already."""
        if cutoff.name in self.view.cutoffs:
            return
        if self.is_live and not self._on_the_clock and Kind.CLOSE not in self.view.cutoffs:
            raise OpdayError(
                f"{self.day} is live, so only `opday timeline` moves it on;"
                " it will act on the facts that were published"
            )
        if cutoff.kind is not Kind.OPEN:
            self.cut(cutoffs.opening(self.day))
        else:
            usual = [] if self.book.get(Rulebook) else [rulebook(self.day)]
            self.publish([*usual, adoption(self.book, errata())])
        carried = list(carry_ins(self.log, self._workers, self.view, cutoff))
        self._inherit(cutoff)
        self.publish(carried)
        self.announce()
        self.log.append([next(route(stamp_cutoff(cutoff), self.log.partitions))])
        self._read((Topic.CONTROL,))
        self._copy_cutoffs(own=cutoff.name)

    def step(self, cutoff: Cutoff) -> None:
        """Write a cutoff, and wait for its decisions."""
        self.cut(cutoff)
        self._workers.finish(self.day)
        self.catch_up()

    def agenda(self) -> list[Cutoff]:
        """The cutoffs that the day's facts call for and that it can still have, in order."""
        if Kind.CLOSE in self.view.cutoffs:
            return []
        fixed = cutoffs.opening(self.day), cutoffs.market(self.day, DAY_AHEAD)
        # A request is kept even once it is rejected, so that a run that resumes has the same ones.
        heard = (event for event in self.book if isinstance(event, Fact))
        facts = (fact for fact in heard if not self.book.is_rejected(fact) or request_of(fact))
        called = chain.from_iterable(map(Calls().of, facts))
        due = {cutoff.name: cutoff for cutoff in (*fixed, *called, cutoffs.closing(self.day))}
        waiting = (cutoff for name, cutoff in due.items() if name not in self.view.cutoffs)
        return sorted(waiting, key=lambda cutoff: cutoff.order)

    def settle(self, progress: Progress = silent) -> None:
        """Step through what is left of the day, and make a settlement run if one is owed."""
        agenda = self.agenda()
        for done, cutoff in enumerate(agenda):
            progress(f"Running {self.day}", done, len(agenda) + 1)
            self.step(cutoff)
        self.catch_up((*_FOLLOWED, Topic.TELEMETRY))
        is_owed = not self.runs or self.view.has_unsettled_facts
        if is_owed or stale_days(self.log, [self.day]):
            self.cut(self.next_run())
        elif self.view.has_unanswered_facts:
            self.cut(self.next_review())
        self._workers.finish(self.day)
        self._workers.forget(self.day)
        self.catch_up()

    def next_run(self) -> Cutoff:
        """The day's next settlement run, at the date that its rules give it."""
        rulebook = self.book.get(Rulebook)
        days = rulebook.design.run_days if rulebook else cutoffs.RUN_DAYS
        return cutoffs.settlement(self.day, len(self.runs), days)

    def next_review(self) -> Cutoff:
        """The cutoff that would answer the late and unreadable facts that have come in."""
        written = self.view.cutoffs.values()
        reviews = sum(each.kind is Kind.REVIEW for each in written)
        return cutoffs.review(self.day, reviews + 1, max(each.at for each in written))

    def _inherit(self, cutoff: Cutoff) -> None:
        if cutoff.kind is Kind.OPEN:
            heir = Heir(self.log, self.day)
            heir.take(heir.offered(self.log.days()))
        elif cutoff.kind is Kind.SETTLEMENT:
            hand_on(self.log, self.day)  # whoever wrote the facts may have died before doing so
            if INHERITED_CONTRACTS.name in adopted(self.book):
                heir = Heir(self.log, self.day, REVISABLE)
                heir.take(heir.offered(self.log.days()), settling=True)
        else:
            return
        self.catch_up()

    def _if_new(self, fact: Fact) -> Fact | None:
        if fact.day != self.day:
            raise ValueError(f"a fact for {fact.day} cannot go into {self.day}")
        stamped = stamp_fact(fact)
        history = self.book.history(type(fact), *stamped.identity)
        if not history:
            return stamped
        known = history[-1], self.book.get(type(fact), *stamped.identity)
        is_known = any(each is not None and content(each) == content(stamped) for each in known)
        # To state an inherited contract makes it the day's own, which no earlier day overrules.
        if is_known and not (
            isinstance(fact, REVISABLE) and history[-1].id in origins_of_copies(self.book)
        ):
            return None
        return stamp_fact(fact, supersedes=history[-1].id)

    def _read(self, topics: Sequence[Topic]) -> None:
        for batch in self.log.read(self.day, lanes(topics, self.log.partitions), self._positions):
            self._positions[batch.lane] = batch.position
            is_telemetry = batch.lane.topic is Topic.TELEMETRY
            self.view.feed(self._repeats.dropped_from(batch) if is_telemetry else batch)

    def _copy_cutoffs(self, own: str = "") -> None:
        """Copy the control topic's new cutoffs, in its order, into each lane that lacks them.

        Their writer may have died, and its last write may land at any time, even after ours began.
        """
        fresh = list(self.view.cutoffs.values())[self._copied :]
        others = _COPIED_TO if any(cutoff.name != own for cutoff in fresh) else ()
        self._read(others)
        for cutoff in fresh:
            copies = route(cutoff, self.log.partitions)
            if missing := [each for each in copies if not self.view.has_passed(each.lane, cutoff)]:
                self.log.append(missing)
        self._copied += len(fresh)
        self._read(others)
