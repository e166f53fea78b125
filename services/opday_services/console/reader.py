"""One day as one principal may see it. The pages read through this alone."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import cached_property, partial
from itertools import islice
from typing import Any, TypeVar

from opday_events import Event, Period
from opday_events.audit import Seal
from opday_events.rtc.sced import ScedResource
from opday_events.rulebook import Design
from opday_events.series import Series
from opday_projections.engine.carrier import LONGEST_REACH
from opday_projections.engine.errata import adopted
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.runs import Hold
from opday_projections.queries.rtc.sced import Sced
from opday_projections.queries.series import Track, versions
from opday_projections.settlement.rtc.by_run import ByRun
from opday_projections.settlement.rtc.earnings import Earning, earnings
from opday_projections.settlement.rtc.prices import Prices
from opday_services.console.slow_work import slow_work_of
from opday_services.console.tables import Row
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.access.visibility import disclosed, may_read, may_see
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.reading.reader import Reader
from opday_services.log.reading import cutoffs_of
from opday_services.reports.report import design_of, reports
from opday_services.statements.explanation import Explanation

E = TypeVar("E", bound=Event)
S = TypeVar("S", bound=Series)
T = TypeVar("T")


class _Counts(dict[tuple[Role, str], tuple[int, int]]):
    """By role and QSE, how many of a book's events have been looked at, and how many seen."""


class DayReader:
    """Applies the gateway's rules of visibility, and has none of its own. It lasts one request."""

    def __init__(self, gateway: Gateway, principal: Principal, day: date) -> None:
        gateway.require_day(day, principal)
        self.day, self._gateway, self._principal = day, gateway, principal
        self._reader, self._book = Reader(gateway, principal), partial(gateway.book, day)

    def on(self, day: date) -> "DayReader":
        """Another day, as the same principal may see it."""
        return self if day == self.day else DayReader(self._gateway, self._principal, day)

    @cached_property
    def design(self) -> Design | None:
        """The day's market design, once it has a rulebook."""
        with self._book() as book:
            return design_of(book)

    @property
    def is_auditor(self) -> bool:
        """Whether an audit or a what-if would be allowed."""
        return self._principal.role is Role.AUDITOR

    @property
    def sees_operations(self) -> bool:
        """Whether the operator's topics are open, by which a page words what it lacks."""
        return self._principal.role in (Role.OPERATOR, Role.AUDITOR)

    @cached_property
    def runs(self) -> list[str]:
        """The settlement runs that have ended, which anyone may know."""
        with self._book() as book:
            return [seal.run for seal in book.history(Seal)]

    @cached_property
    def state(self) -> int:
        """A count that grows whenever there is more to see, and at no other time."""
        with self._book() as book:
            counts, holder = book.attachment(_Counts), (self._principal.role, self._principal.qse)
            place, seen = counts.get(holder, (0, 0))
            new = list(islice(book, place, None))
            counts[holder] = place + len(new), seen + len(self._visible(new))
            return counts[holder][1]

    @cached_property
    def days(self) -> list[date]:
        """The days that the log holds."""
        return self._reader.days()

    @property
    def errata(self) -> frozenset[str]:
        """The day's errata, which anyone may know."""
        with self._book() as book:
            return adopted(book)

    def progress_through(self, last: date) -> Hashable:
        """Changes with each cutoff of the days up to one, back to those that this one can read."""
        earlier = [day for day in self.days if day < self.day][-LONGEST_REACH:]
        days = [*earlier, *(day for day in self.days if self.day <= day <= last)]
        return tuple((day, len(cutoffs_of(self._gateway.log, day))) for day in days)

    def events(self) -> list[Event]:
        """Every event, standing or not."""
        with self._book() as book:
            return self._visible(book)

    def all(self, kind: type[E]) -> list[E]:
        """The events of a type that stand."""
        return self._reader.events(self.day, kind)

    def during(self, kind: type[E], period: Period) -> list[E]:
        """Those of one period."""
        with self._book() as book:
            return self._visible(book.during(kind, period))

    def get(self, kind: type[E], *identity: Any) -> E | None:
        """The event that stands for a subject."""
        with self._book() as book:
            return next(iter(self._visible([book.get(kind, *identity)])), None)

    def find(self, name: str) -> Event | None:
        """An event by its id."""
        with self._book() as book:
            return next(iter(self._visible([book.find(name)])), None)

    def histories(self, kind: type[E]) -> list[list[E]]:
        """Every version of each subject of a type, oldest first."""
        with self._book() as book:
            standing = self._visible(book.all(kind))
            return [self._visible(book.history(kind, *each.identity)) for each in standing]

    def track(self, kind: type[S], *identity: Any) -> Track[S] | None:
        """A series with its corrections laid over it."""
        latest = self.get(kind, *identity)
        with self._book() as book:
            seen = self._visible(versions(book, latest)) if latest else []
        return Track(seen) if seen else None

    @cached_property
    def in_runs(self) -> dict[str, Track[ScedResource]]:
        """By resource, what the SCED runs saw and gave, whether published or cleared here."""
        with self._book() as book:
            own = Sced(book, Rules.of(book)).own.resources if self.design else {}
            cleared = {name: self._visible([each.series]) for name, each in own.items()}
            published = {
                e.resource: self._visible(versions(book, e)) for e in book.all(ScedResource)
            }
        known = {
            n: cleared.get(n, []) + published.get(n, []) for n in sorted({*cleared, *published})
        }
        return {name: Track(seen) for name, seen in known.items() if seen}

    @cached_property
    def holds(self) -> list[Hold]:
        """When each SCED run holds, which anyone may know."""
        with self._book() as book:
            return Sced(book, Rules.of(book)).runs.holds if self.design else []

    @contextmanager
    def real_time_prices(self) -> Iterator[Prices | None]:
        """Those of a co-optimised day. Ask it only for the market's, which are public."""
        with self._book() as book:
            rules = Rules.of(book) if self.design is Design.RTC else None
            yield Prices(book, rules, ByRun(Sced(book, rules), rules)) if rules else None

    def earnings(self, qse: str) -> list[Earning]:
        """Each resource's part of a QSE's lines."""
        with self._book() as book:
            return [each for each in earnings(book, qse) if may_see(self._principal, each.entry)]

    def is_rejected(self, event: Event) -> bool:
        """Whether a fact was taken out of force."""
        with self._book() as book:
            return book.is_rejected(event)

    def fields(self, event: Event) -> dict[str, Any]:
        """An event as JSON, less the fields that are withheld."""
        return disclosed(self._principal, event)

    def may_read(self, report: str) -> bool:
        """Whether any row of a report could be seen."""
        return report in reports() and may_read(self._principal, reports()[report])

    def rows(self, report: str, run: str = "") -> list[Row]:
        """A report's rows by column, and none of a report that may not be read."""
        if not self.may_read(report):
            return []
        columns, rows = self._reader.report(report, self.day, run=run)
        return [dict(zip(columns, row, strict=True)) for row in rows]

    def explain(self, line: str) -> Explanation:
        """The formula, numbers and events of one of this day's statement lines."""
        return self._reader.explain(line, of_day=self.day)

    def worked_out(self, name: Hashable, job: Callable[[Reader, date], T]) -> T | None:
        """The result of a slow job on the day as it stands, or nothing while it is under way."""
        # Until it is settled, a live day changes faster than any job could follow.
        key = name, self.day, self._principal.role, self.state if self.runs else 0
        return slow_work_of(self._gateway).result(key, partial(job, self._reader, self.day))

    def _visible(self, events: Iterable[E | None]) -> list[E]:
        return [each for each in events if each is not None and may_see(self._principal, each)]
