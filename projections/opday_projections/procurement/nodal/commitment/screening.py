"""Rejects the plans, offers and requests that a process must not act on."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import WHOLE_DAY
from opday_events.nodal.offers import ThreePartOffer
from opday_events.nodal.plans import OperatingPlan, Trade
from opday_events.nodal.snapshots import ADJUSTED, SnapshotFact, process_for, processes
from opday_events.nodal.study import (
    CommitmentCall,
    DecommitmentRequest,
    ForecastUpdate,
    ServiceRequest,
    TransmissionLimit,
)
from opday_events.telemetry import ResourceStatus
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.committed import may_buy_back
from opday_projections.queries.nodal.costs import UnknownCostError, require_stated_costs
from opday_projections.queries.nodal.registry import not_represented, parameters_of
from opday_projections.queries.nodal.snapshots import plans_at, standby_status
from opday_projections.queries.nodal.valid_offers import OFFERS_SCREENED, offer_fault
from opday_projections.queries.qualification import unregistered
from opday_projections.rulebook.nodal.commitment import NPRR272

_KINDS: tuple[type[SnapshotFact], ...] = (
    *(OperatingPlan, ThreePartOffer, Trade, ForecastUpdate, TransmissionLimit),
    *(CommitmentCall, ServiceRequest, DecommitmentRequest),
)


def _screen(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """A row is checked at the process that it precedes, and a row for `ADJ` at its hour's HRUC."""
    process = process_for(cutoff.period)

    def due(kind: type[SnapshotFact]) -> list[SnapshotFact]:
        own = [row for row in book.all(kind) if row.before == process]
        return own + [row for row in book.during(kind, cutoff.period) if row.before == ADJUSTED]

    for kind in _KINDS:
        yield from screen(Stage.PROCUREMENT, partial(due, kind), partial(_check, book, rules))


def _check(book: Book, rules: Rules, row: SnapshotFact) -> Refusal | None:
    hour = getattr(row, "period", WHOLE_DAY)
    if hour.hour and processes(book.day).get(row.before, hour) > hour:
        reason = f"the Adjustment Period for {hour} ends before {row.before}"
        return Refusal("after-adjustment", "6.3", reason)
    if isinstance(row, OperatingPlan):
        return not_represented(book, row.qse, row.resource) or _check_plan(book, rules, row)
    if isinstance(row, ThreePartOffer):
        return not_represented(book, row.qse, row.resource) or _check_offer(book, rules, row)
    if isinstance(row, DecommitmentRequest):
        return not_represented(book, row.qse, row.resource)
    if isinstance(row, Trade | ServiceRequest):
        return unregistered(book, row.qse)
    return _check_call(book, row) if isinstance(row, CommitmentCall) else None


def _check_offer(book: Book, rules: Rules, offer: ThreePartOffer) -> Refusal | None:
    """A unit with no stated costs keeps its offer, as RUC has nothing else to price it by."""
    try:
        require_stated_costs(book, offer.resource)
    except UnknownCostError:
        return None
    return offer_fault(book, rules, offer) if rules.has(OFFERS_SCREENED) else None


def _check_plan(book: Book, rules: Rules, plan: OperatingPlan) -> Refusal | None:
    name, unit = plan.resource, parameters_of(book, plan.resource)
    if plan.low_mw > plan.high_mw:
        return Refusal("limits-crossed", "3.9.1", f"{name} has an LSL above its HSL")
    if plan.held_up_mw + plan.regdn_mw > plan.high_mw:
        return Refusal("services-exceed-limits", "3.9.1", f"{name} holds more than its HSL")
    if plan.status is ResourceStatus.ONOPTOUT and not may_buy_back(book, rules, name):
        reason = f"{name} cannot opt out: that takes NPRR416, and a unit that is not RMR"
        return Refusal("no-buy-back", "5.5.2(11)", reason)
    quick = unit is not None and unit.quick_start
    if plan.status is ResourceStatus.OFFQS and not (quick and rules.on(NPRR272)):
        reason = f"{name} cannot show OFFQS: that takes NPRR272, and a quick-start unit"
        return Refusal("not-quick-start", "3.8.3(1)", reason)
    return _check_standby(rules, plan) if quick and plan.status is standby_status(rules) else None


def _check_standby(rules: Rules, plan: OperatingPlan) -> Refusal | None:
    """Before NPRR272 a plan's ON may mean running, so only telemetry can bar a service."""
    if rules.on(NPRR272):
        if plan.regup_mw or plan.regdn_mw or plan.rrs_mw:
            reason = f"{plan.resource} cannot provide regulation or RRS while it is off line"
            return Refusal("barred-service", "3.8.3(3)", reason)
    elif plan.low_mw and plan.nsrs_mw > plan.high_mw - plan.low_mw:
        reason = f"{plan.resource} holds more Non-Spin than HSL less LSL, so its LSL must be zero"
        return Refusal("low-limit-not-zero", "3.8.3(1)", reason)
    return None


def _check_call(book: Book, call: CommitmentCall) -> Refusal | None:
    if call.before == ADJUSTED:
        return Refusal("no-such-process", "5.5.2(3)", "a call must come before a RUC process")
    plan = plans_at(book, call.period, call.before).get(call.resource)
    if plan is None or plan.status is ResourceStatus.OUT:
        reason = f"the plan for {call.resource} does not show it available in {call.period}"
        return Refusal("not-available", "5.5.2(5)", reason)
    if call.service and not 0 < call.mw <= plan.high_mw - plan.low_mw:
        reason = f"{call.resource} cannot provide {call.mw} MW between its LSL and its HSL"
        return Refusal("services-exceed-limits", "5.5.2(10)", reason)
    return None


SCREENING = Duty(_screen, at=(Kind.COMMITMENT,), turn=-10)
