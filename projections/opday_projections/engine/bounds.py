"""The largest quantities that a fact may state. A field gets its bound from its type."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from msgspec import structs

from opday_events import Fact
from opday_events.series import Scaled
from opday_events.units import Price, Quantity

BY_UNIT = {"MW": 10**6, "MVAR": 10**6, "MWh": 10**7}
"""ERCOT's whole load is under 100,000 MW. Within these, a day's sums of kW fit in 64 bits."""
PRICES = 10**7
OTHERS = 10**10


class Excess(NamedTuple):
    """The field in which a fact passes a limit, and a sentence that names the limit."""

    field: str
    reason: str


class _Bound(NamedTuple):
    field: str
    largest: int
    unit: str
    places: int
    """Of a field whose integers count a last decimal place."""
    least: Decimal | int
    most: Decimal | int
    """As the field holds them, since every fact is compared with these several times."""


def out_of_bounds(fact: Fact) -> Excess | None:
    """The first quantity that is larger than any market has, whatever its sign."""
    for field, largest, unit, places, least, most in _bounds(type(fact)):
        value = getattr(fact, field)
        if type(value) is tuple:
            value = max(filter(None, value), key=abs, default=None)
        if value and not least <= value <= most:
            shown, limit = Decimal(value).scaleb(-places), f"{largest:,} {unit}".strip()
            return Excess(field, f"{field} is {shown:,f}, beyond the limit of {limit}")
    return None


@cache
def _bounds(kind: type[Fact]) -> tuple[_Bound, ...]:
    """A rulebook and a carry-in have no table, and cannot be refused."""
    fields = structs.fields(kind) if kind.table else ()
    return tuple(bound for field in fields for bound in _within(field.name, field.type))


def _of_decimals(field: str, largest: int, unit: str) -> _Bound:
    return _Bound(field, largest, unit, 0, Decimal(-largest), Decimal(largest))


def _within(field: str, annotation: Any) -> Iterator[_Bound]:
    if annotation == Price:
        yield _of_decimals(field, PRICES, "$")
    elif isinstance(annotation, Quantity):
        yield _of_decimals(field, BY_UNIT.get(annotation.unit, OTHERS), annotation.unit)
    elif isinstance(annotation, Scaled):
        unit, places = annotation.quantity.unit, annotation.quantity.places
        largest = PRICES if unit == "$" else BY_UNIT.get(unit, OTHERS)
        yield _Bound(field, largest, unit, places, -largest * 10**places, largest * 10**places)
    elif get_origin(annotation) is not dict:
        for part in get_args(annotation):
            yield from _within(field, part)
