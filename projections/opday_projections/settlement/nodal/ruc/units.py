"""What RUC settles as one: a resource, or all the configurations of a combined-cycle train."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from operator import attrgetter

from opday_events import Period
from opday_events.market_time import hours
from opday_events.nodal.commitments import Purpose, RucCommitment, RucDecommitment
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.snapshots import ADJUSTED, snapshot_order
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.committed import blocks, bought_back, settled_commitments
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import parameters_of, settled_as
from opday_projections.queries.nodal.snapshots import is_self_committed, plans_at
from opday_projections.rulebook.nodal.commitment import QUICK_START_EMERGENCY_ENERGY
from opday_projections.settlement.nodal.quick_starts import disowned_commitments

Block = list[RucCommitment]

CLAWBACK_INTERVALS = Erratum(
    "clawback-intervals",
    "5.7.1.4",
    "A QSE's own hours are judged as of the first RUC instruction in their whole unbroken block",
    resettles=True,
)


@dataclass
class CommittedUnit:
    """A unit and its RUC-Committed Hours, without those that were bought back."""

    book: Book
    rules: Rules
    qse: str
    name: str
    members: list[str]
    committed: dict[Period, RucCommitment] = field(default_factory=dict)

    @property
    def blocks(self) -> list[Block]:
        """Its RUC instructions: contiguous hours are one (5.6.2(1))."""
        runs = blocks(self.book.day, self.committed)
        return [[self.committed[hour] for hour in run] for run in runs]

    def first_process(self, block: Block) -> str:
        """The process whose snapshot shows what the QSE had planned before it was instructed."""
        return min((each.process for each in block), key=snapshot_order(self.book.day).__getitem__)

    def own_plan(self, hour: Period, snapshot: str = ADJUSTED) -> OperatingPlan | None:
        """The plan by which it was QSE-committed in an hour; of a train's, the largest."""
        plans = plans_at(self.book, hour, snapshot)
        on_line = (
            plans[name]
            for name in self.members
            if name in plans
            and is_self_committed(plans[name], parameters_of(self.book, name), self.rules)
        )
        return max(on_line, key=attrgetter("high_mw", "resource"), default=None)

    def either_side(self, block: Block) -> tuple[tuple[Period, ...], tuple[Period, ...]]:
        """The day's hours before a block and those after it, each from the nearest outward."""
        day = hours(self.book.day)
        return day[: day.index(block[0].period)][::-1], day[day.index(block[-1].period) + 1 :]

    def had_planned_evening(self, process: str) -> bool:
        """Whether a process found that its QSE had committed it up to midnight."""
        planned, order = evening_before(self.book).self_committed, snapshot_order(self.book.day)
        return any(
            order[planned[name]] <= order[process] for name in self.members if name in planned
        )

    def clawback_plans(self) -> list[OperatingPlan]:
        """Its QSE Clawback Intervals (2.1): the runs of its own hours that it added to RUC's."""
        if not self.rules.has(CLAWBACK_INTERVALS):
            return self._added_to_each_instruction()
        day, added = self.book.day, []
        taken_off = {e.period for e in self.book.all(RucDecommitment) if e.resource in self.members}
        free = (hour for hour in hours(day) if hour not in self.committed and hour not in taken_off)
        own = {hour: plan for hour in free if (plan := self.own_plan(hour))}
        bought = {hour for name, hour in bought_back(self.book, self.rules) if name in self.members}
        for whole in blocks(day, {*self.committed, *own, *bought}):
            if ordered := [self.committed[hour] for hour in whole if hour in self.committed]:
                process = self.first_process(ordered)
                for run in blocks(day, set(whole) - self.committed.keys()):
                    if bought.isdisjoint(run) and not self._had_planned(run, process):
                        added += [own[hour] for hour in run]
        return added

    def _had_planned(self, run: list[Period], process: str) -> bool:
        runs_on = run[0] == hours(self.book.day)[0] and self.had_planned_evening(process)
        return runs_on or any(self.own_plan(hour, process) for hour in run)

    def _added_to_each_instruction(self) -> list[OperatingPlan]:
        added: dict[Period, OperatingPlan] = {}
        planned: set[Period] = set()
        for block in self.blocks:
            for side in self.either_side(block):
                run = list(self._own_run(side))
                added |= {plan.period: plan for plan in run}
                if any(self.own_plan(plan.period, self.first_process(block)) for plan in run):
                    planned |= {plan.period for plan in run}
        return [added[hour] for hour in sorted(added.keys() - planned)]

    def _own_run(self, side: tuple[Period, ...]) -> Iterator[OperatingPlan]:
        free = takewhile(lambda hour: hour not in self.committed, side)
        return filter(None, takewhile(bool, map(self.own_plan, free)))


def committed_units(book: Book, rules: Rules) -> list[CommittedUnit]:
    """Those that RUC settlement covers. A quick start is paid here or as emergency energy."""
    units, disowned = dict[tuple[str, str], CommittedUnit](), disowned_commitments(book, rules)
    for commitment in sorted(settled_commitments(book, rules), key=attrgetter("high_mw")):
        if commitment.purpose is Purpose.QUICK_START and rules.on(QUICK_START_EMERGENCY_ENERGY):
            continue
        if commitment in disowned:
            continue
        qse, (name, members) = commitment.qse, settled_as(book, commitment.resource)
        unit = units.setdefault((qse, name), CommittedUnit(book, rules, qse, name, members))
        unit.committed[commitment.period] = commitment
    return [units[key] for key in sorted(units)]
