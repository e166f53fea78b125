"""What one QSE telemetered, by resource and on the grid."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from opday_events.telemetry import RESOURCE_FIELDS, Scan
from opday_projections.engine.columns import NOT_SENT, Cells, Shape
from opday_projections.engine.quotas import QUOTAS
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.holding import Samples, held
from opday_projections.performance.telemetry.series import Series
from opday_projections.performance.telemetry.store import Block, Track
from opday_projections.rulebook.telemetry import POWER_HOLD, STATUS_HOLD

_SLOW_FIELDS = frozenset(
    ("high_kw", "low_kw", "breaker", "relay", "regulator", "status", "bias_kw")
)


class Readings:
    """Matches the entries of a QSE's arrays to its resources, and holds each value for its time."""

    def __init__(self, track: Track, registered: Sequence[str], rules: Rules, points: int) -> None:
        self._track, self._registered = track, tuple(registered)
        self._rules, self._points = rules, points
        self._blocks: dict[tuple[str, Shape], Block] = {}

    @cached_property
    def resources(self) -> list[str]:
        """Those that are registered, and any others that its scans name."""
        named = (name for _, shape in self._shapes() for name in self._names(shape))
        return sorted({*self._registered, *named})

    def of_resource(self, field: str, resource: str) -> Series:
        """One resource's entry in one of a scan's arrays."""
        parts = [
            _column(self._block(field, shape), names.index(resource))
            for shape in self._track.shapes(field)
            if resource in (names := self._names(shape))
        ]
        return self._held(field, parts)

    def of_portfolio(self, field: str) -> Series:
        """One of a scan's figures for the whole portfolio."""
        blocks = (self._block(field, shape) for shape in self._track.shapes(field))
        return self._held(field, [_column(block, 0) for block in blocks])

    def sends(self, field: str) -> bool:
        """Whether any scan of the day had a field."""
        return bool(self._track.shapes(field))

    def stamps(self) -> Cells:
        """The stamp of every scan."""
        return self._track.stamps()

    def unmatched(self) -> int:
        """How many scans had an array that does not fit the resources that it is for."""
        misfits = (each for each in self._shapes() if not self._names(each[1]))
        stamps = [self._block(*each).stamps for each in misfits]
        return len(np.unique(np.concatenate(stamps))) if stamps else 0

    def _shapes(self) -> Iterator[tuple[str, Shape]]:
        return ((field, shape) for field in RESOURCE_FIELDS for shape in self._track.shapes(field))

    def _names(self, shape: Shape) -> tuple[str, ...]:
        """Whose each entry is. With no names and no register, resources go by their places."""
        names = shape.names or self._registered or tuple(f"#{n + 1}" for n in range(shape.width))
        fits = len(set(names)) == len(names) == shape.width
        return names if fits and not (self._is_past_quota and self._has_strangers(names)) else ()

    @cached_property
    def _is_past_quota(self) -> bool:
        """Scans are in no book, so no tally sees them. Past it, only registered names count."""
        named = {name for _, shape in self._shapes() for name in shape.names}
        return len(named) > Scan.quota.resources and self._rules.has(QUOTAS)

    def _has_strangers(self, names: tuple[str, ...]) -> bool:
        return not set(names).issubset(self._registered)

    def _block(self, field: str, shape: Shape) -> Block:
        if (field, shape) not in self._blocks:
            self._blocks[field, shape] = self._track.block(field, shape)
        return self._blocks[field, shape]

    def _held(self, field: str, parts: list[Samples]) -> Series:
        if not parts:
            return Series.gap(self._points)
        age = int(self._rules[STATUS_HOLD if field in _SLOW_FIELDS else POWER_HOLD])
        samples = Samples(*(np.concatenate(each) for each in zip(*parts, strict=True)))
        return held(samples, age, self._points)


def _column(block: Block, place: int) -> Samples:
    values = np.ascontiguousarray(block.cells[:, place])
    sent = values != NOT_SENT
    return (
        Samples(block.stamps, values) if sent.all() else Samples(block.stamps[sent], values[sent])
    )
