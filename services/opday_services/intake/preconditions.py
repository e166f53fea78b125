"""What a scenario must hold, beyond well-formed rows, before any of it is published."""

from collections.abc import Iterable, Mapping
from datetime import date

from opday_events import Fact, Topic
from opday_events.capacity import Plan
from opday_events.cutoffs import Kind
from opday_events.load_history import EnergyTable, LoadHistory, LoadSummary
from opday_events.rulebook import Rulebook
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.shares import SHARED_OUT_BY, history_day, history_days, shares
from opday_projections.settlement.load_summary import next_summary
from opday_services.intake.scenario import Scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day


def require_shares(log: Log, scenario: Scenario, rulebooks: Mapping[date, Rulebook]) -> None:
    """An hour with a plan needs load shares or settlement history to allocate it by (6.3.1(1))."""
    for day in rulebooks:
        _check_day(log, scenario, rulebooks, day)


def _check_day(log: Log, scenario: Scenario, rulebooks: Mapping[date, Rulebook], day: date) -> None:
    rules = Rules(rulebooks[day])
    plans = [fact for fact in scenario.facts.of(day, [Plan]) if isinstance(fact, Plan)]
    if not plans:
        return
    view = view_day(log, day, [Topic.CARRY_INS, Topic.REFERENCE, Topic.PLANS])
    if Kind.CLOSE in view.cutoffs:
        return  # a plan can only be rejected as late
    book = _with(view.book, scenario.facts.of(day, SHARED_OUT_BY))
    source = history_day(day, rules)
    unshared = [
        plan for plan in plans if not shares(book, rules, plan.period, plan.service).weights
    ]
    if unshared and book.get(LoadHistory) is None:
        tables: list[EnergyTable] = []
        for each in history_days(day, rules):
            coming = [rulebooks[each], *scenario.facts[each]] if each in rulebooks else []
            tables += _history_to_come(log, each, coming)
        book.add(LoadHistory(day=day, tables=tuple(tables)))
    for plan in unshared:
        if not shares(book, rules, plan.period, plan.service).weights:
            cause = (
                f"{day} {plan.period} has a plan, but load_shares.csv gives it no shares, and"
                f" there is no settlement history: no metered load for that hour of {source}"
            )
            raise scenario.refuse(plan, "hour", cause)


def _history_to_come(log: Log, source: date, coming: list[Fact]) -> list[EnergyTable]:
    """What a day will be given of `source`, by when the scenario's earlier days are settled."""
    book = view_day(log, source, [Topic.SCHEDULES, Topic.METER] if coming else []).book
    summaries = list(book.all(LoadSummary))
    if coming and (summary := next_summary(_with(book, coming), "")):
        summaries.append(summary)
    return [each.table for each in summaries]


def _with(book: Book, facts: Iterable[Fact]) -> Book:
    for fact in facts:
        book.add(fact)
    return book
