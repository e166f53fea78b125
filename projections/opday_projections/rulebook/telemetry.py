"""The parameters of telemetry (6.5.1.1)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter

POWER_HOLD = Parameter(
    "telemetry-hold-seconds",
    Decimal(60),
    "6.5.1.1",
    "The age up to which a telemetered power or frequency stands in for a missing scan",
    confirmed=False,
)
STATUS_HOLD = Parameter(
    "telemetry-status-hold-seconds",
    Decimal(600),
    "6.5.1.1",
    "The age up to which a telemetered limit, status or frequency bias holds",
    confirmed=False,
)
