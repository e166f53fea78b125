"""Newton's equations for the ties: each group's few rows apart, and then the shared rows.

That is a Schur complement. Groups of like size are padded to one shape, and solved in one call.
"""

from typing import NamedTuple

import numpy as np

from opday_projections.clearing.solver.program import SHARED, Places, SparseProgram
from opday_projections.engine.linear.program import Mask, Vector

_SMALL = 16
_PADDING = -1
"""The place of a spare row or column, which is added after the last and counts for nothing."""


class _Batch(NamedTuple):
    """By group: its rows, its columns, and the matrix of the two."""

    rows: Places
    columns: Places
    matrix: Vector


class Curvature:
    """A * weights * A' + damping, where A is a programme's matrix."""

    def __init__(self, program: SparseProgram) -> None:
        self._own = own = int((program.group != SHARED).sum())
        joins = program.row >= own
        self._shared = np.zeros((program.width.size + 1, program.bound.size - own))
        self._shared[program.column[joins], program.row[joins] - own] = program.value[joins]
        self._batches = _batches(program, ~joins) if own else []

    def solve(self, weights: Vector, damping: Vector, target: Vector, moving: Mask) -> Vector:
        """The step that meets a target in the moving rows, and leaves the others alone."""
        joining = slice(self._own, _PADDING)
        weights, moving = np.append(weights, 0.0), np.append(moving, False)
        damping, step = np.where(moving, np.append(damping, 0), 1), np.append(target, 0) * moving
        shared = self._shared * moving[joining]
        joint = shared.T @ (shared * weights[:, None]) + np.diag(damping[joining])
        responses = []
        for rows, columns, matrix in self._batches:
            weighted = matrix * moving[rows][:, :, None] * weights[columns][:, None, :]
            blocks = (weighted @ matrix.mT) * moving[rows][:, None, :]
            blocks += damping[rows][:, :, None] * np.eye(rows.shape[1])
            links = weighted @ shared[columns]
            response = np.linalg.solve(blocks, np.dstack([links, step[rows]]))
            taken = links.reshape(rows.size, len(joint)).T @ response.reshape(rows.size, -1)
            joint -= taken[:, :-1]
            step[joining] -= taken[:, -1]
            responses.append(response)
        step[joining] = np.linalg.solve(joint, step[joining])
        for batch, response in zip(self._batches, responses, strict=True):
            step[batch.rows] = response[:, :, -1] - response[:, :, :-1] @ step[joining]
        return step[:_PADDING]


def _batches(program: SparseProgram, entries: Mask) -> list[_Batch]:
    """The small groups make one batch, so that a very large one pads only its like."""
    row, column, value = program.row[entries], program.column[entries], program.value[entries]
    _, starts, group = np.unique(program.group[row], return_index=True, return_inverse=True)
    first_row, first_column = row[starts], np.minimum.reduceat(column, starts)
    height = np.maximum.reduceat(row, starts) + 1 - first_row
    length = np.maximum.reduceat(column, starts) + 1 - first_column
    _, sizes = np.frexp(np.maximum(np.maximum(height, length), _SMALL))
    batches = []
    for size in sorted(set(sizes.tolist())):
        alike = sizes == size
        rows = _padded(first_row[alike], height[alike])
        columns = _padded(first_column[alike], length[alike])
        matrix, own = np.zeros((*rows.shape, columns.shape[1])), alike[group]
        at = (np.cumsum(alike) - 1)[group], row - first_row[group], column - first_column[group]
        matrix[tuple(places[own] for places in at)] = value[own]
        batches.append(_Batch(rows, columns, matrix))
    return batches


def _padded(first: Places, count: Places) -> Places:
    offsets = np.arange(count.max())
    return np.where(offsets < count[:, None], first[:, None] + offsets, _PADDING)
