"""All that one principal can read. The API and the console read through this alone."""

from datetime import date
from functools import partial
from typing import TypeVar

from opday_events import Event
from opday_events.audit import Seal
from opday_services.audit.replay import Verdict, replay
from opday_services.driving.resettling import Resettlement, rehearse
from opday_services.driving.staleness import stale_days
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.access.visibility import disclosed_rows, may_read, may_read_row, may_see
from opday_services.gateway.gateway import Gateway, by_name_only
from opday_services.gateway.problems import not_found
from opday_services.gateway.reading.explanations import disclosed_explanation
from opday_services.gateway.reading.state import (
    AccountBalance,
    Balances,
    DayState,
    Origin,
    from_book,
    from_redis,
)
from opday_services.intake.rule_choice import RuleChoice
from opday_services.reports.report import Query, Report, Rows, check_query, reports, rows_of
from opday_services.statements.explanation import Explainer, Explanation, UnknownLineError, day_of
from opday_services.views.content import DayViews
from opday_services.what_if import Comparison, what_if

E = TypeVar("E", bound=Event)
_NO_LINE = "there is no such line; the report `statement` lists them"


class Reader:
    """Each call blocks, and raises `RefusedError` or `OpdayError` where it cannot answer."""

    def __init__(self, gateway: Gateway, principal: Principal) -> None:
        self._gateway, self.principal = gateway, principal

    def days(self) -> list[date]:
        """The market's days. One for which only QSEs have sent anything is not among them."""
        return self._gateway.calendar.days()

    def reports(self) -> list[Report]:
        """The reports of which some rows may be read."""
        return [report for report in reports().values() if may_read(self.principal, report)]

    def report(
        self,
        name: str,
        day: date,
        *,
        qse: str = "",
        run: str = "",
        second: int | None = None,
        through: date | None = None,
    ) -> Rows:
        """The rows of a report that may be seen."""
        report = reports().get(name)
        if report is None:
            raise not_found(f"there is no such report; there are {', '.join(reports())}")
        if not may_read(self.principal, report):
            raise self.principal.forbidden(f"read the report {name}")
        query = Query(self._gateway.log, day, qse, run, second, through)
        check_query(report, query)
        if through is None:
            self._gateway.require_day(day, self.principal)
        with self._gateway.book(day, run, report.topics) as book:
            return disclosed_rows(self.principal, report, rows_of(report, book, query))

    def events(self, day: date, kind: type[E]) -> list[E]:
        """The visible events of a type that stand. Show one whole only through `disclosed`."""
        self._gateway.require_day(day, self.principal)
        with self._gateway.book(day) as book:
            return [event for event in book.all(kind) if may_see(self.principal, event)]

    def event(self, day: date, name: str) -> Event:
        """An event by its id. Show it whole only through `disclosed`."""
        self._gateway.require_day(day, self.principal)
        with self._gateway.book(day) as book:
            event = book.find(name)
        if event is None or not may_see(self.principal, event):
            raise not_found(f"{day} has no such event")
        return event

    def explain(
        self, line: str, *, run: str = "", deep: bool = False, of_day: date | None = None
    ) -> Explanation:
        """A statement line, explained from the events that may be seen. It names its own day."""
        self.principal.require(Role.QSE, Role.AUDITOR, to="read a statement")
        try:
            if (day := day_of(line)) not in self._gateway.calendar or of_day not in (None, day):
                raise UnknownLineError(line)
            with self._gateway.book(day, run) as book:
                explainer = Explainer(book, partial(may_see, self.principal))
                return disclosed_explanation(self.principal, explainer.explain(line, deep=deep))
        except UnknownLineError:
            raise not_found(_NO_LINE) from None

    def state(self, day: date, *, from_log: bool = False) -> DayState:
        """How far a day has got. A seal's digest gives nothing away, so anyone may keep a copy."""
        views, source = self._views(day, from_log=from_log)
        seal = views.decisions.get(Seal)
        digest = seal.digest if seal else None
        stale = stale_days(self._gateway.log, [day] if seal else [], quick=True).get(day, [])
        failed = {each.stage: each.cutoff for each in self._gateway.failures(day)}
        return DayState(day, views.reached, views.run, digest, source, stale, failed)

    def balances(self, day: date) -> Balances:
        """The running ledger, of the accounts that may be seen."""
        report = reports()["balances"]
        if not may_read(self.principal, report):
            raise self.principal.forbidden("read balances")
        views, source = self._views(day)
        rows = [
            AccountBalance(account, charge, *balance)
            for (account, charge), balance in views.balances.items()
            if may_read_row(self.principal, report, account)
        ]
        return Balances(day, views.run, rows, source)

    def what_if(self, day: date, choice: RuleChoice) -> Comparison:
        """The day under other rules. It is decided from everyone's bids, so it is an auditor's."""
        self.principal.require(Role.AUDITOR, to="ask what if")
        self._gateway.require_day(day, self.principal)
        by_name_only(choice.less_errata())
        with self._gateway.long_job():
            return what_if(self._gateway.log, day, choice)

    def dry_run(self, day: date, through: date) -> Resettlement:
        """What resettling some days would post. It covers every QSE, so it is an auditor's."""
        self.principal.require(Role.AUDITOR, to="rehearse a resettlement")
        with self._gateway.long_job():
            return rehearse(self._gateway.log, self._gateway.calendar.days(day, through))

    def audit(self, day: date) -> Verdict:
        """Whether the day follows from its facts."""
        self.principal.require(Role.AUDITOR, to="audit a day")
        self._gateway.require_day(day, self.principal)
        with self._gateway.long_job():
            return replay(self._gateway.log, day)

    def _views(self, day: date, *, from_log: bool = False) -> tuple[DayViews, Origin]:
        if self._gateway.views and not from_log and (held := from_redis(self._gateway.views, day)):
            return held, "redis"
        self._gateway.require_day(day, self.principal)
        with self._gateway.book(day) as book:
            return from_book(book), "log"
