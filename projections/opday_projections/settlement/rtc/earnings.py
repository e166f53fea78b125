"""Takes a QSE's statement apart by resource and by source. It serves days of 2012's rules too.

A line is for a QSE, so its parts are worked out from its own determinants and the awards that they
cite. It needs a book of `TOPICS`.
"""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from opday_events import Topic
from opday_events.capacity import Award
from opday_events.ledger import Determinant, Entry
from opday_events.market_time import first_second
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.rtc.results import EnergyAward
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.queries.series import Track
from opday_projections.settlement.charge import charges
from opday_projections.settlement.nodal.capacity import SERVICES
from opday_projections.settlement.rtc.variables import subscripted, unsubscripted

TOPICS = (Topic.LEDGER, Topic.CONTRACTS, Topic.PUBLISHED_PRICES, Topic.AWARDS)
_AWARDED = {f"PC{each.letters}R": service for service, each in SERVICES.items()}
_IMBALANCES = {f"RT{each.letters}IMBAMT": each.letters for each in SERVICES.values()}
_METER_PRICES = {"MEB": "RTRMPR", "MEBL": "RTRMPRESR"}
_HALF_A_CENT = Fraction(1, 200)
_Parts = dict[str, Fraction]


class Source(StrEnum):
    """What a line is for."""

    DAY_AHEAD_ENERGY = "day_ahead_energy"
    DAY_AHEAD_SERVICES = "day_ahead_services"
    REAL_TIME_ENERGY = "real_time_energy"
    REAL_TIME_SERVICES = "real_time_services"


_BY_SECTION = {
    "4.6.2": Source.DAY_AHEAD_ENERGY,
    "4.6.4": Source.DAY_AHEAD_SERVICES,
    "6.7": Source.REAL_TIME_SERVICES,
    "6.8.1": Source.DAY_AHEAD_SERVICES,
}


class Earning(NamedTuple):
    """A resource's part of a line, or with none named the QSE's own. Earned is positive."""

    entry: Entry
    resource: str
    source: Source
    amount: Decimal


def earnings(book: Book, qse: str = "") -> Iterator[Earning]:
    """The parts of each line of one QSE, or of all. A line's parts add up to it, to the cent."""
    sources = {code: _source(charge.section) for code, charge in charges().items()}
    for entry in book.all(Entry):
        if entry.formula and entry.qse and qse in ("", entry.qse):
            for resource, amount in _in_cents(entry.amount, _parts(book, entry)).items():
                if amount:
                    yield Earning(entry, resource, sources[entry.charge], -amount)


def _source(section: str) -> Source:
    """What is none of the others, such as a deviation or a RUC payment, goes with energy."""
    found = (source for start, source in _BY_SECTION.items() if section.startswith(start))
    return next(found, Source.REAL_TIME_ENERGY)


def _in_cents(amount: Decimal, exact: _Parts) -> dict[str, Decimal]:
    """What is left is the QSE's own, unless it is only rounding, which the largest part takes."""
    parts = {name: rounded(part, CENTS) for name, part in exact.items()}
    is_whole = exact and abs(Fraction(amount) - sum(exact.values())) <= _HALF_A_CENT
    taker = max(sorted(exact), key=lambda name: abs(exact[name])) if is_whole else ""
    parts[taker] = amount - sum(part for name, part in parts.items() if name != taker)
    return parts


def _parts(book: Book, entry: Entry) -> _Parts:
    if entry.resource:
        return {entry.resource: Fraction(entry.amount)}
    numbers = {each.name: each for each in entry.determinants}
    if entry.charge == "RTEIAMT":
        return _of_energy(book, entry, numbers)
    if letters := _IMBALANCES.get(entry.charge):
        return _of_service(book, entry, numbers, letters)
    awarded = [each for each in entry.determinants if each.name in (*_AWARDED, "DAES", "DAEP")]
    if len(awarded) != 1:
        return {}
    price = Fraction(entry.amount) / Fraction(awarded[0].value)
    return {name: price * mw for name, mw in _awards(book, entry, awarded[0]).items()}


def _of_energy(book: Book, entry: Entry, numbers: dict[str, Determinant]) -> _Parts:
    parts: _Parts = defaultdict(Fraction)
    for name, number in numbers.items():
        variable, resource = unsubscripted(name)
        if variable in _METER_PRICES:
            price = numbers[subscripted(_METER_PRICES[variable], resource)]
            parts[resource] -= Fraction(price.value) * Fraction(number.value)
        elif name in ("DAES", "DAEP"):
            quarter = Fraction(numbers["RTSPP"].value) / (4 if name == "DAES" else -4)
            for resource, mw in _awards(book, entry, number).items():
                parts[resource] += quarter * mw
    return parts


def _of_service(book: Book, entry: Entry, numbers: dict[str, Determinant], letters: str) -> _Parts:
    parts: _Parts = defaultdict(Fraction)
    for name, number in numbers.items():
        variable, resource = unsubscripted(name)
        if variable == f"RT{letters}REV":
            parts[resource] -= Fraction(number.value)
        elif name in _AWARDED:
            quarter = Fraction(numbers[f"RTMCPC{letters}"].value) / 4
            for resource, mw in _awards(book, entry, number).items():
                parts[resource] += quarter * mw
    return parts


def _awards(book: Book, entry: Entry, number: Determinant) -> _Parts:
    """The day-ahead MW of each resource among the awards that a determinant cites."""
    mw: _Parts = defaultdict(Fraction)
    for award in map(book.find, number.sources):
        if isinstance(award, PublishedAward):
            mw[award.resource] += Fraction(award.mw(_AWARDED[number.name]))
        elif isinstance(award, Award | EnergyAward) and award.resource:
            mw[award.resource] += Fraction(abs(award.mw))
        elif isinstance(award, ResourceEnergyAwards):
            kw = Track([award]).entry("kw", first_second(book.day, entry.period.whole_hour))
            mw[award.resource] += Fraction(abs(kw), 1000)
    return mw
