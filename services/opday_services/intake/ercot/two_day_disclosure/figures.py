"""What the disclosure holds, and how its products make up our services."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from opday_events import Period
from opday_events.services import CapacityService


class Part(StrEnum):
    """What one of the disclosure's files gives of a product."""

    OFFERED = "offers"
    CLEARED = "cleared MW"
    ARRANGED = "self-arranged MW"


Products = dict[str, tuple[str, ...]]
"""A service's products, and the curves that each clears from."""
LAYOUTS: dict[CapacityService, tuple[Products, ...]] = {
    CapacityService.REGDN: ({"REGDN": ("REGDN",)},),
    CapacityService.REGUP: ({"REGUP": ("REGUP",)},),
    CapacityService.RRS: (
        {"RRSPFR": ("RRSPFR",), "RRSFFR": ("RRSFFR",), "RRSUFR": ("RRSUFR",)},
        {"RRSGEN": ("RRSGN",), "RRSLOAD": ("RRSLD", "RRSNC")},  # until October 2022
    ),
    CapacityService.ECRS: ({"ECRSS": ("ECRSS",), "ECRSM": ("ECRSM",)},),
    CapacityService.NSRS: (
        {"NSPIN": ("ONNS", "OFFNS"), "NSPNM": ()},
        {"NSPIN": ("NSPIN",), "NSPNM": ("NSPNM",)},  # since December 2025
    ),
}
"""Each service's products, as they have changed over the years."""
SERVICES = {
    name: service
    for service, layouts in LAYOUTS.items()
    for products in layouts
    for product, curves in products.items()
    for name in (product, *curves)
}


class Figure(NamedTuple):
    """Some MW, and the cell that they were read from."""

    mw: Decimal
    file: str
    row: int
    column: str


Series = dict[Period, dict[Decimal | None, Figure]]
"""One file's figures for a day, by hour and then by price. A total has no price."""


@dataclass
class Files:
    """A service's figures for a day, by part and product."""

    series: dict[tuple[Part, str], Series] = field(default_factory=dict)
    blank: dict[tuple[Part, str], set[Period]] = field(default_factory=dict)
    """The hours that have a row, but lack a figure in it."""
