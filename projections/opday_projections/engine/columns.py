"""Some scans of one QSE as columns of integers, which take about two bytes a reading."""

import struct
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, compress, repeat, starmap
from operator import is_not
from typing import Any, NamedTuple

import numpy as np
from msgspec.structs import astuple
from numpy.typing import NDArray

from opday_events.telemetry import PORTFOLIO_FIELDS, RESOURCE_FIELDS, ResourceStatus, Scan

Cells = NDArray[np.int32]
Fields = Mapping[str, tuple[Any, ...]]
"""For each field of a scan, its value in each of some scans."""
REVISION_BITS = 7
"""A stamp is a second followed by so many bits of revision."""
NOT_SENT = -(2**31)
STATUS_CODES = {status: code for code, status in enumerate(ResourceStatus)}
_CODES: dict[object, int] = {None: NOT_SENT, **{str(s): c for s, c in STATUS_CODES.items()}}


class Shape(NamedTuple):
    """The resources that a scan named, if any, and how many entries one of its arrays had."""

    names: tuple[str, ...]
    width: int


class Steps(NamedTuple):
    """One field of some scans: a stamp for each, the first's cells, and then each change.

    Readings move little from scan to scan, so changes mostly fit in 16 bits. One too large for 32
    wraps around, and summing wraps it back.
    """

    stamps: Cells
    first: Cells
    changes: NDArray[np.int16] | Cells

    @classmethod
    def of(cls, stamps: Cells, cells: Cells) -> "Steps":
        """From a row of cells for each stamp."""
        changes = cells[1:] - cells[:-1]
        narrow = changes.astype(np.int16)
        return cls(stamps, cells[:1].copy(), narrow if (narrow == changes).all() else changes)

    def cells(self) -> Cells:
        """A row for each stamp."""
        return np.concatenate((self.first, self.changes)).cumsum(axis=0, dtype=np.int32)


class Columns(NamedTuple):
    """The stamp of each scan, and each field that came, in each shape in which it did."""

    qse: str
    stamps: Cells
    fields: list[tuple[str, Shape, Steps]]


def fields_of(scans: Sequence[Scan]) -> Fields:
    """Turn some scans on their side."""
    return dict(zip(Scan.__struct_fields__, zip(*map(astuple, scans))))  # noqa: B905


def columns_of(fields: Fields) -> Columns:
    """The columns of one QSE's scans."""
    stamps = _cells(fields["second"]) << REVISION_BITS | _cells(fields["revision"])
    found = [
        (field, *each)
        for field in RESOURCE_FIELDS
        for each in _by_shape(stamps, fields["resources"], fields[field])
    ]
    for field in PORTFOLIO_FIELDS:
        if (missing := (figures := fields[field]).count(None)) == len(figures):
            continue
        own = stamps
        if missing:
            sent = bytes(map(is_not, figures, repeat(None)))
            own, figures = stamps[np.frombuffer(sent, np.bool_)], tuple(compress(figures, sent))
        found.append((field, Shape((), 1), Steps.of(own, _cells(figures)[:, np.newaxis])))
    return Columns(fields["qse"][0], stamps, found)


def _by_shape(
    stamps: Cells, names: Sequence[tuple[str, ...]], arrays: Sequence[tuple[Any, ...]]
) -> Iterator[tuple[Shape, Steps]]:
    if not any(arrays):
        return
    if names.count(names[0]) == len(names) and (rows := _regular_rows(arrays)) is not None:
        yield Shape(names[0], len(arrays[0])), Steps.of(stamps, rows)
        return
    places: dict[Shape, list[int]] = {}
    for place in compress(range(len(arrays)), arrays):
        places.setdefault(Shape(names[place], len(arrays[place])), []).append(place)
    for shape, own in places.items():
        yield shape, Steps.of(stamps[own], _rows([arrays[place] for place in own]))


def _regular_rows(arrays: Sequence[tuple[Any, ...]]) -> Cells | None:
    """The usual case, in one pass: arrays of one length, with a number in every entry."""
    try:
        packed = b"".join(starmap(struct.Struct(f"{len(arrays[0])}i").pack, arrays))
    except struct.error:
        return None
    return np.frombuffer(packed, np.int32).reshape(len(arrays), -1)


def _rows(arrays: Sequence[tuple[Any, ...]]) -> Cells:
    return _cells(tuple(chain.from_iterable(arrays))).reshape(len(arrays), -1)


def _cells(values: Sequence[Any]) -> Cells:
    """`struct` converts a tuple of integers three times as fast as NumPy does."""
    try:
        return np.frombuffer(struct.Struct(f"{len(values)}i").pack(*values), np.int32)
    except struct.error:
        return np.array([_CODES.get(value, value) for value in values], np.int32)
