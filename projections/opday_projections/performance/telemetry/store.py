"""A day's scans, as columns.

Scans are kept, not summed as they come, because a late or corrected one changes what held after it.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from opday_events.telemetry import Scan
from opday_projections.engine.columns import Cells, Columns, Shape, Steps, columns_of, fields_of

_PACKED_AT = 256
"""Enough scans to spread the cost of a NumPy call, and few enough to hold for every QSE."""


class Block(NamedTuple):
    """One field of some scans: a stamp and a row of cells for each."""

    stamps: Cells
    cells: Cells


class Track:
    """One QSE's scans."""

    def __init__(self) -> None:
        self._loose: list[Scan] = []
        self._stamps: list[Cells] = []
        self._steps: dict[str, dict[Shape, list[Steps]]] = {}

    def extend(self, scans: Sequence[Scan] | Columns) -> None:
        """Take in scans, none of them a repeat."""
        if isinstance(scans, Columns):
            self._pack()
            self._keep(scans)
            return
        self._loose += scans
        if len(self._loose) >= _PACKED_AT:
            self._pack()

    def stamps(self) -> Cells:
        """The stamp of every scan."""
        self._pack()
        return np.concatenate([np.zeros(0, np.int32), *self._stamps])

    def shapes(self, field: str) -> list[Shape]:
        """The shapes in which a field has come."""
        self._pack()
        return sorted(self._steps.get(field, ()))

    def block(self, field: str, shape: Shape) -> Block:
        """All that has come of a field in one shape."""
        parts = self._steps[field][shape]
        stamps = np.concatenate([each.stamps for each in parts])
        return Block(stamps, np.concatenate([each.cells() for each in parts]))

    def _pack(self) -> None:
        scans, self._loose = self._loose, []
        if scans:
            self._keep(columns_of(fields_of(scans)))

    def _keep(self, columns: Columns) -> None:
        self._stamps.append(columns.stamps)
        for field, shape, steps in columns.fields:
            self._steps.setdefault(field, {}).setdefault(shape, []).append(steps)


class ScanStore:
    """The scans that a processor has been given, by QSE."""

    def __init__(self) -> None:
        self.tracks: defaultdict[str, Track] = defaultdict(Track)
