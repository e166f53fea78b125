"""Congestion: flows against their limits, and the System Congestion Fund."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.congestion import CscFlow, FundPosition, LocalRelief
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_services.reports.report import (
    INTERVAL,
    ZONAL,
    Cell,
    Group,
    Query,
    Report,
    interval_cells,
)


def _flows(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(CscFlow):
        when = interval_cells(book.day, each.period)
        yield *when, each.csc, each.flow_mw, each.limit_mw, each.excess_mw, each.shadow_price


def _reliefs(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(LocalRelief):
        flows = each.unrelieved_mw, each.flow_mw, each.limit_mw, each.excess_mw
        yield *interval_cells(book.day, each.period), each.constraint, each.remedy, *flows


def _fund(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.history(FundPosition):
        yield book.day, each.run, each.paid, each.collected, each.collected - each.paid


CONGESTION = Report(
    "congestion",
    "Each CSC's flow and shadow price, and any excess over its limit",
    (*INTERVAL, "csc", "flow_mw", "limit_mw", "excess_mw", "shadow_price"),
    (Topic.ENERGY_POSTINGS,),
    _flows,
    Audience.PUBLIC,
    group=Group.ENERGY,
    designs=ZONAL,
)
LOCAL_CONGESTION = Report(
    "local-congestion",
    "Each overloaded local constraint, before and after redispatch",
    (*INTERVAL, "constraint", "remedy", "unrelieved_mw", "flow_mw", "limit_mw", "excess_mw"),
    (Topic.INSTRUCTIONS,),
    _reliefs,
    Audience.OPERATOR,
    group=Group.ENERGY,
    designs=ZONAL,
)
FUND = Report(
    "congestion-fund",
    "All that the System Congestion Fund has paid and collected, after each run",
    ("day", "run", "paid", "collected", "balance"),
    (Topic.SETTLEMENT_AUDIT,),
    _fund,
    group=Group.ENERGY,
    designs=ZONAL,
)
