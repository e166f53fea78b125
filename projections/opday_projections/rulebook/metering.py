"""When one of a meter's several readings counts as missing."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter

REGULAR_READING_PERCENT = Parameter(
    "regular-reading-percent",
    Decimal(90),
    "6.8.1.13",
    "A part of a meter that is read in this many of the meter's intervals is due in them all",
    confirmed=False,
)
