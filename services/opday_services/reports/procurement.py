"""What the auctions decided."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple, Protocol, TypeVar

from opday_events import Period, Topic
from opday_events.capacity import NO_MW, CapacityPrice, Obligation, PriceBasis
from opday_events.capacity_postings import ObligationNotice, PriceCorrection
from opday_events.cutoffs import DAY_AHEAD, market_number
from opday_events.metering import ComparisonPrice
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.nodal.supplemental import SupplementalAward, SupplementalPrice
from opday_events.rulebook import Design
from opday_events.services import CapacityService
from opday_events.shortfalls import EmergencyAward, Forfeit
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.supplemental_awards import published_awards
from opday_projections.queries.settled_awards import is_published, settled_awards
from opday_projections.settlement.rtc.day_ahead_services import final_obligations
from opday_services.reports.replacement import award_rows, price_rows
from opday_services.reports.report import (
    BEFORE_RTC,
    HOUR,
    Cell,
    Group,
    Query,
    Report,
    design_of,
    hour_cells,
)

_SERVICES = list(CapacityService)


class _OfAuction(Protocol):
    @property
    def period(self) -> Period: ...
    @property
    def service(self) -> CapacityService: ...
    @property
    def market(self) -> str: ...


D = TypeVar("D", bound=_OfAuction)


def as_cleared(decisions: Iterable[D]) -> list[D]:
    """By hour, then service in the order of clearing, then market."""
    return sorted(
        decisions, key=lambda d: (d.period, _SERVICES.index(d.service), market_number(d.market))
    )


class _Auction(NamedTuple):
    period: Period
    service: CapacityService
    market: str


def _prices(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    cleared = {_Auction(*price.identity): price for price in book.all(CapacityPrice)}
    outside = {_Auction(p.period, p.service, DAY_AHEAD) for p in book.all(PublishedCapacityPrice)}
    for auction in as_cleared(cleared.keys() | outside):
        hour, service, market = auction
        ours, compared = cleared.get(auction), book.get(ComparisonPrice, hour, service)
        row: dict[str, Cell] = {"service": service, "market": market}
        row["published_mcpc"] = compared.mcpc if compared else None
        if ours:
            correction = book.get(PriceCorrection, *auction)
            row["flag"], row["note"] = _flag(ours, correction)
            row |= {"mw": ours.mw, "required_mw": ours.required_mw}
            row["mcpc"] = row["cleared_mcpc"] = (correction or ours).mcpc
        if auction in outside or is_published(book, hour, market):
            row |= _as_published(book, hour, service)
        yield *hour_cells(book.day, hour), *map(row.get, PRICES.columns[len(HOUR) :])
    for price in book.all(SupplementalPrice):
        yield *hour_cells(book.day, price.period), *_supplemental(book, price)
    yield from (tuple(map(row.get, PRICES.columns)) for row in price_rows(book))


def _supplemental(book: Book, price: SupplementalPrice) -> Iterator[Cell]:
    row: dict[str, Cell] = {"service": price.service, "market": price.market, "flag": "published"}
    row["mcpc"] = row["published_mcpc"] = price.mcpc
    awards = book.during(SupplementalAward, price.period)
    row["mw"] = sum((each.mw for each in awards if each.identity[:3] == price.identity), NO_MW)
    return map(row.get, PRICES.columns[len(HOUR) :])


def _as_published(book: Book, hour: Period, service: CapacityService) -> dict[str, Cell]:
    """What is settled in place of our own auction's result."""
    price = book.get(PublishedCapacityPrice, hour, service)
    mcpc = price.mcpc if price else None
    row: dict[str, Cell] = {"mcpc": mcpc, "published_mcpc": mcpc, "flag": "published", "note": None}
    if awards := book.during(PublishedAward, hour):
        row["mw"] = sum((award.mw(service) for award in awards), NO_MW)
    return row


def _flag(price: CapacityPrice, correction: PriceCorrection | None) -> tuple[Cell, Cell]:
    if correction:
        was = "posted with no price" if price.mcpc is None else f"posted as {price.mcpc}"
        return "corrected", "; ".join(filter(None, (was, correction.reason)))
    if price.basis is not PriceBasis.CLEARED:
        return price.basis, price.doubt or None
    return ("questionable", price.doubt) if price.doubt else (None, None)


def _awards(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for award in (*as_cleared(settled_awards(book)), *published_awards(book)):
        when = hour_cells(book.day, award.period)
        yield *when, award.service, award.market, award.qse, award.bid, award.mw
    yield from (tuple(map(row.get, AWARDS.columns)) for row in award_rows(book))


def _obligations(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    rows: dict[tuple[Period, CapacityService, str], list[Obligation]] = defaultdict(list)
    final = final_obligations(book) if design_of(book) is Design.RTC else book.all(Obligation)
    for row in as_cleared(final or _as_notified(book)):
        rows[row.period, row.service, row.qse].append(row)
    for (hour, service, qse), markets in rows.items():
        figures = ((r.mw, r.self_arranged_mw, r.for_others_mw, r.excess_mw) for r in markets)
        sums = (sum(column, NO_MW) for column in zip(*figures, strict=True))
        yield *hour_cells(book.day, hour), service, qse, *sums


def _as_notified(book: Book) -> Iterator[Obligation]:
    """Until the day-ahead market has cleared, the obligations are those posted at the opening."""
    for notice in book.all(ObligationNotice):
        for each in notice.requirements:
            yield Obligation(
                period=each.period,
                service=each.service,
                market=DAY_AHEAD,
                qse=notice.qse,
                mw=each.mw,
                self_arranged_mw=NO_MW,
            )


def _lse_obligations(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    sums: dict[tuple[Period, CapacityService, str, str], Decimal] = defaultdict(Decimal)
    for row in as_cleared(book.all(Obligation)):
        for lse, mw in (row.by_lse or {}).items():
            sums[row.period, row.service, row.qse, lse] += mw
    for (hour, service, qse, lse), mw in sums.items():
        yield *hour_cells(book.day, hour), service, qse, lse, mw


def _defaults(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in as_cleared(book.all(Forfeit)):
        yield *hour_cells(book.day, each.period), each.service, each.market, each.qse, each.mw


def _emergency_capacity(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(EmergencyAward):
        yield *hour_cells(book.day, each.period), each.service, each.qse, each.mw


PRICES = Report(
    "prices",
    "The MW bought and the MCPC in each auction; for RPRS, in each zone",
    (
        *(*HOUR, "service", "market", "mw", "mcpc"),
        *("required_mw", "published_mcpc", "flag", "note", "zone", "cleared_mcpc"),
    ),
    (Topic.CAPACITY_POSTINGS, Topic.PUBLISHED_PRICES, Topic.CONTRACTS),
    _prices,
    Audience.PUBLIC,
    options=("through",),
    is_daily=True,
    group=Group.CAPACITY,
)
AWARDS = Report(
    "awards",
    "The MW accepted of each bid; where awards were published, those of each resource",
    (*HOUR, "service", "market", "qse", "bid", "mw"),
    (Topic.AWARDS, Topic.PUBLISHED_PRICES, Topic.CONTRACTS, Topic.REFERENCE),
    _awards,
    Audience.OPERATOR,
    group=Group.CAPACITY,
)
OBLIGATIONS = Report(
    "obligations",
    "Each QSE's share of the plan, over all markets; since 2025, of what was procured",
    (*HOUR, "service", "qse", "mw", "self_arranged_mw", "for_others_mw", "excess_mw"),
    (
        *(Topic.AWARDS, Topic.REFERENCE, Topic.CARRY_INS, Topic.PLANS, Topic.CAPACITY_BIDS),
        *(Topic.PROCUREMENT_AUDIT, Topic.CONTRACTS, Topic.PUBLISHED_PRICES),
    ),
    _obligations,
    Audience.OPERATOR,
    group=Group.CAPACITY,
)
LSE_OBLIGATIONS = Report(
    "lse-obligations",
    "Each LSE's part of its QSE's obligation",
    (*HOUR, "service", "qse", "lse", "mw"),
    (Topic.AWARDS,),
    _lse_obligations,
    Audience.OPERATOR,
    group=Group.CAPACITY,
)
DEFAULTS = Report(
    "defaults",
    "The MW that QSEs defaulted on, and the market opened for each",
    (*HOUR, "service", "market", "qse", "mw"),
    (Topic.AWARDS,),
    _defaults,
    Audience.OPERATOR,
    group=Group.CAPACITY,
    designs=BEFORE_RTC,
)
EMERGENCY_CAPACITY = Report(
    "emergency-capacity",
    "The MW called on after insufficiency",
    (*HOUR, "service", "qse", "mw"),
    (Topic.AWARDS,),
    _emergency_capacity,
    Audience.OPERATOR,
    group=Group.CAPACITY,
    designs=BEFORE_RTC,
)
