"""What the nodal rules need to know of a registered resource, beyond its QSE, zone and limits."""

from decimal import Decimal
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from opday_events.base import Standing
from opday_events.topics import Topic
from opday_events.units import Megawatts, Name, OptionalName, Quantity
from opday_events.validation import InvalidFactError

Hours = Annotated[int, Meta(ge=0, le=8760, description="whole hours")]
Figure = Annotated[Decimal, Quantity("", 6, padded=False)]
Cost = Annotated[Decimal, Quantity("$", 2), Meta(description="$")]


class Category(StrEnum):
    """The resource categories that have generic costs (4.4.9.2.3). `large` is over 90 MW."""

    NUCLEAR = "nuclear"
    COAL = "coal"
    HYDRO = "hydro"
    WIND = "wind"
    SOLAR = "solar"
    LARGE_COMBINED_CYCLE = "large-combined-cycle"
    SMALL_COMBINED_CYCLE = "small-combined-cycle"
    SUPERCRITICAL_STEAM = "supercritical-steam"
    REHEAT_STEAM = "reheat-steam"
    NON_REHEAT_STEAM = "non-reheat-steam"
    LARGE_SIMPLE_CYCLE = "large-simple-cycle"
    SMALL_SIMPLE_CYCLE = "small-simple-cycle"
    RECIPROCATING = "reciprocating"
    CONTROLLABLE_LOAD = "controllable-load"
    OTHER = "other"


class StartType(StrEnum):
    """How far a unit has cooled when it is started."""

    HOT = "hot"
    INTERMEDIATE = "intermediate"
    COLD = "cold"


class ResourceParameters(Standing, tag="resource-parameters", frozen=True, kw_only=True):
    """A resource's place in the nodal market, and what it can physically do.

    Each configuration of a combined-cycle `train` is a resource of its own, and one runs at a time.
    """

    topic = Topic.REFERENCE
    table = "resource_parameters"
    identified_by = ("resource",)

    resource: Name
    settlement_point: Name
    category: Category = Category.OTHER
    quick_start: bool = False
    ten_minute_mw: Megawatts | None = None
    """What a quick-start unit reached in its ten-minute test (3.8.3(5))."""
    rmr: bool = False
    qualifying_facility: bool = False
    dynamically_scheduled: bool = False
    wind_group: OptionalName = ""
    train: OptionalName = ""
    in_service_by_2004: bool = False
    """Whether it was in commercial operation by 1 January 2004 (4.4.9.4.1)."""
    min_up_hours: Hours = 1
    min_down_hours: Hours = 1
    start_minutes: Annotated[int, Meta(ge=0, le=10_080)] = 0
    """The notice that it needs to come on line."""
    intermediate_after_hours: Hours = 8
    cold_after_hours: Hours = 48
    """How long it must have been off line for a start to be of that type."""
    ramp_up: Megawatts | None = None
    ramp_down: Megawatts | None = None
    """In MW a minute. With none, it can cross its whole range at once."""
    droop: Figure = Decimal("0.05")
    dead_band_hz: Figure = Decimal("0.036")
    combustion_turbines: Annotated[int, Meta(ge=1, le=20)] = 1
    """Those of a combined-cycle configuration, each of which has a start cap (4.4.9.2.3)."""
    storage_mwh: Annotated[Decimal, Quantity("MWh", 3), Meta(description="MWh")] | None = None
    """What a battery can hold. Under real-time co-optimisation, one that has this is an ESR."""

    def __post_init__(self) -> None:
        if self.cold_after_hours < self.intermediate_after_hours:
            raise InvalidFactError("cold_after_hours", "it is less than intermediate_after_hours")

    @property
    def is_wind(self) -> bool:
        """Whether it is a Wind-powered Generation Resource."""
        return self.category is Category.WIND

    @property
    def is_intermittent(self) -> bool:
        """Whether it is an Intermittent Renewable Resource."""
        return self.category in (Category.WIND, Category.SOLAR)

    def start_type(self, hours_off: int) -> StartType:
        """The type of a start after so many hours off line."""
        if hours_off >= self.cold_after_hours:
            return StartType.COLD
        is_hot = hours_off < self.intermediate_after_hours
        return StartType.HOT if is_hot else StartType.INTERMEDIATE


class RampKind(StrEnum):
    """The Normal Ramp Rate, or the Emergency Ramp Rate."""

    NORMAL = "normal"
    EMERGENCY = "emergency"


Segments = Annotated[tuple[Megawatts, ...], Meta(min_length=1, max_length=10)]


class RampCurve(Standing, tag="ramp-curve", frozen=True, kw_only=True):
    """A resource's rates `up` and `down`, in MW a minute, along its output.

    Each holds up to its point of `mw`, from the point before or from zero.
    """

    topic = Topic.REFERENCE
    table = "ramp_curves"
    identified_by = ("resource", "kind")

    resource: Name
    kind: RampKind
    mw: Segments
    up: Segments
    down: Segments

    def __post_init__(self) -> None:
        for name, rates in (("up", self.up), ("down", self.down)):
            if len(rates) != len(self.mw):
                raise InvalidFactError(name, "there must be one rate for each point of mw")
        if list(self.mw) != sorted(set(self.mw) - {0}):
            raise InvalidFactError("mw", "the points must rise from above zero")


class VerifiableCosts(Standing, tag="verifiable-costs", frozen=True, kw_only=True):
    """A resource's approved costs (5.6.1), and the inputs to its Mitigated Offer Cap (4.4.9.4.1).

    `heat_rates` has the incremental heat rate, in MMBtu/MWh, at each point of `mw`.
    """

    topic = Topic.CONTRACTS
    table = "verifiable_costs"
    identified_by = ("resource",)

    resource: Name
    hot_start: Cost
    intermediate_start: Cost
    cold_start: Cost
    minimum_energy: Cost
    """$/MWh at LSL."""
    mw: Annotated[tuple[Megawatts, ...], Meta(max_length=10)] = ()
    heat_rates: Annotated[tuple[Figure, ...], Meta(max_length=10)] = ()
    variable_om: Cost = Decimal("0.00")
    """$/MWh above LSL."""
    fuel_adder: Figure | None = None
    """$/MMBtu. With none, the rulebook's."""
    oil_percent: Figure = Decimal(0)
    solid_percent: Figure = Decimal(0)
    """The rest of its fuel is gas."""
    capacity_factor_percent: Figure = Decimal(50)
    """Over the last twelve months."""
    start_om: Cost = Decimal("0.00")
    start_fuel: Figure = Decimal(0)
    """A quick-start unit's cold start: its O&M in $, and its fuel in MMBtu."""
    start_fuel_price: Figure | None = None
    """The mean gas price early in the month before. With none, the day's."""
    mean_run_hours: Figure = Decimal(0)
    minimum_energy_heat_rate: Figure = Decimal(0)
    """MEC: its average less its incremental heat rate, halfway between LSL and HSL."""

    def __post_init__(self) -> None:
        if len(self.mw) != len(self.heat_rates):
            raise InvalidFactError("heat_rates", "there must be one for each point of mw")
        if list(self.mw) != sorted(set(self.mw)):
            raise InvalidFactError("mw", "the points must rise")
        if self.oil_percent + self.solid_percent > 100:
            raise InvalidFactError("solid_percent", "oil and solid fuel come to more than 100%")

    def start(self, kind: StartType) -> Decimal:
        """The cost of one start."""
        cost: Decimal = getattr(self, f"{kind}_start")
        return cost
