"""The weights by which an hour's plan is shared out (6.3.1(1))."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period, Topic
from opday_events.capacity import LoadShare
from opday_events.cutoffs import Kind
from opday_events.load_history import EnergyTable, HourlyEnergy, LoadHistory, LoadSummary
from opday_events.market_time import WHOLE_DAY, twin_hour
from opday_events.registration import Lse
from opday_events.resources import Resource
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.procurement import (
    BY_LSE,
    HISTORY_OF_14_DAYS,
    HISTORY_OF_21_DAYS,
    AuctionTerms,
)

SHARED_OUT_BY = (LoadShare, Lse, Resource)
"""The types of a day's own facts that `shares` reads."""
_REGULATION = (CapacityService.REGDN, CapacityService.REGUP)


class Bearer(NamedTuple):
    """Who bears a part of the plan: a QSE, or one of its LSEs."""

    qse: str
    lse: str = ""


class Shares(NamedTuple):
    """Weights that do not sum to zero, or none; and by QSE, the id of the event that gave them."""

    weights: dict[Bearer, Decimal]
    sources: dict[str, str]


def shares(book: Book, rules: Rules, hour: Period, service: CapacityService) -> Shares:
    """The load shares that were given for the hour, or else those of its settlement history."""
    rows = (*book.during(LoadShare, WHOLE_DAY), *book.during(LoadShare, hour))
    given = {row.qse: row for row in rows}  # a QSE's row for the hour beats its row for the day
    if any(row.share for row in given.values()):
        return Shares(
            {Bearer(qse): row.share for qse, row in given.items()},
            {qse: row.id for qse, row in given.items()},
        )
    if history := book.get(LoadHistory):
        for day in history_days(book.day, rules):
            tables = [each for each in history.tables if each.day == day]
            weights = _historical(book, rules, tables, hour, service)
            if any(weights.values()):
                return Shares(weights, {bearer.qse: history.id for bearer in weights})
    return Shares({}, {})


def history_day(day: date, rules: Rules) -> date:
    """The day whose load an operating day's obligations follow."""
    days = 14 if rules.on(HISTORY_OF_14_DAYS) else 21 if rules.on(HISTORY_OF_21_DAYS) else 7
    return day - timedelta(days=days)


def history_days(day: date, rules: Rules) -> list[date]:
    """That day, and then any that may stand in for it."""
    weeks = range(rules.piece(AuctionTerms).earlier_weeks + 1)
    return [history_day(day, rules) - timedelta(weeks=back) for back in weeks]


def _historical(
    book: Book, rules: Rules, tables: list[EnergyTable], hour: Period, service: CapacityService
) -> dict[Bearer, Decimal]:
    weights: dict[Bearer, Decimal] = defaultdict(Decimal)
    for table in tables:
        if (twin := twin_hour(hour, table.day)) in table.hours:
            column = table.hours.index(twin)
            for row in table.rows:
                if bearer := _bearer(book, rules, row, service):
                    weights[bearer] += row.mwh[column]
    return {bearer: max(mwh, ZERO) for bearer, mwh in weights.items()}


def _bearer(book: Book, rules: Rules, row: HourlyEnergy, service: CapacityService) -> Bearer | None:
    """Who answers today for some energy of that earlier day, if anyone does."""
    if row.renewable:
        unit = book.get(Resource, row.name)
        counts = rules.on(rules.piece(AuctionTerms).energy_ratio_share) and service in _REGULATION
        return Bearer(unit.qse) if counts and unit and unit.uses_potential else None
    if row.name and rules.on(BY_LSE) and (lse := book.get(Lse, row.name)):
        return Bearer(lse.qse, lse.lse)
    return Bearer(row.qse)


def _gather(day: date, sources: Mapping[date, Book]) -> LoadHistory:
    summaries = (summary for each in sorted(sources) for summary in sources[each].all(LoadSummary))
    return LoadHistory(day=day, tables=tuple(summary.table for summary in summaries))


# All three days are carried, so that a day can be run again under any rulebook from its own events.
LOAD_HISTORY = Carrier(
    kind=LoadHistory,
    before=Kind.OPEN,
    sources=days_back(7, 14, 21),
    topics=(Topic.SETTLEMENT_AUDIT,),
    gather=_gather,
)
