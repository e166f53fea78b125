"""The switches and parameters of balancing energy, congestion and out-of-merit energy."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch

PIP110 = Switch("pip110", "6.5.2(17)", "A balancing instruction is ramped at the rate in its bid")
PIP112 = Switch("pip112", "6.5.2(1)", "Balancing Up Load bids in blocks, and is paid for capacity")
PIP119 = Switch("pip119", "6.5.2(20)", "A load acting as a resource can be called for OOME")
PIP125 = Switch("pip125", "6.8.2.2(2)", "A resource's own bid caps the fuel price of its OOME Up")
PIP138 = Switch("pip138", "6.7.1.1(6)", "The forecast of the balancing need is posted")
PIP210 = Switch("pip210", "6.7.1.1(11)", "A load acting as a resource can bid a whole block")
DIRECT_CSC_ASSIGNMENT = Switch(
    "direct-csc-assignment",
    "6.9.5.3",
    "Those who schedule over a congested CSC pay for it, in place of the System Congestion Fund",
)

MINIMUM_ENERGY_BID = Parameter(
    "minimum-energy-bid-mw", Decimal(1), "6.5.2(21)", "The smallest balancing energy bid"
)
MINIMUM_INSTRUCTION = Parameter(
    "minimum-energy-instruction-mw", Decimal(1), "6.7", "The smallest balancing instruction"
)
LARGEST_LOAD_BLOCK = Parameter(
    "largest-load-block-mw",
    Decimal(50),
    "6.7.1.1(11)",
    "The largest block that a load acting as a resource can bid",
)
ENERGY_BID_CAP = Parameter(
    "energy-bid-cap",
    Decimal(10_000),
    "6.5.2(1)",
    "The $/MWh, above or below zero, beyond which an energy bid or premium is refused",
    confirmed=False,
)
CSC_PENALTY = Parameter(
    "csc-penalty",
    Decimal(5_000),
    "6.7.1.2(2)",
    "The $/MWh at which CSC limits are relaxed when no dispatch can meet them",
    confirmed=False,
)
UNUSUAL_DEVIATION = Parameter(
    "unusual-deviation-hz",
    Decimal("0.05"),
    "6.7.1.3(1)",
    "The frequency deviation beyond which an event is unusual",
)
UNUSUAL_LOAD_CHANGE = Parameter(
    "unusual-load-change",
    Decimal("0.5"),
    "6.7.1.3(1)",
    "The load change beyond which an event is unusual, as a part of the regulation bought",
)
OOME_HEAT_RATE = Parameter(
    "oome-heat-rate", Decimal(18), "6.8.2.2(1)", "The MMBtu/MWh at which OOME Up is paid for fuel"
)
CONGESTION_FUND_LIMIT = Parameter(
    "congestion-fund-limit",
    Decimal(20_000_000),
    "6.9.5.3",
    "The dollars of congestion that the System Congestion Fund pays in all",
)
CONGESTION_FUND_FEE = Parameter(
    "congestion-fund-fee",
    Decimal(0),
    "6.6.3.2.1(9)",
    "The $/MWh that load pays into that fund; the Protocols give no figure",
    confirmed=False,
)
