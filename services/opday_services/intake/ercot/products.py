"""ERCOT's names for the services, and for the products that make them up."""

import re
from functools import partial

from opday_events.clearing import Product
from opday_events.services import CapacityService
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.files.headers import squashed
from opday_services.intake.importing.extract import Extract
from opday_services.intake.importing.headings import SERVICE

_PRODUCTS = {
    CapacityService.REGDN: "regdown|regdn",
    CapacityService.REGUP: "regup",
    CapacityService.RRS: "rrs.*",
    CapacityService.ECRS: "ecrs.*|offec",
    CapacityService.NSRS: "((on|off)(line)?)?(nonspin|nspin)|nspnm|nsrs|onns|offns",
}
_SPECIAL = {
    Product.RRSFFR: "rrsffr",
    Product.RRSUFR: "rrsufr",
    Product.OFFEC: "offec",
    Product.OFFNS: "off(line)?(nonspin|nspin)|offns",
}

whole_service = partial(cells.member, choices=CapacityService)
"""Reads a service's own name. One of its products would give only a part of a plan."""


def service_of(product: str) -> CapacityService:
    """The service that a product is part of."""
    for service, pattern in _PRODUCTS.items():
        if re.fullmatch(pattern, squashed(product)):
            return service
    raise ValueError(f"{product[:40].upper()} is no part of {', '.join(CapacityService)}")


def product_of(name: str) -> Product:
    """One of the products that have limits of their own, or else its service's usual one."""
    special = (each for each, pattern in _SPECIAL.items() if re.fullmatch(pattern, squashed(name)))
    return next(special, Product(service_of(name)))


def service_in(extract: Extract, column: str, product: str) -> CapacityService:
    """The service of a product that a column is named for."""
    try:
        return service_of(product)
    except ValueError as error:
        table = extract.tables[0]
        raise UnusableInputError(table.name, str(error), table.header_row, column) from None


def with_a_service(extract: Extract) -> Extract:
    """Without the rows that only hold a place, as some of ERCOT's plans have."""
    is_none = extract.optional(extract.column(SERVICE), _is_not_applicable, False).mask()
    return extract.without(is_none, "its service is Not Applicable")


def _is_not_applicable(text: str) -> bool:
    return squashed(text) in ("notapplicable", "na")
