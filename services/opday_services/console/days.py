"""What anyone may know of a day: its rules, how far it has got, and whether it is made up."""

from collections.abc import Container
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.cutoffs import Cutoff
from opday_events.failures import Failure
from opday_events.rulebook import Rulebook
from opday_events.simulation import Simulation
from opday_projections.engine.book import Book
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Panel
from opday_services.console.deadlines import Deadline, next_deadline
from opday_services.console.pages.markets import taking_bids
from opday_services.console.tables import Badge, Link, Table, Value
from opday_services.driving.staleness import stale_days
from opday_services.gateway.gateway import Gateway
from opday_services.log.reading import view_day


class DayHeading(NamedTuple):
    """What stands above each of a day's pages."""

    day: date
    badges: list[Badge]
    previous: date | None
    next: date | None
    is_settled: bool
    deadline: Deadline | None


def heading_of(gateway: Gateway, day: date) -> DayHeading:
    """A day's state, and the days on either side of it."""
    held = gateway.calendar.days()
    stale = stale_days(gateway.log, [day], quick=True)
    with gateway.book(day) as book:
        progress = _failure(gateway, book) or _progress(book, stale)
        badges = [each for each in (_rules(book), progress, _origin(book)) if each]
        is_settled, deadline = bool(book.get(Seal)), next_deadline(book, gateway.clock.now())
    earlier, later = (each for each in held if each < day), (each for each in held if each > day)
    beside = max(earlier, default=None), min(later, default=None)
    return DayHeading(day, badges, *beside, is_settled, deadline)


def days(gateway: Gateway, asked: Asked) -> Content:
    """The log's days, latest first. Only those on the page are read."""
    held = gateway.calendar.days()[::-1]
    headings = ("Day", "Data", "State", "Rulebook", "Weekday")
    page = Table(headings, [(day,) for day in held]).paged(asked)
    books = (view_day(gateway.log, day, [Topic.REFERENCE]).book for day in held[page.places])
    stale = stale_days(gateway.log, held[page.places], quick=True)
    rows = [_row(book, _failure(gateway, book) or _progress(book, stale)) for book in books]
    table = replace(page, rows=rows)
    empty = "The log holds no day yet. The commands demo, run, import and simulate each add one."
    panel = Panel("In the log", f"{len(held):,}, latest first", table=table, empty=empty)
    return Content("Operating days", panels=[*taking_bids(gateway), panel])


def _row(book: Book, progress: Badge) -> tuple[Value, ...]:
    link = Link(book.day, address(book.day))
    return link, _origin(book), progress, _rules(book), f"{book.day:%A}"


def _rules(book: Book) -> Badge | None:
    rulebook = book.get(Rulebook)
    return Badge(rulebook.name) if rulebook else None


def _failure(gateway: Gateway, book: Book) -> Badge | None:
    if book.all(Failure) and (failures := gateway.failures(book.day)):
        return Badge(f"Set aside: {failures[0].stage} failed at {failures[0].cutoff}", "bad")
    return None


def _progress(book: Book, stale: Container[date]) -> Badge:
    if seal := book.get(Seal):
        if book.day in stale:
            return Badge(f"Stale: an earlier day has changed since the {seal.run} run", "warn")
        return Badge(f"Settled: {seal.run} run", "good")
    last = max(book.all(Cutoff), key=lambda cutoff: cutoff.order, default=None)
    return Badge(f"Not settled: at {last.name}" if last else "Not open yet")


def _origin(book: Book) -> Badge | None:
    return Badge("Synthetic data", "warn") if book.get(Simulation) else None
