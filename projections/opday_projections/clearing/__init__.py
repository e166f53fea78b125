"""Energy and reserves, cleared together in one linear programme (4.5.1, 6.5.7.3).

`clear` takes a `Market` and gives an `Outcome`, both plain data. It knows no book and no rulebook,
so that procurement can clear an hour with it, and deployment five minutes.
"""

from opday_projections.clearing.market import (
    Balance,
    Block,
    Energy,
    GivenPrices,
    Limit,
    Line,
    Market,
    Resource,
    Step,
    Storage,
)
from opday_projections.clearing.outcome import Award, Outcome, clear

__all__ = [
    "Award",
    "Balance",
    "Block",
    "Energy",
    "GivenPrices",
    "Limit",
    "Line",
    "Market",
    "Outcome",
    "Resource",
    "Step",
    "Storage",
    "clear",
]
