"""The switches of the nodal rules, and the parameters of commitment and offer caps."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch, stated, unconfirmed

NPRR207 = Switch("nprr207", "5.5.2(3)", "Deselected capacity is posted after each RUC")
NPRR256 = Switch("nprr256", "8.1.1.4.1(6)", "A DSR's outage is excused until its QSE can adjust")
NPRR272 = Switch("nprr272", "3.8.3", "An available quick-start unit shows OFFQS, not ON")
NPRR321 = Switch(
    "nprr321", "5.5.2(3)", "Shares its box with NPRR207: either has deselections posted"
)
NPRR377 = Switch("nprr377", "6.6.5", "Deviations are measured from five-minute averages")
NPRR416 = Switch("nprr416", "5.5.2(11)", "A QSE may buy back a RUC commitment")
NPRR425 = Switch("nprr425", "8.1.1.4.1", "Wind resources may be scored as a group")
QUICK_START_EMERGENCY_ENERGY = Switch(
    "quick-start-emergency-energy",
    "3.8.3(7)",
    "A quick-start unit is paid as emergency energy, in place of RUC make-whole",
    revision=False,
)


PROXY_FRACTION = Parameter(
    "ruc-proxy-fraction",
    Decimal("0.001"),
    "5.5.2(4)",
    "The part of the Mitigated Offer Cap at which RUC prices energy above LSL",
    highest=Decimal("0.001"),
)
PROXY_MARKUP = stated(
    "ruc-proxy-markup", "1.5", "5.5.2(6)", "The multiple of its costs for a unit with no offer"
)
GAP = unconfirmed("ruc-gap", "0.001", "5.5.2(1)", "The relative gap at which a RUC stops")
NODES = unconfirmed("ruc-nodes", "500", "5.5.2(1)", "The most nodes that a RUC searches")
SHORTFALL_PENALTY = unconfirmed(
    "ruc-shortfall-penalty", "5000000", "5.5.2(1)", "$/MWh of load that is not met"
)
THERMAL_PENALTY = unconfirmed(
    "ruc-thermal-penalty", "1000000", "5.5.2(1)", "$/MWh over a thermal limit"
)
GENERIC_PENALTY = unconfirmed(
    "ruc-generic-penalty", "2000000", "5.5.2(1)", "$/MWh over a generic limit"
)
SERVICE_PENALTY = unconfirmed(
    "ruc-service-penalty", "100000", "5.5.2(7)", "$/MWh of a service given up or not replaced"
)
DECOMMITMENT_PENALTY = unconfirmed(
    "ruc-decommitment-penalty",
    "500000",
    "5.5.2(2)",
    "$ for each hour of a decommitment",
)

SHUTDOWN_CHECK_MINUTES = stated(
    "quick-start-check-minutes", "120", "3.8.3(9)", "The least time between decommitment checks"
)
SHUTDOWN_MINUTES = stated(
    "quick-start-shutdown-minutes", "10", "3.8.3(9)", "The time that a released unit has to stop"
)
RAMP_MINUTES = stated(
    "quick-start-ramp-minutes", "5", "3.8.3(5)", "The time in which its ramp rates start or stop it"
)
OFFER_CAP = unconfirmed(
    "system-wide-offer-cap",
    "4500",
    "6.5.7.3",
    "SWCAP: the highest price on an offer curve, in $/MWh",
)
OFFER_FLOOR = unconfirmed(
    "offer-floor", "250", "6.5.7.3", "How far under zero an offer curve may go, in $/MWh"
)
OFFER_MULTIPLE = unconfirmed(
    "offer-cap-multiple",
    "2",
    "4.4.9.2.1",
    "How many times its cap a Startup or Minimum-Energy Offer may be",
)

OLD_HEAT_RATE = stated(
    "generic-heat-rate-by-2004", "10.5", "4.4.9.4.1", "GIHR for a unit in service by 2004"
)
NEW_HEAT_RATE = stated("generic-heat-rate", "14.5", "4.4.9.4.1", "GIHR for a later unit")
FUEL_ADDER = unconfirmed("fuel-adder", "0.5", "4.4.9.4.1", "FA in $/MMBtu, where none is approved")
SOLID_FUEL_PRICE = unconfirmed("solid-fuel-price", "1.5", "4.4.9.4.1", "SFP in $/MMBtu")
START_FUEL_SHARE = unconfirmed(
    "quick-start-fuel-share", "0.9", "4.4.9.4.1", "The part of a start's fuel that is counted"
)
START_LOADING = unconfirmed(
    "quick-start-loading", "0.75", "4.4.9.4.1", "The part of HSL over which a start is spread"
)
SHORTEST_RUN = unconfirmed(
    "quick-start-run-hours", "2", "4.4.9.4.1", "The fewest hours over which a start is spread"
)
