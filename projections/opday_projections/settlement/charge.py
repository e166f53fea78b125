"""How a charge and its family are declared."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from operator import attrgetter
from typing import TYPE_CHECKING

from opday_events.rulebook import Design
from opday_projections.engine.designs import serving

if TYPE_CHECKING:
    from opday_projections.settlement.worksheet import Worksheet

_PACKAGE = "opday_projections.settlement"


@dataclass(frozen=True)
class Charge:
    """A kind of statement line.

    `pool` is the operator's clearing account on the other side of it. What is paid out of a pool
    is charged into it in the same run. `formula` is the function that works it out.
    """

    code: str
    section: str
    title: str
    pool: str
    formula: Callable[..., object]


class Phase(IntEnum):
    """When a family is worked out. Each phase may use the lines of those before it."""

    PAYMENTS = 1
    ADJUSTMENTS = 2
    ALLOCATIONS = 3


@dataclass(frozen=True)
class Family:
    """Some charges that are worked out together, for a whole day.

    One that needs no meter data is `estimated` as well, after each market. Within a phase,
    lower `turn`s go first, and then modules by name. A cost cites its lines in that order.
    """

    settle: Callable[["Worksheet"], None]
    charges: tuple[Charge, ...]
    phase: Phase
    estimated: bool = False
    turn: int = 0


@cache
def families(design: Design) -> list[Family]:
    """A design's families of charges, in the order in which they are worked out."""
    return sorted(serving(design, _PACKAGE, Family), key=attrgetter("phase", "turn"))


@cache
def charges() -> dict[str, Charge]:
    """Every design's charges, by code."""
    found = sorted(
        (each for design in Design for each in families(design)), key=attrgetter("phase")
    )
    return {charge.code: charge for family in found for charge in family.charges}
