"""A resource as a run sees it: what was telemetered, or else where its base points took it."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from opday_events.market_time import HOUR_SECONDS
from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource, ResourceKind
from opday_events.rtc.grid import RUN_SECONDS, ResourceState
from opday_events.rtc.results import Dispatched
from opday_events.rtc.sced import ScedStatus, Technology
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded

_DISPATCHABLE = frozenset(ScedStatus(each) for each in ("ON", "ONEMR", "ONOPTOUT", "ONOS", "ONRUC"))
_HELD = frozenset(ScedStatus(each) for each in ("ONHOLD", "ONTEST", "STARTUP", "SHUTDOWN"))
_WITHOUT_ENERGY = {
    ScedStatus.OFF: (CapacityService.NSRS,),
    ScedStatus.OFFQS: (CapacityService.ECRS, CapacityService.NSRS),
    ScedStatus.ONSC: (CapacityService.RRS, CapacityService.ECRS),
}
_RUN_MINUTES = RUN_SECONDS // 60


class Earlier(NamedTuple):
    """A resource in the run before, and that run's stamp."""

    dispatched: Dispatched
    run: int


class Seen:
    """`output_mw` is `None` if nothing says what it is, and then no ramp limits it."""

    def __init__(
        self,
        state: ResourceState,
        registered: Resource,
        parameters: ResourceParameters,
        earlier: Earlier | None,
        second: int,
    ) -> None:
        self.state, self.parameters = state, parameters
        self.technology = _technology(registered, parameters)
        is_storage = self.technology is Technology.STORAGE
        self.high_mw = min(state.high_mw, registered.high_mw)
        self.low_mw = _within(state.low_mw, -registered.high_mw * is_storage, self.high_mw)
        self.is_fresh = is_fresh = earlier is None or earlier.dispatched.state != state.id
        self.output_mw = state.output_mw if is_fresh else None
        if self.output_mw is None and earlier:
            self.output_mw = _decimal(earlier.dispatched.base_point_kw)
        self.soc_mwh = self.max_soc_mwh = None
        if (capacity := parameters.storage_mwh) is not None and is_storage:
            told = state.soc_mwh if is_fresh else None
            reckoned = _reckoned(earlier, second) if told is None else told
            self.soc_mwh = None if reckoned is None else _within(reckoned, ZERO, capacity)
            most = capacity if state.max_soc_mwh is None else state.max_soc_mwh
            self.max_soc_mwh = min(most, capacity)

    @property
    def is_dispatchable(self) -> bool:
        """Whether it gets base points by its offer. A battery of unknown charge does not."""
        is_blind = self.technology is Technology.STORAGE and self.soc_mwh is None
        is_load = self.technology is Technology.LOAD
        return self.state.status in _DISPATCHABLE and not is_load and not is_blind

    @property
    def held_mw(self) -> Decimal | None:
        """The output of one that is on line but takes no orders, as in a start or a test."""
        if self.state.status not in _HELD or self.technology is Technology.LOAD:
            return None
        least = self.low_mw if self.technology is Technology.STORAGE else ZERO
        return _within(self.output_mw or ZERO, least, self.high_mw)

    @property
    def services(self) -> tuple[CapacityService, ...]:
        """Those that its status allows (3.9.1)."""
        status = self.state.status
        if self.technology is Technology.LOAD:
            return tuple(CapacityService) if status in (ScedStatus.ON, ScedStatus.ONL) else ()
        if self.technology is Technology.GENERATOR and status in _WITHOUT_ENERGY:
            return _WITHOUT_ENERGY[status]
        return tuple(CapacityService) if self.is_dispatchable else ()

    @property
    def dispatch_limits(self) -> tuple[Decimal, Decimal]:
        """LDL and HDL: five minutes' ramp from its output, within LSL and HSL (6.5.7.2)."""
        low, high, output = self.low_mw, self.high_mw, self.output_mw
        up, down = self.parameters.ramp_up, self.parameters.ramp_down
        if output is None:
            return low, high
        ldl = low if down is None else _within(output - _RUN_MINUTES * down, low, high)
        return ldl, high if up is None else _within(output + _RUN_MINUTES * up, ldl, high)


def _technology(registered: Resource, parameters: ResourceParameters) -> Technology:
    if registered.kind is ResourceKind.LOAD:
        return Technology.LOAD
    if parameters.storage_mwh is not None:
        return Technology.STORAGE
    is_intermittent = parameters.is_intermittent or registered.kind is ResourceKind.RENEWABLE
    return Technology.INTERMITTENT if is_intermittent else Technology.GENERATOR


def _reckoned(earlier: Earlier | None, second: int) -> Decimal | None:
    """SOC - BP * t, with no losses."""
    if earlier is None or earlier.dispatched.soc_kwh is None:
        return None
    given_kwh = Fraction(earlier.dispatched.base_point_kw * (second - earlier.run), HOUR_SECONDS)
    return rounded((earlier.dispatched.soc_kwh - given_kwh) / 1000, KILOWATTS)


def _decimal(thousandths: int) -> Decimal:
    return Decimal(thousandths).scaleb(-KILOWATTS)


def _within(value: Decimal, low: Decimal, high: Decimal) -> Decimal:
    return min(max(value, low), high)
