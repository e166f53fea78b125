"""The parameters of responsive and non-spinning reserve (6.7.3, 6.7.4)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter

FIRST_RESPONSIVE = Parameter(
    "responsive-first-percent",
    Decimal(33),
    "6.7.3(4)",
    "The part of responsive reserve that generators deliver before the EECP is declared",
)
NON_SPIN_TRIGGER = Parameter(
    "non-spin-trigger-percent",
    Decimal(95),
    "6.7.4(1)",
    "The use of the Up stack beyond which non-spin is deployed",
)
NON_SPIN_LEAST_TIME = Parameter(
    "non-spin-least-seconds", Decimal(3600), "6.7.4(8)", "The shortest deployment of non-spin"
)
NON_SPIN_LEAD_TIME = Parameter(
    "non-spin-lead-seconds", Decimal(1800), "6.7.4(4)", "The time that non-spin has to deliver"
)
LARGEST_NON_SPIN_BLOCK = Parameter(
    "non-spin-block-mw",
    Decimal(50),
    "6.7.4(11)",
    "The largest load that may ask to be deployed whole under `pip210`",
)
