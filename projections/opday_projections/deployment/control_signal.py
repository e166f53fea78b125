"""An interval's system scans, folded through the controller into its signal (6.7.2(1))."""

from collections.abc import Iterator
from math import gcd

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import INTERVAL_SECONDS, first_second, interval_at
from opday_events.regulation import RegulationSignal, SystemScan
from opday_events.services import CapacityService
from opday_projections.deployment.controller import Capacity, Control, Controller, Reading
from opday_projections.deployment.providers import provided, total_mw
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.instructed import Span, spans
from opday_projections.rulebook.regulation import HOLD_TIME


def signal_at(book: Book, rules: Rules, second: int) -> int | None:
    """The system's signal in kW at a second, from the scans so far. Without any, there is none."""
    signal = interval_signal(book, rules, interval_at(book.day, second))
    return None if signal is None else signal.kw_at(second)


def interval_signal(book: Book, rules: Rules, interval: Period) -> RegulationSignal | None:
    """An interval's signal as it was recorded, or else as the scans so far make it."""
    if recorded := book.get(RegulationSignal, interval):
        return recorded
    if not book.during(SystemScan, interval):
        return None
    start = first_second(book.day, interval)
    before = interval_signal(book, rules, interval_at(book.day, start - 1)) if start else None
    first = Control(before.last_kw, before.due) if before else Control()
    changes = _changes(book, rules, interval, first)
    kw: list[int | None] = [None] * INTERVAL_SECONDS
    hold = int(rules[HOLD_TIME])
    states = [(start, first), *changes] if before else changes
    following = [second for second, _ in states[1:]] + [start + INTERVAL_SECONDS]
    for (second, control), replaced in zip(states, following, strict=False):
        end = max(second, min(replaced, control.due + hold))
        kw[second - start : end - start] = [control.kw] * (end - second)
    step = gcd(INTERVAL_SECONDS, *(at for at in range(1, len(kw)) if kw[at] != kw[at - 1]))
    last = changes[-1][1] if changes else first
    return RegulationSignal(
        period=interval, step=step, kw=tuple(kw[::step]), last_kw=last.kw, due=last.due
    )


def capacity(book: Book, hour: Period) -> Capacity:
    """All the regulation that is provided in an hour."""
    sides = CapacityService.REGUP, CapacityService.REGDN
    return Capacity(*(int(1000 * total_mw(provided(book, hour, side))) for side in sides))


def constant_frequency(book: Book, interval: Period) -> list[Span]:
    """When a QSE had the control of frequency in an interval (6.5.3(3))."""
    return [
        span
        for instruction in book.during(Instruction, interval)
        if instruction.service is InstructedService.CONSTANT_FREQUENCY
        for span in spans(book, instruction)
    ]


def _changes(
    book: Book, rules: Rules, interval: Period, control: Control
) -> list[tuple[int, Control]]:
    """The controller's state from each second at which it took a reading."""
    controller, room = Controller.under(rules), capacity(book, interval.whole_hour)
    handed_over = constant_frequency(book, interval)
    changes = []
    for reading in sorted(_readings(book, interval), key=lambda each: each.second):
        released = any(span.start <= reading.second < span.end for span in handed_over)
        after = controller.step(control, reading, room, released=released)
        if after is not control:
            changes.append((reading.second, after))
        control = after
    return changes


def _readings(book: Book, interval: Period) -> Iterator[Reading]:
    for scan in book.during(SystemScan, interval):
        for second, millihertz in zip(scan.seconds, scan.millihertz, strict=True):
            deviation = millihertz - scan.scheduled_millihertz
            yield Reading(second, scan.cycle_seconds, deviation, scan.bias)
