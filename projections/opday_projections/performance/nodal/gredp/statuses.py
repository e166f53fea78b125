"""The Resource Statuses that a resource showed in each five minutes."""

from collections.abc import Iterable, Sequence

import numpy as np

from opday_events.nodal.real_time import StatusChange
from opday_events.telemetry import ResourceStatus as Status
from opday_projections.engine.columns import STATUS_CODES
from opday_projections.performance.nodal.gredp.clock import POINTS, Clock
from opday_projections.performance.telemetry.series import Mask, Series

DISPATCHED = (
    *(Status.ON, Status.ONREG, Status.ONOS, Status.ONOSREG),
    *(Status.ONRUC, Status.ONOPTOUT, Status.ONEMR),
)
"""On line and released to SCED. A unit that runs as a condenser, in ONRR, is not."""
DYNAMIC = (Status.ONDSR, Status.ONDSRREG)
CONTROLLABLE = (Status.ONRGL, Status.ONRRCLR)
REGULATING = (Status.ONREG, Status.ONOSREG, Status.ONDSRREG, Status.ONRGL)


class Statuses:
    """Scans come first, and status changes fill their gaps. An open breaker means off line."""

    def __init__(
        self, clock: Clock, codes: Series, breaker: Series, changes: Sequence[StatusChange]
    ) -> None:
        if changes and not (codes.valid.all() and breaker.valid.all()):
            listed = clock.stepped((each.second, STATUS_CODES[each.status]) for each in changes)
            closed = clock.stepped((each.second, each.is_on_line) for each in changes)
            # A listed breaker belongs to the listed status, and says nothing of a scanned one.
            closed = Series.where(
                closed.valid & (~codes.valid | _same(codes, listed)), closed.values
            )
            codes, breaker = _filled(codes, listed), _filled(breaker, closed)
        self.known = clock.covered(codes.valid)
        bits = (codes.valid.astype(np.int64) << codes.values).reshape(-1, POINTS)
        self._shown = np.bitwise_or.reduce(bits, axis=1)
        self._opened = (breaker.valid & (breaker.values == 0)).reshape(-1, POINTS).any(axis=1)

    def ever(self, statuses: Iterable[Status]) -> Mask:
        """The intervals in which it showed any of some statuses."""
        mask: Mask = self._shown & _bits(statuses) != 0
        return mask

    def throughout(self, statuses: Iterable[Status]) -> Mask:
        """The intervals in which it was on line and showed no others."""
        mask: Mask = self.known & ~self._opened & (self._shown & ~_bits(statuses) == 0)
        return mask


def _bits(statuses: Iterable[Status]) -> int:
    return sum(1 << STATUS_CODES[status] for status in statuses)


def _same(one: Series, other: Series) -> Mask:
    return np.equal(one.values, other.values)


def _filled(first: Series, second: Series) -> Series:
    return Series(np.where(first.valid, first.values, second.values), first.valid | second.valid)
