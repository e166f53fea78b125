"""How much regulation, reserve and RMR service was used."""

from collections.abc import Iterator
from fractions import Fraction

from opday_events import Topic
from opday_events.market_time import HOUR_SECONDS, time_of_day
from opday_events.regulation import QseRegulationEnergy, RegulationEnergy
from opday_events.reserves import ReserveDeployment, RmrUsage
from opday_events.topics import Audience
from opday_projections.engine.arithmetic import rounded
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


def _regulation(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(RegulationEnergy):
        when = interval_cells(book.day, each.period)
        yield *when, each.up_mwh, each.down_mwh, each.net_mwh, each.missing_seconds


def _regulation_by_qse(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for each in book.all(QseRegulationEnergy):
        when = interval_cells(book.day, each.period)
        yield *when, each.qse, each.up_mwh, each.down_mwh, each.net_mwh


def _reserves(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for standing in book.all(ReserveDeployment):
        versions = book.history(ReserveDeployment, *standing.identity)
        for each in {version.second: version for version in versions}.values():  # the last held
            when = *interval_cells(book.day, each.period), time_of_day(book.day, each.second)
            amounts = each.wanted_mw, each.deployed_mw, each.available_mw
            yield *when, each.service, each.zone or None, *amounts, each.eecp


def _rmr_usage(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for unit in (unit for posted in book.all(RmrUsage) for unit in posted.units):
        hours = rounded(Fraction(unit.seconds, HOUR_SECONDS), 3)
        yield book.day, unit.resource, unit.since, hours, rounded(unit.mwh, 3), unit.starts


REGULATION = Report(
    "regulation",
    "The regulation energy deployed in each interval",
    (*INTERVAL, "up_mwh", "down_mwh", "net_mwh", "missing_seconds"),
    (Topic.ENERGY_POSTINGS,),
    _regulation,
    Audience.PUBLIC,
    group=Group.DEPLOYMENT,
)
REGULATION_BY_QSE = Report(
    "regulation-by-qse",
    "Each QSE's part of the regulation energy",
    (*INTERVAL, "qse", "up_mwh", "down_mwh", "net_mwh"),
    (Topic.INSTRUCTIONS,),
    _regulation_by_qse,
    Audience.OPERATOR,
    group=Group.DEPLOYMENT,
)
RESERVES = Report(
    "reserves",
    "Each deployment of responsive or non-spinning reserve, and whether the EECP was in effect",
    (*INTERVAL, "time", "service", "zone", "wanted_mw", "deployed_mw", "available_mw", "eecp"),
    (Topic.ENERGY_POSTINGS,),
    _reserves,
    Audience.PUBLIC,
    group=Group.DEPLOYMENT,
    designs=ZONAL,
)
RMR_USAGE = Report(
    "rmr-usage",
    "The hours, energy and starts that each RMR unit has used of its agreement",
    ("day", "resource", "since", "hours", "mwh", "starts"),
    (Topic.ENERGY_POSTINGS,),
    _rmr_usage,
    Audience.PUBLIC,
    group=Group.RELIABILITY,
    designs=ZONAL,
)
