"""The System Congestion Fund's totals, handed on from each day to the next (6.9.5.3)."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from opday_events import Decision, Topic
from opday_events.audit import Seal
from opday_events.congestion import FundBroughtForward, FundPosition
from opday_events.cutoffs import Cutoff, Kind
from opday_events.ledger import Entry
from opday_events.rulebook import Design
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, across_designs
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.earlier_days import ACROSS_DESIGNS
from opday_projections.settlement.zonal.congestion.flows import FUND, FUND_COLLECTIONS

_DAYS_SEARCHED = 4
"""A day is first settled three days on, so one of the four before it has been."""


def _post_position(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    brought = book.get(FundBroughtForward) or FundBroughtForward(day=book.day)
    paid, collected = brought.paid, brought.collected
    for entry in book.all(Entry):
        if entry.fund == FUND and entry.pool == FUND_COLLECTIONS:
            collected -= entry.amount
        elif entry.fund == FUND:
            paid += entry.amount
    if paid or collected or brought.unknown or book.get(FundPosition):
        yield FundPosition(
            run=cutoff.label, paid=paid, collected=collected, unknown=brought.unknown
        )


def _recent_days(_: date, earlier: Sequence[date]) -> Sequence[date]:
    return earlier[-_DAYS_SEARCHED:]


def _gather(day: date, sources: Mapping[date, Book]) -> FundBroughtForward:
    settled = [sources[each] for each in sorted(sources) if sources[each].get(Seal)]
    position = settled[-1].get(FundPosition) if settled else None
    if position is None:
        return FundBroughtForward(day=day, unknown=not settled and len(sources) == _DAYS_SEARCHED)
    return FundBroughtForward(
        day=day, paid=position.paid, collected=position.collected, unknown=position.unknown
    )


FUND_POSITION = Duty(_post_position, at=(Kind.SETTLEMENT,), turn=10)
FUND_BROUGHT_FORWARD = Carrier(
    kind=FundBroughtForward,
    before=Kind.SETTLEMENT,
    sources=_recent_days,
    topics=(Topic.SETTLEMENT_AUDIT,),
    gather=_gather,
)
LASTING_FUND = across_designs(FUND_BROUGHT_FORWARD, Design.ZONAL, ACROSS_DESIGNS)
