"""The parameters of regulation (6.5.3, 6.7.2, 6.10.5.3)."""

from dataclasses import dataclass
from decimal import Decimal

from opday_projections.engine.rules import Parameter

RESPONSE_TIME = Parameter(
    "regulation-response-seconds",
    Decimal(60),
    "6.7.2(1)",
    "The time in which the signal moves by the whole of a steady control error",
    confirmed=False,
)
DEAD_BAND = Parameter(
    "regulation-dead-band-millihertz",
    Decimal(5),
    "6.7.2(1)",
    "The frequency error up to which the signal stays where it is",
    confirmed=False,
)
HOLD_TIME = Parameter(
    "regulation-hold-seconds",
    Decimal(60),
    "6.7.2(1)",
    "How long the signal holds once a system scan is overdue",
    confirmed=False,
)


@dataclass(frozen=True)
class RateLimit:
    """In so many `seconds`, a design's signal can cover so many `percent` of the capacity."""

    percent: Parameter
    seconds: Parameter
