"""Checks a day's carry-ins against the days that they came from."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise

from msgspec.structs import replace

from opday_events import Topic
from opday_events.carry_ins import CarryIn
from opday_events.stamping import content, stamp_fact
from opday_projections.engine.abridging import abridged
from opday_projections.engine.carrier import carriers
from opday_projections.engine.errata import adopted
from opday_services.audit.differences import Difference
from opday_services.driving.carrying import EarlierDays
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day

_EITHER = (
    " in this log: one of them was altered, or the log has another version than the one that was"
    " read. An archive of this day replays without it"
)


def audit_carry_ins(log: Log, day: date) -> Iterator[Difference]:
    """Follow each recipe again, wherever the log holds all of a carry-in's sources."""
    book = view_day(log, day, [Topic.CARRY_INS, Topic.REFERENCE]).book
    earlier = EarlierDays(log)
    for recorded in (each for each in book if isinstance(each, CarryIn)):
        if message := _fault(recorded, adopted(book), earlier):
            yield Difference(recorded.before, Topic.CARRY_INS, recorded.key, recorded.id, message)


def _fault(recorded: CarryIn, errata: frozenset[str], earlier: EarlierDays) -> str:
    recipes = carriers(errata.intersection(recorded.errata))
    carrier = next((each for each in recipes if each.kind is type(recorded)), None)
    if carrier is None or carrier.errata != recorded.errata:
        return f"{recorded.type_name()} was gathered by no recipe that the day's errata allow"
    read = [each for each in recorded.sources if each.cutoff]
    if not all(earlier.holds(each) for each in read):
        return ""
    whole = earlier.follow(carrier, recorded.day, recorded.sources)
    again = replace(abridged(whole) if recorded.abridged else whole, before=recorded.before)
    if content(stamp_fact(again)) == content(recorded):
        return ""
    days = ", ".join(str(each.day) for each in read)
    return f"{recorded.type_name()} does not follow from {days + _EITHER if read else 'no day'}"


def misfits(log: Log, restored: Sequence[date]) -> list[date]:
    """Those of some restored days, and of the next after each, that clash with an earlier day."""
    held = log.days()
    following = (later for day, later in pairwise(held) if day in restored)
    suspects = {*restored, *following}.intersection(held[1:])
    return [day for day in sorted(suspects) if any(audit_carry_ins(log, day))]
