"""What an instruction asked for through its interval, revisions and recalls included."""

from fractions import Fraction
from typing import NamedTuple

from opday_events.instructions import Change, Instruction
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second
from opday_projections.engine.book import Book


class Span(NamedTuple):
    """The seconds of the day, from `start` up to `end`, in which one version was in force."""

    start: int
    end: int
    instruction: Instruction


def spans(book: Book, instruction: Instruction) -> list[Span]:
    """When each version of an instruction held, in order. A recall holds at no time."""
    end = first_second(book.day, instruction.period) + INTERVAL_SECONDS
    found = []
    for version in reversed(book.history(Instruction, *instruction.identity)):
        if version.second < end:
            if version.change is not Change.RECALLED:
                found.append(Span(version.second, end, version))
            end = version.second
    return found[::-1]


def in_force(book: Book, instruction: Instruction, second: int) -> Instruction | None:
    """The version of an instruction that held at a second, if one did."""
    held = (span for span in spans(book, instruction) if span.start <= second < span.end)
    return next((span.instruction for span in held), None)


def instructed_mwh(book: Book, instruction: Instruction) -> Fraction:
    """The energy that an instruction asked for. Down is negative."""
    parts = (Fraction(s.instruction.mw) * (s.end - s.start) for s in spans(book, instruction))
    return sum(parts, Fraction()) / HOUR_SECONDS
