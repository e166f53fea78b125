"""What every request shares: the log, the tokens, the limits and the days that are kept."""

import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from opday_events import Topic
from opday_events.failures import Failure
from opday_projections.engine.book import Book
from opday_services.deciding.backlog import whole_backlog
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.access.token_stores import open_token_store
from opday_services.gateway.access.tokens import Tokens
from opday_services.gateway.days import Closings, Days, FollowedDay
from opday_services.gateway.intake.desk import Desk
from opday_services.gateway.intake.queue import Queue
from opday_services.gateway.intake.window import Window
from opday_services.gateway.limits import Allowances, Limits, OpenStreams
from opday_services.gateway.problems import RefusedError, invalid, not_found
from opday_services.gateway.reading.feed import Feed
from opday_services.gateway.reading.scan_index import ScanIndex
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.rulebook_file import names_a_file
from opday_services.log.address import as_kafka, open_kafka, open_log
from opday_services.log.archive_file import is_archive
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS, book_after_run
from opday_services.log.shared import SharedLog
from opday_services.log.sqlite import SqliteLog
from opday_services.log.turns import taking_turn
from opday_services.timeline.clocks import WallClock

if TYPE_CHECKING:
    from opday_services.views.store import RedisViews

_LONG_JOBS = 2


class Gateway:
    """`rules` are those of any day that has none yet. Intake never waits for a reader.

    The `clock` gives each fact its time of receipt.
    """

    def __init__(
        self,
        log: Log,
        tokens: Tokens,
        *,
        views: "RedisViews | None" = None,
        rules: RuleChoice | None = None,
        limits: Limits | None = None,
        read_only: bool = False,
        clock: WallClock | None = None,
    ) -> None:
        self.log: Log = SharedLog(log) if isinstance(log, SqliteLog) else log
        self.tokens, self.views, self.read_only = tokens, views, read_only
        self.rules, self.limits = rules or RuleChoice(), limits or Limits()
        self.allowances, self.streams = Allowances(), OpenStreams(self.limits)
        self.clock, self.calendar = clock or WallClock(), Calendar(self.log)
        self.window = Window(self.log, self.calendar)
        self.desk = Desk(self.log, self.rules, self.calendar, self.window)
        self.queue = Queue(self.desk, self.limits.waiting_facts, Closings(self.log))
        self.feeds, self.scans = Days(self.log, Feed), ScanIndex(self.log)
        self._stepping = threading.Lock()
        self._file = log.path if isinstance(log, SqliteLog) else None
        self.stopping = threading.Event()
        self._books = Days(self.log, partial(FollowedDay, topics=BOOK_TOPICS))
        self._backlogs = Days(self.log, whole_backlog)
        self._long_jobs = threading.Semaphore(_LONG_JOBS)

    @contextmanager
    def stepping(self, day: date) -> Iterator[None]:
        """The sole right to move a day on. It is refused while a command has its turn."""
        with self._stepping, ExitStack() as turn:
            if self._file:
                turn.enter_context(taking_turn(self._file, _refuse))
            elif kafka := as_kafka(self.log):
                turn.enter_context(kafka.turn([day], _refuse))
            yield

    @contextmanager
    def book(
        self, day: date, run: str = "", topics: Iterable[Topic] = BOOK_TOPICS
    ) -> Iterator[Book]:
        """Everyone's events, now or after a run. The book must not be used outside the block."""
        if run:
            yield book_after_run(self.log, day, topics, run)
            return
        with self._books.hold(day) as followed:
            yield followed.catch_up().book

    def failures(self, day: date) -> list[Failure]:
        """Why a day is set aside, if it is."""
        with self._backlogs.hold(day) as backlog:
            backlog.catch_up()
            return backlog.failures

    @contextmanager
    def long_job(self) -> Iterator[None]:
        """Decide a whole day again, unless enough of that is under way."""
        if not self._long_jobs.acquire(blocking=False):
            raise RefusedError(429, "busy", f"at most {_LONG_JOBS} audits and what-ifs run at once")
        try:
            yield
        finally:
            self._long_jobs.release()

    def require_day(self, day: date, principal: Principal) -> None:
        """Refuse a day that is not the market's, except to auditors and those who sent for it."""
        if principal.role is Role.AUDITOR:
            is_known = day in self.log.days()
        elif principal.qse:
            is_known = self.calendar.is_known_to(principal.qse, day)
        else:
            is_known = day in self.calendar
        if not is_known:
            raise not_found(f"the log has no operating day {day}")

    def require_writable(self) -> None:
        """Refuse to write to an archive."""
        if self.read_only:
            raise RefusedError(409, "read-only", "this gateway serves an archive")

    def close(self) -> None:
        """End the streams, and write what is waiting."""
        self.stopping.set()
        self.queue.close()


def by_name_only(choice: RuleChoice) -> RuleChoice:
    """A caller's choice of rules, which must not have the gateway open a file."""
    if names_a_file(choice.rulebook):
        raise invalid("over HTTP, a rulebook is given by its name")
    choice.check()
    return choice


def _refuse(_: str) -> None:
    raise RefusedError(409, "busy", "a command is writing to the log; try again when it has ended")


@contextmanager
def open_gateway(
    address: str,
    *,
    redis: str | None = None,
    tokens: str | None = None,
    rules: RuleChoice | None = None,
    limits: Limits | None = None,
) -> Iterator[Gateway]:
    """The gateway of the log that `--log` names, which is made if it is missing."""
    with ExitStack() as opened:
        views, read_only = None, "://" not in address and is_archive(Path(address))
        log: Log
        if redis and address.startswith("kafka:"):
            from opday_services.views.connection import connect, namespace
            from opday_services.views.store import RedisViews

            log = kafka = opened.enter_context(closing(open_kafka(address, write=True)))
            views = RedisViews(opened.enter_context(connect(redis)), namespace(kafka))
        else:
            log = opened.enter_context(open_log(address, write=not read_only))
        known = Tokens(opened.enter_context(open_token_store(address, tokens)))
        gateway = Gateway(log, known, views=views, rules=rules, limits=limits, read_only=read_only)
        yield opened.enter_context(closing(gateway))
