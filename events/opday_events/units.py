"""The types of an event's fields. Quantities are exact decimals, written as JSON strings."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Annotated

from msgspec import Meta

from opday_events.market_time import Period

LARGEST = Decimal(10) ** 12
"""No quantity reaches this magnitude."""


@dataclass(frozen=True)
class Quantity:
    """How finely a decimal field is kept, and whether it may be negative."""

    unit: str
    places: int
    signed: bool = False
    padded: bool = True
    """Whether trailing zeros are written out. Either way a value has one spelling."""


class Grain(Enum):
    """What a `Period` field must name, or that an integer is a time of day."""

    HOUR = "an hour"
    INTERVAL = "an interval"
    HOUR_OR_DAY = "an hour or the whole day"
    SECOND = "a second of the day"


class Sign(Enum):
    """Marks a quantity that can be read below zero, in a fact that is then rejected."""

    NOT_NEGATIVE = "not negative"


Megawatts = Annotated[Decimal, Quantity("MW", 3), Meta(description="MW")]
SignedMegawatts = Annotated[Decimal, Quantity("MW", 3, signed=True), Meta(description="MW")]
MegawattHours = Annotated[
    Decimal, Quantity("MWh", 6, signed=True, padded=False), Meta(description="MWh")
]
Price = Annotated[
    Decimal, Quantity("$", 2, signed=True), Meta(description="$/MW per hour, or $/MWh")
]
Money = Annotated[
    Decimal, Quantity("$", 2, signed=True), Meta(description="$; negative is paid to the QSE")
]
Cost = Annotated[
    Decimal,
    Quantity("$", 2, signed=True),
    Sign.NOT_NEGATIVE,
    Meta(description="$; a negative one is rejected"),
]
UnitCost = Annotated[
    Decimal,
    Quantity("$", 2, signed=True),
    Sign.NOT_NEGATIVE,
    Meta(description="$/MW per hour, or $/MWh; a negative one is rejected"),
]
CostFactor = Annotated[
    Decimal,
    Quantity("", 6, signed=True, padded=False),
    Sign.NOT_NEGATIVE,
    Meta(description="a negative one is rejected"),
]
Weight = Annotated[Decimal, Quantity("", 20, padded=False)]
Factor = Annotated[Decimal, Quantity("", 6, signed=True, padded=False)]

Hour = Annotated[Period, Grain.HOUR]
Interval = Annotated[Period, Grain.INTERVAL]
HourOrDay = Annotated[Period, Grain.HOUR_OR_DAY]
Second = Annotated[int, Grain.SECOND, Meta(description="seconds elapsed in the operating day")]

Name = Annotated[str, Meta(min_length=1, max_length=128, pattern=r"^[^\x00-\x1f\x7f]*$")]
OptionalName = Annotated[str, Meta(max_length=128, pattern=r"^[^\x00-\x1f\x7f]*$")]
Text = Annotated[str, Meta(max_length=1000)]
Market = Annotated[
    str, Meta(pattern=r"^(DA|AP[1-9][0-9]{0,2})$", description="DA, or AP1, AP2, ...")
]
