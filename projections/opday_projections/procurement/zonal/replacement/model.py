"""The security-constrained program of 6.6.3.2.1(4) and (5).

Its columns are the MW taken of each offer, the excess over each limit, each zone's output, and each
on-line resource's move from its plan. Its rows say that:

    a zone's output is at most its on-line capacity plus what is taken there;
    the zones' output equals the load;
    a CSC's flow, the sum of shift factor * (output - load), is within its limit;
    a local constraint's planned flow, plus shift factor * (MW taken or moved), is within its limit.
"""

from collections.abc import Sequence

import numpy as np

from opday_events.replacement import Cause
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.linear import Program, Vector
from opday_projections.procurement.zonal.replacement.offers import Offer
from opday_projections.procurement.zonal.replacement.system import System


class Model:
    """The program, and where in it each kind of column and row lies.

    It always has a solution: load that all the offers cannot serve is left out, pro rata by zone.
    """

    def __init__(self, system: System, offers: Sequence[Offer]) -> None:
        self._system, self._offers = system, offers
        self.zones = sorted({*system.load_mw, *system.online_mw, *(o.zone for o in offers)})
        self.unserved_mw = max(system.short_mw - sum(offer.mw for offer in offers), ZERO)
        local = [limit for limit in system.limits if limit.cause is Cause.LOCAL]
        self._movable = sorted(r for r in system.room_mw if any(r in c.factors for c in local))
        self.taken = slice(0, len(offers))
        self.excess = _after(self.taken, len(system.limits))
        self._output = _after(self.excess, len(self.zones))
        self._moved = _after(self._output, len(self._movable))
        self.zone_rows = slice(0, len(self.zones))
        self.limit_rows = _after(self.zone_rows, len(system.limits))
        self.program = self._program()

    def weights(self, columns: slice | list[int], values: Sequence[float] | float = 1.0) -> Vector:
        """An objective over some of the columns."""
        weights = np.zeros(self._moved.stop)
        weights[columns] = values
        return weights

    def _program(self) -> Program:
        system, offers = self._system, self._offers
        load = np.array([system.load_mw.get(zone, 0) for zone in self.zones], float)
        if self.unserved_mw:
            load *= 1 - float(self.unserved_mw) / load.sum()
        online = np.array([system.online_mw.get(zone, 0) for zone in self.zones], float)
        room = np.array([system.room_mw[name] for name in self._movable], float).reshape(-1, 2)
        lower = self.weights(self._moved, list(room[:, 0]))
        upper = self.weights(self._moved, list(room[:, 1]))
        upper[self.taken] = [offer.mw for offer in offers]
        upper[self._output] = load.sum() + 1  # never reached, so never priced
        matrix = self._matrix()
        flows = matrix[self.limit_rows]
        spare = np.array([each.limit_mw - each.planned_flow_mw for each in system.limits], float)
        spare += flows[:, self._output] @ load
        upper[self.excess] = np.abs(flows) @ (upper - lower) + np.abs(spare) + 1
        return Program(
            cost=self.weights(self.taken, [float(max(o.price or ZERO, ZERO)) for o in offers]),
            lower=lower,
            upper=upper,
            matrix=matrix,
            row_lower=np.concatenate([-online, np.full(spare.size, -np.inf), [load.sum()]]),
            row_upper=np.concatenate([np.full(online.size, np.inf), spare, [load.sum()]]),
        )

    def _matrix(self) -> Vector:
        matrix = np.zeros((self.limit_rows.stop + 1, self._moved.stop))
        for row, zone in enumerate(self.zones):
            matrix[row, self.taken] = [offer.zone == zone for offer in self._offers]
        matrix[self.zone_rows, self._output] = -np.eye(len(self.zones))
        for row, limit in enumerate(self._system.limits, self.limit_rows.start):
            if limit.cause is Cause.ZONAL:
                matrix[row, self._output] = [limit.factors.get(zone, 0) for zone in self.zones]
            else:
                matrix[row, self.taken] = [limit.factors.get(o.resource, 0) for o in self._offers]
                matrix[row, self._moved] = [limit.factors.get(name, 0) for name in self._movable]
        matrix[self.limit_rows, self.excess] = -np.eye(len(self._system.limits))
        matrix[-1, self._output] = 1
        return matrix


def _after(earlier: slice, count: int) -> slice:
    return slice(earlier.stop, earlier.stop + count)
