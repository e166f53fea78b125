"""What the replacement markets and the Black Start procurement decided."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from opday_events import Topic
from opday_events.black_start import BlackStartAward, BlackStartResult
from opday_events.capacity import PriceBasis
from opday_events.cutoffs import market_number
from opday_events.replacement import (
    CapacityCommitment,
    OutOfMeritAward,
    ReplacementAward,
    ReplacementConstraint,
    ReplacementCost,
    ReplacementPrice,
)
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import HOUR, ZONAL, Cell, Group, Query, Report, hour_cells

D = TypeVar(
    "D", bound=CapacityCommitment | ReplacementConstraint | ReplacementCost | ReplacementPrice
)
_AWARD_FIELDS = ("market", "qse", "bid", "mw", "zone", "resource", "cause", "constraint")
_DUTY_FIELDS = ("hours_needed", "energy_bid_mw", "either_direction")
_PRICE_FIELDS = ("market", "zone", "mw", "mcpc", "local_mw", "out_of_merit_mw")
_COST_FIELDS = ("market", "cause", "constraint", "cost")
_CONSTRAINT_FIELDS = (
    "market",
    "cause",
    "constraint",
    "shadow_price",
    "unresolved_mw",
    "market_solution",
)


def price_rows(book: Book) -> Iterator[dict[str, Cell]]:
    """RPRS as it shows in the report `prices`, by column."""
    for price in _as_cleared(book.all(ReplacementPrice)):
        flag = PriceBasis.NO_PRICE if price.mcpc is None else "unsolved" if price.unsolved else None
        yield _cells(book, price, _PRICE_FIELDS) | {"service": "RPRS", "flag": flag}


def award_rows(book: Book) -> Iterator[dict[str, Cell]]:
    """RPRS as it shows in the report `awards`, by column."""
    for award in _as_cleared(book.all(ReplacementAward)):
        yield _cells(book, award, _AWARD_FIELDS) | {"service": "RPRS"}


def _as_cleared(decisions: Iterable[D]) -> list[D]:
    return sorted(decisions, key=lambda each: (each.period, market_number(each.market)))


def _cells(book: Book, decision: D, fields: Iterable[str]) -> dict[str, Cell]:
    when = dict(zip(HOUR, hour_cells(book.day, decision.period), strict=True))
    return when | {field: getattr(decision, field) for field in fields}


def _awards(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    awards: list[CapacityCommitment] = [*book.all(ReplacementAward), *book.all(OutOfMeritAward)]
    for award in _as_cleared(awards):
        service = "RPRS" if isinstance(award, ReplacementAward) else "OOMC"
        cells = (getattr(award, field) for field in (*_AWARD_FIELDS, *_DUTY_FIELDS))
        yield *hour_cells(book.day, award.period), service, *cells


def _prices(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for price in _as_cleared(book.all(ReplacementPrice)):
        yield tuple(_cells(book, price, _PRICE_FIELDS).values())


def _constraints(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for constraint in _as_cleared(book.all(ReplacementConstraint)):
        yield tuple(_cells(book, constraint, _CONSTRAINT_FIELDS).values())


def _costs(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for cost in _as_cleared(book.all(ReplacementCost)):
        yield tuple(_cells(book, cost, _COST_FIELDS).values())


def _black_start_awards(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for award in book.all(BlackStartAward):
        yield book.day, award.year, award.qse, award.resource, award.zone


def _black_start_results(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for result in book.all(BlackStartResult):
        yield book.day, result.year, result.zone, result.required_units, result.units


AWARDS = Report(
    "replacement-awards",
    "The RPRS and OOMC taken of each resource, why, and the energy bids that must follow",
    (*HOUR, "service", *_AWARD_FIELDS, *_DUTY_FIELDS),
    (Topic.AWARDS,),
    _awards,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
PRICES = Report(
    "replacement-prices",
    "The replacement reserve bought in each zone, and its MCPC",
    (*HOUR, *_PRICE_FIELDS),
    (Topic.CAPACITY_POSTINGS,),
    _prices,
    Audience.PUBLIC,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
CONSTRAINTS = Report(
    "replacement-constraints",
    "The shadow price of each constraint on a replacement market",
    (*HOUR, *_CONSTRAINT_FIELDS),
    (Topic.CAPACITY_POSTINGS,),
    _constraints,
    Audience.PUBLIC,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
COSTS = Report(
    "replacement-costs",
    "What each constraint on a replacement market cost",
    (*HOUR, *_COST_FIELDS),
    (),
    _costs,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
BLACK_START_AWARDS = Report(
    "black-start-awards",
    "The units that were contracted for next year's Black Start Service",
    ("day", "year", "qse", "resource", "zone"),
    (Topic.AWARDS,),
    _black_start_awards,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
BLACK_START_RESULTS = Report(
    "black-start-results",
    "The Black Start units required and contracted",
    ("day", "year", "zone", "required_units", "units"),
    (Topic.CAPACITY_POSTINGS,),
    _black_start_results,
    Audience.PUBLIC,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
