"""The prices and costs that cannot be negative, since the provider would then be charged."""

from collections.abc import Iterator
from functools import cache
from typing import Any, get_args

from msgspec import structs

from opday_events import Fact
from opday_events.units import Sign
from opday_projections.engine.errata import Erratum
from opday_projections.engine.processor import Refusal

NO_NEGATIVE_COSTS = Erratum(
    "no-negative-costs",
    "6.8.2, 6.8.3, 6.8.5",
    "An agreement, a Black Start bid, a verified cost or a collection is rejected if negative",
    resettles=True,
)
NEGATIVE_COST = "negative-cost"


@cache
def unsigned_fields(kind: type[Fact]) -> list[str]:
    """The fields of a type that may be read below zero, and are then rejected."""
    return [each.name for each in structs.fields(kind) if Sign.NOT_NEGATIVE in _marks(each.type)]


def negative_field(fact: Fact) -> str | None:
    """The first of those that is below zero."""
    names = unsigned_fields(type(fact))
    return next((name for name in names if (getattr(fact, name) or 0) < 0), None)


def negative_cost(fact: Fact) -> Refusal | None:
    """Why a fact with such a field has no effect."""
    if (name := negative_field(fact)) is None:
        return None
    reason = (
        f"{name} in {fact.table} is {getattr(fact, name)}: give a price or a cost without a sign"
    )
    return Refusal(NEGATIVE_COST, "6.8", reason)


def _marks(annotation: Any) -> Iterator[object]:
    for each in get_args(annotation):
        yield each
        yield from _marks(each)
