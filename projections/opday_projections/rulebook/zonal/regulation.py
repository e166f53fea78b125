"""How fast zonal regulation may move (6.7.2, 6.10.5.3)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter
from opday_projections.rulebook.regulation import RateLimit

RATE_LIMIT = Parameter(
    "regulation-rate-percent",
    Decimal(125),
    "6.10.5.3",
    "How much of the regulation capacity the signal may cover in one ramp period",
)
RAMP_PERIOD = Parameter(
    "regulation-ramp-seconds",
    Decimal(600),
    "6.7.2(9)",
    "The time in which a provider must deliver all its regulation",
)
LIMIT = RateLimit(RATE_LIMIT, RAMP_PERIOD)
