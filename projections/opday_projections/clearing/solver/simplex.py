"""Finding a proof, with HiGHS."""

import numpy as np

from opday_events.clearing import Proof
from opday_projections.clearing.solver.program import Face, Moves, SparseProgram
from opday_projections.clearing.solver.proof import (
    PRICE_UNITS,
    SHARE_UNITS,
    filled,
    is_among,
    packed,
    unpacked,
)
from opday_projections.clearing.solver.ties import shares_of
from opday_projections.engine.linear.program import UnsolvedError, Vector


def solve(program: SparseProgram) -> Proof:
    """Find the least cost, then the prices of the last MW, then the shares of what is tied.

    Each step goes on from the figures as they are recorded, which are all that a replay will have.
    """
    if not program.cost.size:
        return Proof()
    simplex, rows = Simplex(program), program.bound.size
    vertex, _ = simplex.run()
    last_mw, duals = simplex.within(Moves.open_at(program, vertex))
    prices = packed(np.where(program.equal, duals, np.minimum(duals, 0.0)), PRICE_UNITS)
    face = Face.at(program, unpacked(prices, rows, PRICE_UNITS))
    shares = packed(shares_of(program, face), SHARE_UNITS)
    values = filled(program, face, unpacked(shares, rows, SHARE_UNITS))
    moves = Moves.open_at(program, values).on(face)
    if not is_among(program, last_mw, moves):  # sharing brought something else to its bound
        last_mw, _ = simplex.within(moves)
    return Proof(prices=prices, shares=shares, last_mw=packed(last_mw, PRICE_UNITS))


class Simplex:
    """One programme in HiGHS. A later run starts where the last ended, so takes few steps."""

    def __init__(self, program: SparseProgram) -> None:
        import highspy

        self._highs = highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._optimal = highspy.HighsModelStatus.kOptimal
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("solver", "simplex")
        highs.setOptionValue("presolve", "off")  # it costs more than it saves
        columns, rows, none = program.cost.size, program.bound.size, np.empty(0, np.int32)
        starts = np.searchsorted(program.row, np.arange(rows)).astype(np.int32)
        entries = program.row.size, starts, program.column.astype(np.int32), program.value
        bounds = np.zeros(columns), program.width
        row_lower = np.where(program.equal, program.bound, -np.inf)
        if highspy.HighsStatus.kError in (
            highs.addCols(columns, program.cost, *bounds, 0, none, none, np.empty(0)),
            highs.addRows(rows, row_lower, program.bound, *entries),
        ):
            raise UnsolvedError("HiGHS refuses a figure of this size")

    def run(self) -> tuple[Vector, Vector]:
        """Whichever optimum HiGHS comes to, and its duals."""
        self._highs.run()
        if self._highs.getModelStatus() != self._optimal:
            raise UnsolvedError("HiGHS found no optimum")
        found = self._highs.getSolution()
        return np.array(found.col_value), np.array(found.row_dual)

    def within(self, moves: Moves) -> tuple[Vector, Vector]:
        """The cheapest of some moves, and its duals."""
        columns = np.arange(moves.lower.size, dtype=np.int32)
        rows = np.arange(moves.row_lower.size, dtype=np.int32)
        self._highs.changeColsBounds(columns.size, columns, moves.lower, moves.upper)
        bounds = moves.row_lower, moves.row_upper
        self._highs.changeRowsBounds(rows.size, rows, *bounds)  # type: ignore[attr-defined]
        return self.run()
