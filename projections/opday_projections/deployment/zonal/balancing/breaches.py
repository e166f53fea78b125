"""The bids that a QSE must make: mandatory Down bids, and those of capacity it was awarded."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from opday_events import Decision, Event, Period
from opday_events.balancing import BidBreach, BidDuty, DownBidRequirement
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import WHOLE_DAY
from opday_events.replacement import CapacityCommitment
from opday_events.schedules import Schedule
from opday_projections.deployment.zonal.balancing.bids import blocks, curves
from opday_projections.deployment.zonal.balancing.offers import DOWN, UP
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.committed_capacity import commitments

_Offered = dict[tuple[str, str, int], Decimal]
"""MW by QSE, zone and direction."""


class _Owed(NamedTuple):
    qse: str
    zone: str
    duty: BidDuty
    required_mw: Decimal
    bid_mw: Decimal
    sources: Sequence[Event]


def _report(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    hour = cutoff.period
    offered: _Offered = defaultdict(Decimal)
    for curve in curves(book, hour):
        if not curve.holder.resource:
            offered[curve.holder.qse, curve.holder.zone, curve.sign] += curve.mw
    for block in blocks(book, hour):
        if block.resource:
            offered[block.qse, block.zone, UP] += block.mw
    for owed in (*_mandatory_down(book, hour, offered), *_committed(book, hour, offered)):
        if owed.bid_mw < (required_mw := rounded(owed.required_mw, KILOWATTS)):
            yield BidBreach(
                period=hour,
                qse=owed.qse,
                zone=owed.zone,
                duty=owed.duty,
                required_mw=required_mw,
                bid_mw=rounded(owed.bid_mw, KILOWATTS),
                sources=tuple(source.id for source in owed.sources),
            )


def _mandatory_down(book: Book, hour: Period, offered: _Offered) -> Iterator[_Owed]:
    """6.5.2(2): a percentage of the most that the QSE schedules in the zone during the hour."""
    schedules = (each for interval in hour.intervals for each in book.during(Schedule, interval))
    peaks = {(s.qse, s.zone): s for s in sorted(schedules, key=lambda each: each.resource_mwh)}
    for (qse, zone), peak in sorted(peaks.items()):
        posted = (book.get(DownBidRequirement, p, z) for z in (zone, "") for p in (hour, WHOLE_DAY))
        if requirement := next(filter(None, posted), None):
            mw, down = 4 * peak.resource_mwh * requirement.percent / 100, offered[qse, zone, DOWN]
            yield _Owed(qse, zone, BidDuty.MANDATORY_DOWN, mw, down, (requirement, peak))


def _committed(book: Book, hour: Period, offered: _Offered) -> Iterator[_Owed]:
    """6.7.5(2), 6.4.2(5): Down bids count only against the awards that allow them."""
    won: dict[tuple[str, str], list[CapacityCommitment]] = defaultdict(list)
    for award in commitments(book, hour):
        won[award.qse, award.zone].append(award)
    for (qse, zone), awards in sorted(won.items()):
        mw = sum((award.energy_bid_mw for award in awards), ZERO)
        either = sum((award.energy_bid_mw for award in awards if award.either_direction), ZERO)
        bid_mw = offered[qse, zone, UP] + min(either, offered[qse, zone, DOWN])
        yield _Owed(qse, zone, BidDuty.REPLACEMENT_RESERVE, mw, bid_mw, awards)


BREACHES = Duty(_report, at=(Kind.ADJUSTMENT,), turn=11)
