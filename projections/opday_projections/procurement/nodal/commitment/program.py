"""A sparse mixed-integer program, and HiGHS run on it so that it always gives the same answer."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

import numpy as np

from opday_projections.engine.linear.program import InfeasibleError, Vector

Terms = Iterable[tuple[int, float]]
Bounds = list[tuple[float, float]]
_NOISE = 1e-6


class Effort(NamedTuple):
    """When to stop searching. Never by the clock, which would make two runs differ."""

    gap: float
    nodes: int


class Answer(NamedTuple):
    """Each column's value, their cost, and a cost that no answer can be under."""

    values: list[float]
    cost: float
    bound: float

    @property
    def gap(self) -> float:
        """How far at most the cost is from the least, as a fraction of it."""
        return max(0.0, self.cost - self.bound) / max(abs(self.cost), 1.0)


class MixedProgram:
    """Columns and rows, added one at a time."""

    def __init__(self) -> None:
        self._costs: list[float] = []
        self._bounds: Bounds = []
        self._fallbacks: dict[int, float] = {}
        self._penalised: list[int] = []
        self._row_bounds: Bounds = []
        self._starts: list[int] = []
        self._columns: list[int] = []
        self._factors: list[float] = []

    def column(self, cost: float = 0.0, upper: float = inf, lower: float = 0.0) -> int:
        """Add a continuous column."""
        self._costs.append(cost)
        self._bounds.append((lower, upper))
        return len(self._costs) - 1

    def choice(self, cost: float, fallback: bool) -> int:
        """Add a column of 0 or 1. The fallbacks together must be feasible."""
        column = self.column(cost, 1.0)
        self._fallbacks[column] = float(fallback)
        return column

    def violation(self, penalty: float, upper: float = inf) -> int:
        """Add a column that is used only as a last resort."""
        self._penalised.append(self.column(penalty, upper))
        return self._penalised[-1]

    def row(self, terms: Terms, lower: float = -inf, upper: float = inf) -> None:
        """Bound a sum of columns, each named once."""
        self._starts.append(len(self._columns))
        self._row_bounds.append((lower, upper))
        for column, factor in terms:
            if factor:
                self._columns.append(column)
                self._factors.append(factor)

    def solve(self, effort: Effort) -> Answer:
        """Minimise the cost.

        Beside a penalty that cannot be avoided, any commitment would be within the gap. So the
        violations are then held where they are, and the rest is solved again without them.
        """
        first = self._search(self._costs, self._bounds, effort) or self._fall_back()
        if all(first.values[column] < _NOISE for column in self._penalised):
            return first
        costs, bounds = list(self._costs), list(self._bounds)
        for column in self._penalised:
            used = first.values[column]
            costs[column], bounds[column] = 0.0, (0.0, used + _NOISE if used >= _NOISE else 0.0)
        return self._search(costs, bounds, effort) or first

    def _fall_back(self) -> Answer:
        bounds = list(self._bounds)
        for column, value in self._fallbacks.items():
            bounds[column] = value, value
        if (answer := self._run(self._costs, bounds, None)) is None:
            raise InfeasibleError("not even the plans as they stand are feasible")
        return answer._replace(bound=-inf)

    def _search(self, costs: list[float], bounds: Bounds, effort: Effort) -> Answer | None:
        """Try first with the choices that the relaxation has already made, which is nearly all.

        In a large fleet that comes within the gap long before HiGHS has a schedule of its own.
        """
        relaxation = self._run(costs, bounds, None)
        if relaxation is None:
            return None
        narrowed = list(bounds)
        for column in self._fallbacks:
            if (
                abs(relaxation.values[column] - (whole := round(relaxation.values[column])))
                < _NOISE
            ):
                narrowed[column] = whole, whole
        near = self._run(costs, narrowed, effort._replace(gap=effort.gap / 2))
        if near and (near := near._replace(bound=relaxation.cost)).gap <= effort.gap:
            return near
        return self._run(costs, bounds, effort, near) or near

    def _run(
        self, costs: list[float], bounds: Bounds, effort: Effort | None, start: Answer | None = None
    ) -> Answer | None:
        """One call of HiGHS. With no `effort`, the choices may be fractions."""
        import highspy

        if not costs:
            return Answer([], 0.0, 0.0)
        # HiGHS keeps one pool of threads for the process, and refuses to run on another size.
        highspy.Highs.resetGlobalScheduler(True)
        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.setOptionValue("random_seed", 0)
        none, (lower, upper) = np.empty(0, np.int32), _sides(bounds)
        highs.addCols(len(costs), np.array(costs), lower, upper, 0, none, none, np.empty(0))
        entries = np.array(self._starts, np.int32), np.array(self._columns, np.int32)
        rows, factors = len(self._starts), np.array(self._factors)
        added = highs.addRows(rows, *_sides(self._row_bounds), factors.size, *entries, factors)
        if added == highspy.HighsStatus.kError:
            return None  # a factor is too large for it, and it would go on without the rows
        if effort and self._fallbacks:
            choices = np.array(list(self._fallbacks), np.int32)
            highs.changeColsIntegrality(choices.size, choices, np.ones(choices.size, np.uint8))
            highs.setOptionValue("mip_rel_gap", effort.gap)
            highs.setOptionValue("mip_max_nodes", min(effort.nodes, 2**31 - 1))
        if start:
            columns = np.arange(len(costs), dtype=np.int32)
            highs.setSolution(columns.size, columns, np.array(start.values))
        highs.run()
        info = highs.getInfo()
        if info.primal_solution_status != highspy.kSolutionStatusFeasible:
            return None
        cost = info.objective_function_value
        bound = info.mip_dual_bound if effort and self._fallbacks else cost
        return Answer(list(highs.getSolution().col_value), cost, bound)


def _sides(bounds: Bounds) -> tuple[Vector, Vector]:
    return np.array([low for low, _ in bounds]), np.array([high for _, high in bounds])
