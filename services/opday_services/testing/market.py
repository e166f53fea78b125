"""A market that a test gives facts to, moves forward, and reads."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, TypeVar, overload

from msgspec.structs import replace

from opday_events import Event, Fact
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff, opening
from opday_events.ledger import Entry
from opday_events.rulebook import Rulebook
from opday_events.telemetry import Scan
from opday_services.audit.replay import replay
from opday_services.deciding.choice import workers_for
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.running import rulebook_for
from opday_services.driving.timetable import regular_cutoffs
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.reports.formats import text
from opday_services.reports.report import Query, run_report
from opday_services.testing.clock import StoppedClock, market_time, require_no_leap, shown
from opday_services.testing.expectations import Expectation, rejections
from opday_services.testing.spelling import day_of, respelled
from opday_services.testing.tables import write_tables
from opday_services.testing.vocabulary import choices, require_name, type_named
from opday_services.testing.wanted import rows_with

E = TypeVar("E", bound=Event)
DAY = date(2003, 7, 15)


class Market:
    """Works on one operating day at a time: set `day` to move to another.

    Only the fixture `market` makes one: the constructor is not public.
    """

    def __init__(self, log: Log, scratch: Path, day: date = DAY) -> None:
        self._log, self.day = log, day
        self._scratch = scratch
        self._workers = workers_for(log)
        self._choice = RuleChoice()
        self._clock: StoppedClock | None = None

    @property
    def day(self) -> date:
        """The operating day. It may be set to a date's text."""
        return self._day

    @day.setter
    def day(self, day: date | str) -> None:
        self._day = day_of(day)

    @property
    def now(self) -> datetime | None:
        """The clock's time, in UTC, once it has been set."""
        return self._clock.now() if self._clock else None

    def under(self, rulebook: str = "", *, on: Iterable[str] = (), off: Iterable[str] = ()) -> None:
        """Choose the rules for the days that have none yet."""
        on, off = ((names,) if isinstance(names, str) else names for names in (on, off))
        choice = RuleChoice(rulebook, tuple(on), tuple(off))
        choice.check()
        self._choice = choice

    def given(self, *facts: Fact, **tables: str) -> None:
        """Publish facts, and scenario tables given as CSV text. A table needs no `day` column.

        Once the clock has been set they are received at its time, and what they make due happens.
        """
        facts = tuple(map(_as_meant, facts))
        by_day: dict[date, list[Fact]] = defaultdict(list)
        scans = [fact for fact in facts if isinstance(fact, Scan)]
        if tables:
            write_tables(folder := Path(mkdtemp(dir=self._scratch)), tables, self.day)
            scenario = read_scenario(folder, also=[self.day])
            by_day |= scenario.facts
            scans += [scan for day in scenario.facts for scan in scenario.scans(day)]
        for fact in facts:
            by_day[fact.day].append(fact)
        for day, own in by_day.items():
            received = (replace(fact, received=fact.received or self.now) for fact in own)
            self._open(day).publish(fact for fact in received if not isinstance(fact, Scan))
        for day in sorted({scan.day for scan in scans}):
            ScanPublisher(self._log, day).publish(scan for scan in scans if scan.day == day)
        if self._clock:
            self.advance()

    def advance_to(self, moment: datetime | str, *, days: int = 0) -> None:
        """Set the clock, so that every cutoff that is due by then happens, as on a live day.

        A time such as `13:00` is on the operating day, or `days` from it, in Central time.
        """
        moment = market_time(moment, self.day, days)
        held = sorted({self.day, *self._log.days()})
        for day in held:
            require_no_leap(self._open(day))
        began = min(moment, opening(held[0]).at)
        self._clock = self._clock or StoppedClock(self._log, self._workers, began)
        self._clock.advance_to(moment, held)

    def advance(
        self, *, days: float = 0, hours: float = 0, minutes: float = 0, seconds: float = 0
    ) -> None:
        """Move the clock on by some elapsed time."""
        if self.now is None:
            raise ValueError("the clock has not been set: call `advance_to` first")
        self.advance_to(self.now + timedelta(days, seconds, minutes=minutes, hours=hours))

    @overload
    def expect(self, kind: type[E], /, **fields: object) -> E: ...
    @overload
    def expect(self, kind: str, /, **fields: object) -> Any: ...
    def expect(self, kind: type[Event] | str, /, **fields: object) -> Event:
        """The first event that stands with these fields. With none, it fails and shows the nearest.

        A type may be given by its name, and a value as its text or as a function that accepts it.
        `hour`, `repeated` and `interval` are those of the event's period.
        """
        __tracebackhide__ = True
        expectation, events = Expectation(type_named(kind), fields, self.day), self.events(kind)
        if found := expectation.among(events):
            return found[0]
        raise self._failure(f"Expected {expectation}", expectation.unmet(events))

    def expect_no(self, kind: type[Event] | str, /, **fields: object) -> None:
        """Fail if any event stands with these fields."""
        __tracebackhide__ = True
        expectation = Expectation(type_named(kind), fields, self.day)
        if found := expectation.among(self.events(kind)):
            raise self._failure(f"Expected no {expectation}", expectation.unwanted(found))

    def reach(self, cutoff: Cutoff | str) -> None:
        """Step through the cutoffs that the facts call for, up to and including this one.

        A name, such as `market/DA` or `dispatch/HE17.1`, is that of a cutoff of `day`.
        """
        day = self._open(self.day if isinstance(cutoff, str) else cutoff.day)
        cutoff = _named(day, cutoff) if isinstance(cutoff, str) else cutoff
        for earlier in day.agenda():
            if earlier.order < cutoff.order:
                day.step(earlier)
        day.step(cutoff)

    def settle(self) -> None:
        """Step through the rest of the day, and make a settlement run if one is owed."""
        self._open(self.day).settle()

    @overload
    def events(self, kind: type[E], /) -> tuple[E, ...]: ...
    @overload
    def events(self, kind: str, /) -> tuple[Any, ...]: ...
    def events(self, kind: type[Event] | str, /) -> tuple[Event, ...]:
        """The day's events of a type that now stand."""
        kind = type_named(kind)
        return view_day(self._log, self.day, BOOK_TOPICS).book.all(kind)

    def report(
        self, name: str, /, *columns: str, **where: str | int | float | Decimal | date
    ) -> list[tuple[str, ...]]:
        """Some columns of a report, as text, for the rows whose cells equal those in `where`."""
        table = run_report(name, Query(self._log, self.day))
        if unknown := [each for each in (*columns, *where) if each not in table.columns]:
            hint = choices(unknown[0], table.columns, "it has")
            raise TypeError(f"{name} has no column {unknown[0]!r}; {hint}")
        places = [table.columns.index(column) for column in columns or table.columns]
        return [tuple(text(row[i]) for i in places) for row in rows_with(table, where, self.day)]

    def amounts(self, charge: str) -> dict[str, str]:
        """One charge's total for the day as it now stands, by QSE or fund."""
        require_name("charge", charge or repr(charge), self.day)
        totals: dict[str, Decimal] = defaultdict(Decimal)
        for entry in self.events(Entry):
            if entry.charge == charge:
                totals[entry.account] += entry.amount
        return {account: text(amount) for account, amount in totals.items() if amount}

    def assert_replays(self) -> None:
        """Fail unless every day in the log follows from its facts."""
        for day in self._log.days():
            if difference := replay(self._log, day).difference:
                raise AssertionError(f"{day} does not replay: {difference}")

    def _failure(self, headline: str, details: list[str]) -> AssertionError:
        view = view_day(self._log, self.day, ())
        last = next(reversed(view.cutoffs), None)
        reached = f"has reached {last}" if last else "has reached no cutoff"
        clock = f"; the clock shows {shown(self.now)}" if self.now else ""
        where = f"{self.day} {reached}{clock}."
        lines = (headline, *details, *rejections(view.book.all(Rejection)), where)
        return AssertionError("\n".join(lines))

    def _open(self, day: date) -> OperatingDay:
        opened = OperatingDay(self._log, self._workers, day, on_the_clock=True)
        if opened.book.get(Rulebook) is None:
            opened.publish([rulebook_for(self._log, day, self._choice)])
        return opened


def _as_meant(fact: Fact) -> Fact:
    if not isinstance(fact, Fact):
        raise TypeError(f"{fact!r} is no fact; a table is given by its name, as in plan=TEXT")
    return respelled(fact, day_of(fact.day))


def _named(day: OperatingDay, name: str) -> Cutoff:
    for cutoff in (*day.view.cutoffs.values(), *day.agenda(), *regular_cutoffs(day.day)):
        if cutoff.name == name:
            return cutoff
    raise ValueError(f"{day.day} has no cutoff {name!r}; try open, market/DA or dispatch/HE17.1")
