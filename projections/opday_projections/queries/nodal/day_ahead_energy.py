"""The energy that each QSE sold and bought day-ahead (4.6.2). It needs contracts and awards."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, hours
from opday_events.nodal.day_ahead_energy import (
    EnergyBidAwards,
    EnergyOfferAwards,
    ResourceEnergyAwards,
)
from opday_events.rtc.results import EnergyAward
from opday_events.series import SIGNED_KW
from opday_projections.engine.book import Book
from opday_projections.queries.series import tracks

_Awards = ResourceEnergyAwards | EnergyOfferAwards | EnergyBidAwards
_KINDS: tuple[type[_Awards], ...] = (ResourceEnergyAwards, EnergyOfferAwards, EnergyBidAwards)


class Place(NamedTuple):
    """A QSE at a settlement point in an hour."""

    period: Period
    qse: str
    settlement_point: str


class Cleared(NamedTuple):
    """The MW of one award, which are positive; its event's id; and its resource, if it has one."""

    mw: Decimal
    source: str
    resource: str


class DayAheadEnergy(NamedTuple):
    """The awards that make up DAES and DAEP. One resource's charging is not netted with another."""

    sold: dict[Place, list[Cleared]]
    bought: dict[Place, list[Cleared]]


def day_ahead_energy(book: Book) -> DayAheadEnergy:
    """Every award of more than nothing: the published ones where an hour has any, or else ours."""
    sold: dict[Place, list[Cleared]] = defaultdict(list)
    bought: dict[Place, list[Cleared]] = defaultdict(list)
    for place, is_sale, cleared in _awards(book):
        (sold if is_sale else bought)[place].append(cleared)
    return DayAheadEnergy(dict(sold), dict(bought))


def megawatts(awards: Iterable[Cleared]) -> Decimal:
    """The MW of some awards."""
    return sum((each.mw for each in awards), SIGNED_KW.decimal(0))


def published_hours(book: Book) -> set[Period]:
    """Those whose awards of energy come from outside."""
    every_hour = hours(book.day)
    published = (track.series for kind in _KINDS for track in tracks(book, kind).values())
    seconds = set().union(*(each.sent("kw") for each in published))
    return {every_hour[second // HOUR_SECONDS] for second in seconds}


def _awards(book: Book) -> Iterator[tuple[Place, bool, Cleared]]:
    yield from _published(book)
    outside = published_hours(book) if book.all(EnergyAward) else set()
    for own in (each for each in book.all(EnergyAward) if each.period not in outside):
        place = Place(own.period, own.qse, own.settlement_point)
        yield place, own.mw > 0, Cleared(abs(own.mw), own.id, own.resource)


def _published(book: Book) -> Iterator[tuple[Place, bool, Cleared]]:
    every_hour = hours(book.day)
    for track in (each for kind in _KINDS for each in tracks(book, kind).values()):
        awards, resource = track.series, getattr(track.series, "resource", "")
        for second, kw in awards.sent("kw").items():
            if kw:
                yield (
                    Place(every_hour[second // HOUR_SECONDS], awards.qse, awards.settlement_point),
                    kw > 0 and not isinstance(awards, EnergyBidAwards),
                    Cleared(SIGNED_KW.decimal(abs(kw)), track.source("kw", second), resource),
                )
