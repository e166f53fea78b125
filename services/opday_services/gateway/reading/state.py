"""How far a day has got, and its running balances: from Redis where there is one."""

import logging
from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal

import msgspec

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.cutoffs import Completed
from opday_events.ledger import Entry, Estimate
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_services.views.content import DayViews

if TYPE_CHECKING:
    from opday_services.views.store import RedisViews

Origin = Literal["redis", "log"]
_logger = logging.getLogger(__name__)


class DayState(msgspec.Struct, frozen=True):
    """The last cutoff that each processor has completed, and the last run that was sealed.

    `stale` names what that run read of earlier days, and has changed since.
    `set_aside` is empty unless a processor has failed. It then has the cutoff at which that did.
    """

    day: date
    reached: dict[Stage, str]
    run: str | None
    digest: str | None
    source: Origin
    stale: list[str] = []
    set_aside: dict[Stage, str] = {}


class AccountBalance(msgspec.Struct, frozen=True):
    """One charge: what was last expected, and what the runs have posted."""

    account: str
    charge: str
    estimate: Decimal | None
    posted: Decimal | None


class Balances(msgspec.Struct, frozen=True):
    """The running ledger. A negative amount is paid to the QSE."""

    day: date
    run: str | None
    balances: list[AccountBalance]
    source: Origin


def from_redis(views: "RedisViews", day: date) -> DayViews | None:
    """A day's views, unless Redis is away or has been flushed: then the log has to answer."""
    from redis import RedisError

    try:
        held = views.read(day, (Topic.LEDGER, Topic.SETTLEMENT_AUDIT))
    except RedisError as error:
        _logger.warning("reading the log in place of Redis", extra={"cause": str(error)})
        return None
    return held if held.reached else None


def from_book(book: Book) -> DayViews:
    """The same part of the views, from a whole day's book."""
    decisions, posted = Book(book.day), defaultdict[tuple[str, str], Decimal](Decimal)
    for event in (*book.all(Estimate), *book.all(Seal)):
        decisions.add(event)
    for entry in book.all(Entry):
        posted[entry.account, entry.charge] += entry.amount
    reached = {each.stage: each.cutoff for each in book if isinstance(each, Completed)}
    return DayViews(decisions, dict(posted), reached)
