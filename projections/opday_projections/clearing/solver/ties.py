"""Of all the optima, the one with the least SUM x² / width, which shares equal offers pro rata.

At that optimum each row has a share, and a tied column is filled to the sum of its rows' shares,
between nothing and all. The shares minimise a convex function whose slope is each row's excess, and
Newton's method finds them in a few steps (projected, after Bertsekas, 1982). HiGHS's own quadratic
solver takes a step for each tied column, and thousands can be tied at $0.
"""

import numpy as np

from opday_projections.clearing.solver.curvature import Curvature
from opday_projections.clearing.solver.program import Face, SparseProgram
from opday_projections.engine.linear.program import Mask, UnsolvedError, Vector

_CLOSE = 1e-7
"""MW by which a row may still be out."""
_STEPS = 500
_HALVINGS = 50


def shares_of(program: SparseProgram, face: Face) -> Vector:
    """The share of each row. That of a row which is not held is never above zero."""
    tied, rows = _tied_part(program, face)
    shares = np.zeros(program.bound.size)
    if rows.any():
        shares[rows] = _minimised(tied)
    return shares


def _tied_part(program: SparseProgram, face: Face) -> tuple[SparseProgram, Mask]:
    """The programme in its tied columns, and in the rows that those can bring to a bound."""
    bound = program.bound - program.by_row(program.width * face.full)
    rising = program._replace(value=np.maximum(program.value, 0.0))
    rows = face.held | (rising.by_row(program.width * face.tied) > bound + _CLOSE)
    entries = face.tied[program.column]
    rows &= np.bincount(program.row[entries], minlength=rows.size) > 0
    entries &= rows[program.row]
    part = SparseProgram(
        cost=program.cost[face.tied],
        width=program.width[face.tied],
        row=(np.cumsum(rows) - 1)[program.row[entries]],
        column=(np.cumsum(face.tied) - 1)[program.column[entries]],
        value=program.value[entries],
        bound=bound[rows],
        equal=face.held[rows],
        eased=program.eased[rows],
        group=program.group[rows],
    )
    return part, rows


def _minimised(tied: SparseProgram) -> Vector:
    curvature = Curvature(tied)
    steepest = tied._replace(value=tied.value**2).by_row(tied.width) + _CLOSE
    ceiling = np.where(tied.equal, np.inf, 0.0)
    shares, levels, caution = np.zeros(tied.bound.size), np.zeros(tied.width.size), 1e-3
    for _ in range(_STEPS):
        excess = tied.by_row(tied.width * np.clip(levels, 0.0, 1.0)) - tied.bound
        # A row with room, and next to no share, gives that share up and sits this step out.
        idle = (excess < -_CLOSE) & (shares - excess / steepest >= ceiling)
        error = np.where(idle | (shares >= ceiling), np.maximum(excess, 0.0), np.abs(excess))
        if error.max() <= _CLOSE and not shares[idle].any():
            return shares
        # Damping bounds the step of a row whose columns are all full or empty, and so has no slope.
        damping = caution * np.abs(excess) + 1e-11 * steepest
        sloped = tied.width * ((levels >= -1e-12) & (levels <= 1 + 1e-12))
        step = np.where(idle, -shares, curvature.solve(sloped, damping, -excess, ~idle))
        for halvings in range(_HALVINGS):
            tried = np.minimum(shares + step / 2**halvings, ceiling)
            reached, slope = tied.by_column(tried), float(excess @ (tried - shares))
            if _bend(tied.width, levels, reached) <= -0.999 * slope:
                break
        shares, levels = tried, reached
        caution = min(caution * 4**halvings, 10.0) if halvings else max(caution / 10, 1e-6)
    raise UnsolvedError("the ties could not be shared")


def _bend(width: Vector, before: Vector, after: Vector) -> float:
    """How far the function ends above its tangent, without subtracting two large sums."""
    was, now = np.clip(before, 0.0, 1.0), np.clip(after, 0.0, 1.0)
    return float(width @ ((now - was) * (after - (now + was) / 2)))
