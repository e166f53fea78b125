"""Local congestion: by premiums where they suffice, and otherwise by OOME (6.7.1.2(4) to (12))."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from itertools import product

from opday_events import Decision, Period
from opday_events.balancing import StackPosition
from opday_events.congestion import LocalRelief, Remedy
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import first_second
from opday_events.network import LocalConstraint, LocalFactor
from opday_events.schedules import Schedule
from opday_events.services import Direction
from opday_projections.deployment.zonal.balancing.offers import SIGNS, megawatts
from opday_projections.deployment.zonal.balancing.redispatch import Line, Move, redispatch
from opday_projections.deployment.zonal.balancing.units import (
    Unit,
    free_units,
    specific_price,
    zone_price,
)
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION, PIP119


class _Relief:
    """One interval's local constraints. Flows are read afresh, so they follow each instruction."""

    def __init__(self, book: Book, rules: Rules, interval: Period) -> None:
        self._book, self._rules, self._interval = book, rules, interval
        self._minimum = rules[MINIMUM_INSTRUCTION]
        rows = book.during(LocalConstraint, interval.whole_hour)
        self.constraints = {row.constraint: row for row in rows}
        self._factors: dict[str, dict[str, Decimal]] = defaultdict(dict)
        for factor in book.all(LocalFactor):
            self._factors[factor.constraint][factor.resource] = factor.shift_factor

    def flow_mw(self, name: str) -> Decimal:
        """The planned flow, plus that of the instructions to single resources."""
        factors, held = self._factors[name], self._book.during(Instruction, self._interval)
        added = sum((factors.get(each.resource, ZERO) * each.mw for each in held), ZERO)
        return rounded(self.constraints[name].flow_mw + added, KILOWATTS)

    def by_premiums(self, overloaded: list[str]) -> tuple[list[str], dict[str, int]]:
        """The constraints that have a Market Solution together, in order, and that solution."""
        moves = list(self._bid_moves())
        solved: list[str] = []
        changes: dict[str, int] = {}
        for name in overloaded:
            found = redispatch(moves, self._lines([*solved, name], optional=False), self._minimum)
            if found is not None:
                solved, changes = [*solved, name], found
        return solved, changes

    def out_of_merit(self, overloaded: list[str]) -> dict[str, int]:
        """The most relief for the fewest MW (6.5.10(3)), from generators with most room first."""
        loads_too = self._rules.on(PIP119)
        units = [u for u in free_units(self._book, self._interval) if loads_too or not u.is_load]
        ranked = sorted(
            product(units, Direction), key=lambda u: (u[0].is_load, -u[0].room_mw(u[1]))
        )
        moves = [_move(unit, way, Decimal(rank)) for rank, (unit, way) in enumerate(ranked)]
        return redispatch(moves, self._lines(overloaded, optional=True), self._minimum) or {}

    def instructions(
        self, service: InstructedService, changes: Mapping[str, int], names: list[str]
    ) -> list[Instruction]:
        """One for each resource that moves."""
        second = first_second(self._book.day, self._interval)
        reason = f"local congestion on {', '.join(names)}"[:1000]
        sources = [self.constraints[name].id for name in names]
        return [
            unit.instruction(service, self._interval, second, megawatts(kw), reason, sources)
            for unit in free_units(self._book, self._interval)
            if (kw := changes.get(unit.resource.resource))
        ]

    def _bid_moves(self) -> Iterator[Move]:
        """No move counts as a gain, so no MW are swapped that the relief does not need."""
        for unit in free_units(self._book, self._interval):
            mcpe = zone_price(self._book, self._interval, unit.resource.zone)
            for direction in Direction:
                if premium := unit.premium(self._book, direction):
                    cost = SIGNS[direction] * (specific_price(premium, mcpe) - mcpe)
                    yield _move(unit, direction, max(ZERO, cost))

    def _lines(self, relieving: Collection[str], *, optional: bool) -> list[Line]:
        lines = []
        for name, row in self.constraints.items():
            headroom = row.limit_mw - self.flow_mw(name)
            allowed = headroom if name in relieving else max(ZERO, headroom)
            lines.append(Line(self._factors[name], allowed, optional))
        return lines


def _move(unit: Unit, direction: Direction, cost: Decimal) -> Move:
    name, zone = unit.resource.resource, unit.resource.zone
    return Move(name, zone, SIGNS[direction], unit.room_mw(direction), cost)


def _relieve(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    interval = cutoff.period
    if not book.during(LocalConstraint, interval.whole_hour) or not _is_named(book, interval):
        return
    relief = _Relief(book, rules, interval)
    before = {name: relief.flow_mw(name) for name in relief.constraints}
    overloaded = [name for name, row in relief.constraints.items() if before[name] > row.limit_mw]
    solved, changes = relief.by_premiums(overloaded)
    yield from relief.instructions(InstructedService.LBES, changes, solved)
    if rest := [name for name in overloaded if name not in solved]:
        yield from relief.instructions(InstructedService.OOME, relief.out_of_merit(rest), rest)
    for name in overloaded:
        row, flow_mw = relief.constraints[name], relief.flow_mw(name)
        yield LocalRelief(
            period=interval,
            constraint=name,
            remedy=Remedy.MARKET_SOLUTION if name in solved else Remedy.OOME,
            unrelieved_mw=before[name],
            flow_mw=flow_mw,
            limit_mw=row.limit_mw,
            excess_mw=rounded(max(ZERO, flow_mw - row.limit_mw), KILOWATTS),
            sources=(row.id,),
        )


def _is_named(book: Book, interval: Period) -> bool:
    """Whether the interval is in the market at all: other facts call for dispatch cutoffs too."""
    return bool(book.during(Schedule, interval) or book.during(StackPosition, interval))


LOCAL_CONGESTION = Duty(_relieve, at=(Kind.DISPATCH,), turn=30)
