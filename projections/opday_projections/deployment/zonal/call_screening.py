"""Rejects the operator's calls that the rules do not allow (6.5.7 to 6.5.10, 6.7.6, 6.7.8)."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision, Period
from opday_events.calls import (
    Call,
    ConstantFrequencyCall,
    Recall,
    Reserve,
    ReserveCall,
    ResourceCall,
    ResourceService,
)
from opday_events.cutoffs import Cutoff
from opday_events.market_time import interval_at
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, ResourcePlan
from opday_events.topics import Stage
from opday_events.voltage import ReactiveCapability
from opday_projections.deployment.issuing import OPERATING, Slot, ends, present, taken
from opday_projections.deployment.zonal import must_run
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.queries.zonal.black_start_agreements import agreements_in_force
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION


def owner(book: Book, resource: str) -> tuple[str, str] | None:
    """A resource's QSE and zone, from the register or else from its agreement."""
    if known := book.get(Resource, resource) or rmr_agreement(book, resource):
        return known.qse, known.zone
    standby = agreements_in_force(book).get(resource)
    return (standby.qse, "") if standby else None


def is_out(book: Book, hour: Period, qse: str, resource: str) -> bool:
    """Whether its Resource Plan says that a resource cannot be called on in an hour (6.5.10(2))."""
    plan = book.get(ResourcePlan, hour, qse, resource)
    return plan is not None and plan.status is Availability.OUT


def _screen(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    stage = Stage.DEPLOYMENT
    yield from screen(stage, partial(taken, book, ReserveCall), _check_reserve)
    yield from screen(stage, partial(taken, book, ResourceCall), partial(_check_unit, book, rules))
    yield from screen(stage, partial(taken, book, Recall), partial(_check_recall, book))


def _check_reserve(call: ReserveCall) -> Refusal | None:
    if call.zone and call.service is Reserve.RRS:
        return Refusal("no-zone", "6.7.3(4)", "responsive reserve is not deployed by zone")
    return None


def _check_recall(book: Book, recall: Recall) -> Refusal | None:
    kinds: tuple[type[Call], ...] = ReserveCall, ResourceCall, ConstantFrequencyCall
    if any(ends(recall, call) for kind in kinds for call in book.all(kind)):
        return None
    return Refusal("nothing-to-recall", "6.7", f"no earlier call for {recall.service} matches")


def _check_unit(book: Book, rules: Rules, call: ResourceCall) -> Refusal | None:
    name, place = call.resource, owner(book, call.resource)
    if place is None:
        return Refusal("unknown-resource", "6.7", f"{name} is not a registered resource")
    hour = interval_at(book.day, call.second).whole_hour
    if is_out(book, hour, place[0], name):
        return Refusal("unavailable", "6.5.10(2)", f"the Resource Plan has {name} out in {hour}")
    if call.service is ResourceService.VSS:
        return _check_voltage(book, call)
    if call.service is ResourceService.BLACK_START and name not in agreements_in_force(book):
        return Refusal("no-agreement", "6.5.8(3)", f"{name} has no Black Start agreement")
    least = rules[MINIMUM_INSTRUCTION]
    if call.mw < least and (call.mw or call.service is not ResourceService.BLACK_START):
        return Refusal("below-minimum", "6.7", f"{call.mw} MW is under the {least} MW block")
    if call.service is ResourceService.RMR:
        return _check_must_run(book, rules, call)
    unit = book.get(Resource, name)
    if unit and call.mw > unit.high_mw:
        return Refusal("beyond-capacity", "6.5.10(2)", f"{name} has only {unit.high_mw} MW")
    return None


def _check_voltage(book: Book, call: ResourceCall) -> Refusal | None:
    unit, declared = book.get(Resource, call.resource), book.get(ReactiveCapability, call.resource)
    if unit and unit.kind is ResourceKind.LOAD:
        return Refusal("not-a-generator", "6.7.6(1)", f"{call.resource} is a load")
    if call.mvar is None or call.mw:
        reason = "voltage support asks for MVAR alone; a change in MW needs an OOME instruction"
        return Refusal("not-reactive", "6.7.6(1)", reason)
    if declared and abs(call.mvar) > declared.mvar:
        reason = f"{call.resource} can give only {declared.mvar} MVAR"
        return Refusal("beyond-capacity", "6.7.6(1)", reason)
    return None


def _check_must_run(book: Book, rules: Rules, call: ResourceCall) -> Refusal | None:
    contract = rmr_agreement(book, call.resource)
    if contract is None:
        return Refusal("no-agreement", "6.7.8(3)", f"{call.resource} has no RMR Agreement")
    if call.mw > contract.capacity_mw:
        reason = f"the RMR Agreement for {call.resource} is for {contract.capacity_mw} MW"
        return Refusal("beyond-capacity", "6.7.8(3)", reason)
    if call.second == present(book):  # a call that is under way just stops at the limit
        slot = Slot(interval_at(book.day, call.second), call.second)
        mw, limit = must_run.allowance(contract, must_run.use(book, contract, call.second), slot)
        if mw < rules[MINIMUM_INSTRUCTION]:
            return Refusal("agreement-used", "6.7.8(3)", f"{call.resource} has used its {limit}")
    return None


SCREENING = Duty(_screen, at=OPERATING, turn=6)
