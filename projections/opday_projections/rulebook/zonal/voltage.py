"""The switch and parameters of voltage support (6.5.7, 6.8.4)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch

PIP102 = Switch("pip102", "6.8.4", "Reactive power beyond the Unit Reactive Limit is paid for")

REACTIVE_LIMIT = Parameter(
    "reactive-limit-mvar-per-mw",
    Decimal("0.328684"),
    "6.5.7(2)",
    "The Unit Reactive Limit for each MW of rating: a power factor of 0.95",
)
REACTIVE_PRICE = Parameter(
    "reactive-price",
    Decimal("2.65"),
    "6.8.4(2)",
    "VP: the dollars for an MVAR beyond the Unit Reactive Limit, for an hour",
    confirmed=False,
)
