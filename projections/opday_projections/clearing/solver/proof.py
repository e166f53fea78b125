"""Checking a recorded solution, by a few sums and no solver.

A proof holds three vectors, and each settles one question.

1. The prices say which columns are full, empty or tied. If values that keep to that meet every
   row, and leave no room in a row that has a price, no other values cost less.
2. The shares fill each tied column to a fraction of its width: the sum of its rows' shares. If no
   row with room has a share, no other optimum has a smaller SUM x² / width.
3. The last MW is a move that meets the eased rows and stays optimal at the prices. If there is
   one, no other prices that fit have a lower weighted sum.
"""

from typing import NamedTuple

import numpy as np

from opday_events.clearing import Proof
from opday_projections.clearing.solver.program import NO_MW, Face, Moves, SparseProgram
from opday_projections.engine.linear.program import UnsolvedError, Vector

PRICE_UNITS = 1e9
SHARE_UNITS = 1e12
_LARGEST = 2**62


class Solved(NamedTuple):
    """Each column's MW, each row's price, and how the columns move when the rows are eased."""

    values: Vector
    prices: Vector
    last_mw: Vector


def proven(program: SparseProgram, proof: Proof) -> Solved:
    """The solution that a proof stands for. If it does not hold, an `UnsolvedError` says why."""
    prices = unpacked(proof.prices, program.bound.size, PRICE_UNITS)
    shares = unpacked(proof.shares, program.bound.size, SHARE_UNITS)
    last_mw = unpacked(proof.last_mw, program.cost.size, PRICE_UNITS)
    face = Face.at(program, prices)
    values = filled(program, face, shares)
    room = program.bound - program.by_row(values)
    if not (room >= -NO_MW).all():
        raise UnsolvedError("the awards pass a limit")
    if (prices[~program.equal] > 0).any() or (room[face.held] > NO_MW).any():
        raise UnsolvedError("the awards are not those of least cost at the prices")
    if (shares[~face.held] > 0).any() or shares[room > NO_MW].any():
        raise UnsolvedError("ties are not shared pro rata")
    if not is_among(program, last_mw, Moves.open_at(program, values).on(face)):
        raise UnsolvedError("the prices are not those of the last MW")
    return Solved(values, prices, last_mw)


def filled(program: SparseProgram, face: Face, shares: Vector) -> Vector:
    """The MW of each column, from the prices' face and the shares."""
    fractions = np.clip(program.by_column(shares), 0.0, 1.0)
    return program.width * np.where(face.tied, fractions, face.full)


def is_among(program: SparseProgram, move: Vector, moves: Moves) -> bool:
    """Whether a move keeps within some bounds."""
    sums = program.by_row(move)
    return bool(
        ((move >= moves.lower - NO_MW) & (move <= moves.upper + NO_MW)).all()
        and ((sums >= moves.row_lower - NO_MW) & (sums <= moves.row_upper + NO_MW)).all()
    )


def packed(vector: Vector, units: float) -> tuple[int, ...]:
    """A vector as a `Proof` lists it."""
    scaled = np.rint(vector * units)
    if not (np.abs(scaled) < _LARGEST).all():
        raise UnsolvedError("a value is too large to record")
    places = scaled.nonzero()[0]
    pairs = np.empty(2 * places.size, np.int64)
    pairs[::2], pairs[1::2] = places, scaled[places]
    pairs[2::2] -= places[:-1]
    return tuple(pairs.tolist())


def unpacked(pairs: tuple[int, ...], size: int, units: float) -> Vector:
    """The vector that `packed` listed."""
    gaps, values = pairs[::2], pairs[1::2]
    vector = np.zeros(size)
    if pairs:
        fits = len(gaps) == len(values) and min(gaps) >= 0 and sum(gaps) < size
        if not fits or 0 in gaps[1:] or max(map(abs, values)) >= _LARGEST:
            raise UnsolvedError("the proof is not of this programme")
        vector[np.cumsum(gaps)] = np.array(values, np.int64) / units
    return vector
