"""Out-of-merit energy at the operator's own call (6.5.10, 6.7.7)."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import Change, InstructedService, Instruction
from opday_events.interventions import OomeCall
from opday_events.market_time import INTERVAL_SECONDS, first_second, interval_at, intervals
from opday_events.topics import Stage
from opday_projections.deployment.issuing import present, recalled
from opday_projections.deployment.zonal.balancing.units import Unit, planned_unit
from opday_projections.deployment.zonal.call_screening import is_out
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION, PIP119


def _answer(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    if cutoff.is_for_declines:
        return
    due = partial(_calls, book, int(cutoff.label))
    yield from screen(Stage.DEPLOYMENT, due, partial(_check, book, rules))
    for call in due():
        yield from _instruct(book, call)


def _calls(book: Book, second: int) -> list[OomeCall]:
    return [call for call in book.all(OomeCall) if call.second == second]


def _unit(book: Book, call: OomeCall) -> Unit | None:
    unit = planned_unit(book, interval_at(book.day, call.second).whole_hour, call.resource)
    return unit._replace(level_mw=call.level_mw) if unit and call.level_mw is not None else unit


def _check(book: Book, rules: Rules, call: OomeCall) -> Refusal | None:
    if not call.mw:
        return None
    unit = _unit(book, call)
    if unit is None:
        reason = f"no Resource Plan lists {call.resource} as a registered, available resource"
        return Refusal("not-available", "6.5.10(2)", reason)
    if unit.is_load and not rules.on(PIP119):
        return Refusal(
            "no-oome-from-loads", "6.5.2(20)", "OOME from a load needs the switch pip119"
        )
    if abs(call.mw) < (minimum := rules[MINIMUM_INSTRUCTION]):
        return Refusal("below-minimum", "6.7", f"{call.mw} MW is under the minimum of {minimum} MW")
    if not 0 <= (target := unit.target_mw(call.mw)) <= unit.plan.high_mw:
        reason = f"{call.resource} cannot run at {target} MW: its limit is {unit.plan.high_mw} MW"
        return Refusal("beyond-limits", "6.5.10(2)", reason)
    return None


def _instruct(book: Book, call: OomeCall) -> Iterator[Instruction]:
    """Issue or revise the intervals that the call covers, and recall any beyond them.

    A call that comes late acts on arrival, and leaves the past alone.
    """
    unit = _unit(book, call) if call.mw else None
    reason, now = call.reason or "the operator's call", present(book)
    held = {
        each.period: each
        for each in book.all(Instruction)
        if (each.service, each.resource) == (InstructedService.OOME, call.resource) and each.mw
    }
    for count, interval in enumerate(intervals(book.day)[call.second // INTERVAL_SECONDS :]):
        start = first_second(book.day, interval)
        second = max(now, start)
        if second >= start + INTERVAL_SECONDS:
            continue
        covered, hour = count < call.intervals, interval.whole_hour
        if unit and covered and not is_out(book, hour, unit.resource.qse, call.resource):
            fresh = unit.instruction(
                InstructedService.OOME, interval, second, call.mw, reason, [call.id]
            )
            yield replace(fresh, change=Change.REVISED) if interval in held else fresh
        elif interval in held:
            yield recalled(held[interval], second, reason, (call.id,))


OOME = Duty(_answer, at=(Kind.REQUEST,), turn=30)
