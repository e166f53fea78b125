"""The operator's longer-term agreements (6.3.1(8))."""

from datetime import date
from decimal import Decimal
from typing import Annotated

from msgspec import Meta

from opday_events.base import Fact, Standing
from opday_events.topics import Topic
from opday_events.units import (
    Cost,
    CostFactor,
    Hour,
    MegawattHours,
    Megawatts,
    Name,
    Text,
    UnitCost,
    Weight,
)


class Contract(Standing, frozen=True, kw_only=True):
    """An agreement for one resource, from the day `since`. A change leads to a settlement run."""

    topic = Topic.CONTRACTS
    revisable = True
    identified_by = ("resource",)

    resource: Name
    qse: Name
    since: date

    @property
    def is_in_force(self) -> bool:
        """Whether the agreement covers the day that this copy of it is in."""
        return self.since <= self.day and self.stands_on(self.day)


class RmrContract(Contract, tag="rmr-contract", frozen=True, kw_only=True):
    """A Reliability Must-Run Agreement (6.5.9, 6.8.3). A limit that is left out does not bind."""

    table = "rmr_contracts"

    zone: Name
    capacity_mw: Megawatts
    tested_mw: Megawatts | None = None
    """What its last Capacity Test showed, if it has had one."""
    standby_price: UnitCost | None = None
    """$/MW per hour. Without it, the model of 6.8.3.1(3) to (8) gives the price."""
    heat_rate: CostFactor
    """MMBtu/MWh."""
    transport_fee: CostFactor = Decimal(0)
    swing_fee: CostFactor = Decimal(0)
    """$/MMBtu, each on top of the fuel index."""
    variable_cost: UnitCost
    start_price: Cost
    misconduct_fee: Cost | None = None
    max_hours: int | None = None
    max_mwh: MegawattHours | None = None
    max_starts: int | None = None


class CondenserContract(Contract, tag="condenser-contract", frozen=True, kw_only=True):
    """A Synchronous Condenser Agreement (6.8.3.2, 6.8.3.4, 6.8.3.6)."""

    table = "condenser_contracts"

    mva: Megawatts
    standby_price: Cost | None = None
    """$ an hour. Without it, the model of 6.8.3.2(1) and (2) gives the price."""
    running_price: Cost
    """$ an hour."""
    start_price: Cost


class ProxyTurbine(Standing, tag="proxy-turbine", frozen=True, kw_only=True):
    """The gas turbine whose carrying cost prices a resource's standby (6.8.3.1(3) to (6))."""

    topic = Topic.CONTRACTS
    table = "proxy_turbines"
    revisable = True
    identified_by = ("resource",)

    resource: Name
    nameplate: Megawatts
    """MW, or MVA for a condenser."""
    capital_cost: Cost
    """Installed, with any adjustment for land."""
    fixed_om: Cost
    """$ a year."""
    prime_percent: Weight
    term_years: Annotated[int, Meta(ge=1, le=15)] = 1


class Misconduct(Fact, tag="misconduct", frozen=True, kw_only=True):
    """An RMR unit's misconduct on this day, and whether it was excused (6.8.3.8)."""

    topic = Topic.CONTRACTS
    table = "misconduct"
    revisable = True
    identified_by = ("period", "resource")

    period: Hour
    resource: Name
    excused: bool = False
    reason: Text = ""


class CondenserOperation(Fact, tag="condenser-operation", frozen=True, kw_only=True):
    """Whether a condenser was synchronized in an hour, and started in it at the operator's call."""

    topic = Topic.CONTRACTS
    table = "condenser_operations"
    revisable = True
    identified_by = ("period", "resource")

    period: Hour
    resource: Name
    running: bool = True
    started: bool = False
