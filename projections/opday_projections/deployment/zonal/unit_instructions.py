"""Instructions to one resource or one QSE: OOMC, RMR, voltage, Black Start, constant frequency."""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Decision
from opday_events.calls import ConstantFrequencyCall, ResourceCall, ResourceService
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import first_second
from opday_events.replacement import OutOfMeritAward
from opday_projections.deployment.issuing import (
    OPERATING,
    Slot,
    calls_in_force,
    open_slots,
    reconcile,
)
from opday_projections.deployment.zonal import must_run
from opday_projections.deployment.zonal.call_screening import is_out, owner
from opday_projections.deployment.zonal.responses import declined_causes
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION

_SERVICES = (*map(InstructedService, ResourceService), InstructedService.CONSTANT_FREQUENCY)
_BY_OPERATOR = "called by the operator"


def _instruct(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    for slot in open_slots(book):
        called = (*_awarded(book, slot), *_called(book, rules, slot), *_handed_over(book, slot))
        drafts = _merged(book, called)
        for service in _SERVICES:
            yield from reconcile(book, slot, service, (d for d in drafts if d.service is service))


def _give_notice(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """OOMC that a replacement market took is instructed an hour ahead, for the unit to start."""
    for interval in cutoff.period.intervals:
        drafts = _merged(
            book, tuple(_awarded(book, Slot(interval, first_second(book.day, interval))))
        )
        yield from (draft for draft in drafts if not book.get(Instruction, *draft.identity))


def _merged(book: Book, drafts: tuple[Instruction, ...]) -> list[Instruction]:
    """A call or an award ends once it is declined. What is left of a resource's OOMC adds up."""
    declined = declined_causes(book) if drafts else set()
    merged: dict[tuple[object, ...], Instruction] = {}
    for draft in (each for each in drafts if each.sources[0] not in declined):
        if other := merged.get(draft.identity):
            level = (other.level_mw or NO_MW) + (draft.level_mw or NO_MW)
            merged[draft.identity] = replace(
                draft, level_mw=level, sources=other.sources + draft.sources
            )
        else:
            merged[draft.identity] = draft
    return list(merged.values())


def _awarded(book: Book, slot: Slot) -> Iterator[Instruction]:
    for award in book.during(OutOfMeritAward, slot.interval.whole_hour):
        yield Instruction(
            period=slot.interval,
            service=InstructedService.OOMC,
            qse=award.qse,
            zone=award.zone,
            resource=award.resource,
            second=slot.second,
            mw=NO_MW,
            level_mw=award.mw,
            reason=f"taken out of merit in market {award.market} ({award.cause})",
            sources=(award.id,),
        )


def _called(book: Book, rules: Rules, slot: Slot) -> Iterator[Instruction]:
    for call in calls_in_force(book, ResourceCall, slot):
        place = owner(book, call.resource)
        if place is None or is_out(book, slot.interval.whole_hour, place[0], call.resource):
            continue
        reactive = call.service is ResourceService.VSS
        draft = Instruction(
            period=slot.interval,
            service=InstructedService(call.service),
            qse=place[0],
            zone=place[1],
            resource=call.resource,
            second=slot.second,
            mw=call.mw if call.service is ResourceService.BLACK_START else NO_MW,
            level_mw=None if reactive else call.mw,
            mvar=call.mvar if reactive else None,
            reason=call.reason or _BY_OPERATOR,
            sources=(call.id,),
        )
        if call.service is ResourceService.RMR:
            yield from _within_agreement(book, rules, slot, call, draft)
        else:
            yield draft


def _within_agreement(
    book: Book, rules: Rules, slot: Slot, call: ResourceCall, draft: Instruction
) -> Iterator[Instruction]:
    if contract := rmr_agreement(book, call.resource):
        used = must_run.use(book, contract, slot.second)
        most, limit = must_run.allowance(contract, used, slot)
        mw = min(call.mw, most)
        if mw and mw >= rules[MINIMUM_INSTRUCTION]:
            reason = draft.reason if mw == call.mw else f"held to the agreement's {limit}"
            sources = call.id, contract.id
            yield replace(
                draft, mw=mw, level_mw=mw, start=not used.running, reason=reason, sources=sources
            )


def _handed_over(book: Book, slot: Slot) -> Iterator[Instruction]:
    for call in calls_in_force(book, ConstantFrequencyCall, slot):
        yield Instruction(
            period=slot.interval,
            service=InstructedService.CONSTANT_FREQUENCY,
            qse=call.qse,
            second=slot.second,
            mw=NO_MW,
            reason=call.reason or _BY_OPERATOR,
            sources=(call.id,),
        )


NOTICE = Duty(_give_notice, at=(Kind.ADJUSTMENT,), turn=8)
UNIT_INSTRUCTIONS = Duty(_instruct, at=OPERATING, turn=8)
