"""Exact rounding and sharing."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from math import lcm
from operator import add
from typing import Any, Protocol, TypeVar

Exact = Decimal | Fraction | int
K = TypeVar("K", bound=Any)

ZERO = Decimal(0)
CENTS = 2
KILOWATTS = 3
"""Decimal places: money is kept to the cent, and MW to 0.001."""


class Rational(Protocol):
    """An exact number, or a term of a formula."""

    def as_integer_ratio(self) -> tuple[int, int]:
        """Its numerator, and its positive denominator."""


def rounded(value: Rational, places: int) -> Decimal:
    """Round once, half away from zero."""
    numerator, denominator = value.as_integer_ratio()
    units = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return _decimal(units if numerator >= 0 else -units, places)


def apportion(total: Exact, weights: Mapping[K, Exact], places: int) -> dict[K, Decimal]:
    """Share a total by largest remainder, so that the parts equal the whole.

    It is split by magnitude, and equal remainders go to the keys that sort first. The total must
    already be a whole number of the last place, and the weights must not sum to zero.
    """
    units = Fraction(total) * 10**places
    if units.denominator != 1:
        raise ValueError(f"{total} cannot be shared in units of {places} decimal places")
    ratios = {key: weights[key].as_integer_ratio() for key in sorted(weights)}
    scale = lcm(*(denominator for _, denominator in ratios.values()))
    scaled = {key: top * (scale // bottom) for key, (top, bottom) in ratios.items()}
    whole, magnitude = sum(scaled.values()), abs(units.numerator)
    if not whole:
        raise ValueError("the weights sum to zero")
    parts = {key: divmod(magnitude * weight, whole) for key, weight in scaled.items()}
    spare = magnitude - sum(floor for floor, _ in parts.values())
    raised = set(sorted(parts, key=lambda key: -abs(parts[key][1]))[:spare])
    sign = -1 if units < 0 else 1
    return {key: _decimal(sign * (parts[key][0] + (key in raised)), places) for key in parts}


def added_in_order(values: Iterable[float]) -> float:
    """Floats added one by one. `sum` does that up to Python 3.11, and rounds otherwise since."""
    return reduce(add, values, 0.0)


def _decimal(units: int, places: int) -> Decimal:
    return Decimal(f"{units}E-{places}")  # from text, so that no context can round it
