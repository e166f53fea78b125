"""RMR units run on the operator's call, within their agreements' limits (6.5.9, 6.7.8)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import ROUND_DOWN, Decimal
from fractions import Fraction
from functools import partial

from msgspec.structs import replace

from opday_events import Decision, Topic
from opday_events.capacity import NO_MW
from opday_events.contracts import RmrContract
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService
from opday_events.market_time import HOUR_SECONDS, seconds_in
from opday_events.reserves import EarlierRmrUsage, IdleRmrUsage, RmrUsage, RmrUse
from opday_projections.deployment.issuing import OPERATING, Slot, spans_before
from opday_projections.engine.arithmetic import ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.earlier_days import COUNT_ACROSS_DESIGNS


def use(book: Book, contract: RmrContract, second: int) -> RmrUse:
    """All that was instructed under an agreement before a second, and if the unit ran up to it."""
    carried = book.get(EarlierRmrUsage) or book.get(IdleRmrUsage)
    before = {(unit.resource, unit.since): unit for unit in (carried.units if carried else ())}
    unused = RmrUse(contract.resource, contract.since, 0, ZERO, 0)
    earlier = before.get((contract.resource, contract.since), unused)
    seconds, mwh, starts = earlier.seconds, Fraction(earlier.mwh), earlier.starts
    stopped = 0 if earlier.running else None
    # Balancing energy from the unit's spare MW uses up the agreement's energy too (6.5.9(9)).
    for service in (InstructedService.RMR, InstructedService.BES):
        for start, end, told in spans_before(book, service, 0, second, contract.resource):
            mwh += Fraction(told.mw) * (end - start) / HOUR_SECONDS
            if service is InstructedService.RMR:
                seconds += end - start
                starts += start != stopped
                stopped = end
    running = stopped == second
    return RmrUse(contract.resource, contract.since, seconds, rounded(mwh, 6), starts, running)


def allowance(contract: RmrContract, used: RmrUse, slot: Slot) -> tuple[Decimal, str]:
    """The most MW at which a unit may run through a slot, and the limit that says so."""
    seconds = slot.end - slot.second
    hours, starts = contract.max_hours, contract.max_starts
    if hours is not None and used.seconds + seconds > hours * HOUR_SECONDS:
        return NO_MW, f"{hours} service hours"
    if starts is not None and not used.running and used.starts >= starts:
        return NO_MW, f"{starts} starts"
    if contract.max_mwh is not None:
        left = max(ZERO, contract.max_mwh - used.mwh) * HOUR_SECONDS / seconds
        if left < contract.capacity_mw:
            return left.quantize(NO_MW, ROUND_DOWN), f"{contract.max_mwh} MWh"
    return contract.capacity_mw, f"{contract.capacity_mw} MW"


def _post(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """Keep the public count up to date, and hand it on at the close."""
    if cutoff.kind is Kind.CLOSE or book.get(EarlierRmrUsage):
        contracts = (each for each in book.all(RmrContract) if each.is_in_force)
        units = tuple(use(book, contract, seconds_in(book.day)) for contract in contracts)
        posted = book.get(RmrUsage)
        if units != (posted.units if posted else ()):
            yield RmrUsage(units=units)


def _last_two(_: date, earlier: Sequence[date]) -> Iterable[date]:
    """A day that has neither called on a unit nor closed has no count, but the one before has."""
    return earlier[-2:]


def _gather(
    kind: type[EarlierRmrUsage], day: date, sources: Mapping[date, Book], *, lasting: bool = False
) -> EarlierRmrUsage:
    for source in sorted(sources, reverse=True):
        if posted := sources[source].get(RmrUsage):
            overnight = (day - source).days == 1
            units = (
                RmrUse(u.resource, u.since, u.seconds, u.mwh, u.starts, u.running and overnight)
                for u in posted.units
            )
            return kind(day=day, units=tuple(units))
        if lasting and (brought := sources[source].get(IdleRmrUsage)):  # it kept no count itself
            return kind(day=day, units=tuple(replace(u, running=False) for u in brought.units))
    return kind(day=day)


def _carrier(kind: type[EarlierRmrUsage], before: Kind) -> Carrier:
    return Carrier(kind, before, _last_two, (Topic.ENERGY_POSTINGS,), partial(_gather, kind))


def _lasting(kind: type[EarlierRmrUsage], before: Kind) -> Carrier:
    topics, gather = (Topic.ENERGY_POSTINGS, Topic.CARRY_INS), partial(_gather, kind, lasting=True)
    return Carrier(kind, before, _last_two, topics, gather, under=(COUNT_ACROSS_DESIGNS,))


RMR_USAGE = Duty(_post, at=(*OPERATING, Kind.CLOSE), turn=95)
EARLIER_RMR_USAGE = _carrier(EarlierRmrUsage, Kind.REQUEST)
IDLE_RMR_USAGE = _carrier(IdleRmrUsage, Kind.CLOSE)
LASTING_RMR_USAGE = _lasting(EarlierRmrUsage, Kind.REQUEST)
LASTING_IDLE_USAGE = _lasting(IdleRmrUsage, Kind.CLOSE)
