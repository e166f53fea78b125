"""Screens offers to SCED when their hour comes, and what is left as the day closes (4.4.11)."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

from opday_events import Decision, Fact, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import WHOLE_DAY
from opday_events.rtc.grid import ResourceState
from opday_events.rtc.offers import RealTimeOffer, RealTimeServiceOffer
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import unqualified
from opday_projections.queries.rtc.offer_rules import check_curve, not_its_resource, out_of_range
from opday_projections.rulebook.rtc.market import REAL_TIME_CAP


def screened(book: Book, rules: Rules, hour: Period) -> Iterator[Decision]:
    """The rejections of the offers that stand for an hour."""
    for kind, check in _checks(book, rules).items():
        for period in (WHOLE_DAY, hour):
            yield from screen(Stage.DEPLOYMENT, partial(book.during, kind, period), check)


def _checks(book: Book, rules: Rules) -> dict[type[Fact], Callable[[Any], Refusal | None]]:
    return {
        RealTimeOffer: partial(check_curve, book, rules, cap=REAL_TIME_CAP),
        RealTimeServiceOffer: partial(_check_block, book, rules, cache(partial(unqualified, book))),
    }


def _check_block(
    book: Book,
    rules: Rules,
    barred: Callable[[str, str], Refusal | None],
    block: RealTimeServiceOffer,
) -> Refusal | None:
    prices = block.by_service
    return (
        not_its_resource(book, block.qse, block.resource)
        or out_of_range(rules, prices.values(), REAL_TIME_CAP)
        or next(filter(None, (barred(block.qse, each) for each in prices)), None)
    )


def _screen_the_rest(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    """No run has used these, so this only tells their senders."""
    for kind, check in _checks(book, rules).items():
        yield from screen(Stage.DEPLOYMENT, partial(book.all, kind), check)
    yield from screen(
        Stage.DEPLOYMENT,
        partial(book.all, ResourceState),
        lambda state: not_its_resource(book, state.qse, state.resource),
    )


AHEAD = Duty(lambda book, rules, cutoff: screened(book, rules, cutoff.period), (Kind.ADJUSTMENT,))
AT_THE_CLOSE = Duty(_screen_the_rest, at=(Kind.CLOSE,))
