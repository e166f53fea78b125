"""Which starts count in the RUC guarantee (5.6.2), and for how much (5.7.1.1)."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter
from typing import NamedTuple

from opday_events import Event
from opday_events.market_time import HOUR_SECONDS, first_second, hours, seconds_in
from opday_events.nodal.commitments import Purpose, RucCommitment
from opday_events.nodal.evening import EarlierEvening
from opday_events.nodal.midnight import EarlierStatuses
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.real_time import StatusChange
from opday_events.nodal.resources import StartType
from opday_projections.queries.gaps import ONLY_WHAT_IS_USED
from opday_projections.queries.nodal.breakers import LOOK_BACK, breaker_changes
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.inputs import NodalInputs, subscript
from opday_projections.settlement.nodal.quick_starts import QUICK_STARTS_BORNE_OUT
from opday_projections.settlement.nodal.ruc.units import Block, CommittedUnit
from opday_projections.settlement.terms import Term, given, larger

_LEAST_OPEN, _LEAST_CLOSED = 300, 60
_QUICK_START_SECONDS = 600
_Configuration = RucCommitment | OperatingPlan


class _Spell(NamedTuple):
    """A time for which the breakers stayed closed, or stayed open."""

    closed: bool
    start: int
    end: int

    def lasts(self, seconds: int, since: int, until: int) -> bool:
        return min(self.end, until) - max(self.start, since) >= seconds


def start_costs(inputs: NodalInputs, unit: CommittedUnit) -> Iterator[Term]:
    """One start for each instruction, and a train's moves between configurations."""
    for block in unit.blocks:
        first = block[0]
        try:
            flag, rest = _eligibility(inputs, unit, block)
        except MissingInputError:
            if inputs.rules.has(ONLY_WHAT_IS_USED) and _starts_for_nothing(inputs, block):
                continue
            raise
        parameters = parameters_of(inputs.book, first.resource)
        cooled = parameters.start_type(rest // HOUR_SECONDS) if parameters else StartType.HOT
        kind = next((each.start for each in block if each.start), cooled)
        cost = flag
        if flag:
            price = inputs.start_price(first.resource, first.period, first.process, kind)
            cost = price.named("SUPR", "$") * flag
        yield cost.named(f"START_{subscript(first.period)}", "$")
        yield from _transitions(inputs, unit, block, kind, started=bool(flag))


def _starts_for_nothing(inputs: NodalInputs, block: Block) -> bool:
    return not any(
        inputs.start_price(each.resource, each.period, each.process, kind)
        for each in block
        for kind in StartType
    )


def _eligibility(inputs: NodalInputs, unit: CommittedUnit, block: Block) -> tuple[Term, int]:
    """RUCSUFLAG, and the seconds for which the unit had been off line."""
    if quick := [each for each in block if each.purpose is Purpose.QUICK_START and each.start]:
        failed = inputs.rules.has(QUICK_STARTS_BORNE_OUT) and _never_started(inputs, unit, block)
        return _flag(not failed, quick[0]), 0  # (3)
    if joined := _joins_own_commitment(unit, block):
        return _flag(False, block[0], joined), 0
    rows = (each for name in unit.members for each in inputs.breakers.get(name, ()))
    statuses = sorted(rows, key=attrgetter("second"))
    day, hour = inputs.book.day, block[0].period
    begins, ends = first_second(day, hour), first_second(day, block[-1].period) + HOUR_SECONDS
    since, spells = begins - LOOK_BACK, _spells(inputs, unit)
    before = [inputs.midnight[name] for name in unit.members if name in inputs.midnight]
    carried = inputs.book.all(EarlierStatuses) if before and since < 0 else ()
    if not begins and any(each.committed for each in before):  # (1), or (2)(a)
        return _flag(False, block[0], *carried), 0
    rests = [each for each in spells if not each.closed and each.lasts(_LEAST_OPEN, since, begins)]
    if not rests and (not spells or spells[0].start > since):
        raise MissingInputError(
            f"status of {unit.name} in the six hours before {hour}", StatusChange
        )
    started = bool(rests) and any(  # (c), then (d)
        each.closed and each.lasts(_LEAST_CLOSED, rests[0].end, ends) for each in spells
    )
    rest = min(rests[-1].end, ends) - rests[-1].start if rests else 0
    return _flag(started, block[0], *carried, *(s for s in statuses if s.second < ends)), rest


def _never_started(inputs: NodalInputs, unit: CommittedUnit, block: Block) -> bool:
    """Whether SCED wanted it for over ten minutes, and its breaker and its meter show nothing."""
    begins = first_second(inputs.book.day, block[0].period)
    ends = begins + len(block) * HOUR_SECONDS
    own = (run for run in inputs.quick_start_runs if run.resource in unit.members)
    wanted = ((run.end_second or ends) - run.second for run in own if begins <= run.second < ends)
    periods = (interval for each in block for interval in each.period.intervals)
    return (
        max(wanted, default=0) > _QUICK_START_SECONDS
        and not any(each.closed and each.lasts(1, begins, ends) for each in _spells(inputs, unit))
        and not any(inputs.metered(unit.name, each, also=unit.members) > 0 for each in periods)
    )


def _flag(eligible: bool, *sources: Event) -> Term:
    return given("RUCSUFLAG", int(eligible), "", *sources)


def _joins_own_commitment(unit: CommittedUnit, block: Block) -> Event | None:
    """An hour that the QSE had committed, next to the block (a) or later joined to it (b)."""
    process = unit.first_process(block)
    for side in unit.either_side(block):
        for hour in side:
            if plan := unit.own_plan(hour, process):
                return plan
            if hour not in unit.committed and not unit.own_plan(hour):
                break
        else:
            is_back_to_midnight = side[-1:] == hours(unit.book.day)[:1]
            if is_back_to_midnight and unit.had_planned_evening(process):
                return unit.book.get(EarlierEvening)
    return None


def _spells(inputs: NodalInputs, unit: CommittedUnit) -> list[_Spell]:
    """A train's breakers are closed while those of any configuration are."""
    changes = (
        (change, name)
        for name in unit.members
        for change in breaker_changes(inputs.breakers.get(name, ()), inputs.midnight.get(name))
    )
    closed: dict[str, bool] = {}
    states: dict[int, bool] = {}
    for change, name in sorted(changes, key=lambda pair: pair[0].second):
        closed[name] = change.closed
        states[change.second] = any(closed.values())
    edges = [next(run) for _, run in groupby(states.items(), itemgetter(1))]
    return [
        _Spell(state, start, end)
        for (start, state), (end, _) in pairwise([*edges, (seconds_in(inputs.book.day), False)])
    ]


def _transitions(
    inputs: NodalInputs, unit: CommittedUnit, block: Block, kind: StartType, started: bool
) -> Iterator[Term]:
    """What a RUC-committed configuration costs to start beyond the one before it, or after."""
    before, after = (unit.own_plan(side[0]) if side else None for side in unit.either_side(block))
    moves: list[tuple[str, RucCommitment, _Configuration | None]] = [
        ("INTO", block[0], None if started else before),
        *(("INTO", later, earlier) for earlier, later in pairwise(block)),
        ("OUTOF", block[-1], after),
    ]
    for name, committed, other in moves:
        if other and other.resource != committed.resource:
            own, theirs = (
                inputs.start_price(each.resource, each.period, committed.process, kind)
                for each in (committed, other)
            )
            extra = larger(0, own.named("SUPR", "$") - theirs.named("SUPROTHER", "$"))
            yield extra.named(f"{name}_{subscript(committed.period)}", "$")
