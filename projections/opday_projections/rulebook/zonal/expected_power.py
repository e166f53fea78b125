"""The parameters of the power that is expected of a QSE (6.10.4)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter

BALANCING_LEAD = Parameter(
    "balancing-ramp-lead-seconds",
    Decimal(300),
    "6.10.4.3",
    "How long before its interval a balancing instruction starts to ramp",
    highest=Decimal(900),
)
BALANCING_RAMP = Parameter(
    "balancing-ramp-seconds",
    Decimal(600),
    "6.10.4.3",
    "The fixed period over which balancing energy ramps to a new level",
    confirmed=False,
)
GOVERNOR_DEAD_BAND = Parameter(
    "governor-dead-band-millihertz",
    Decimal(36),
    "6.10.4.4",
    "The frequency error up to which no governor response is expected",
    confirmed=False,
)
