"""The costs assumed of a resource that has none approved (4.4.9.2.3, 4.4.9.3.3).

No 2012 edition could be read, and the figures are those of 2026. So each is a parameter, and none
is confirmed.
"""

from decimal import Decimal
from itertools import chain
from typing import NamedTuple

from opday_events.nodal.resources import Category
from opday_projections.engine.rules import Parameter, ParameterTable, unconfirmed


class GenericCosts(NamedTuple):
    """A category's figures. The last two are in $/MWh, or are heat rates if it burns gas."""

    start: Parameter
    minimum_energy: Parameter
    energy: Parameter


BURNS_GAS = frozenset(
    each for each in Category if each.endswith(("cycle", "steam", "reciprocating"))
)


def _costs(name: Category, start: str, minimum: str, energy: str) -> GenericCosts:
    def parameter(what: str, default: str, section: str, unit: str) -> Parameter:
        summary = f"The generic {what} cost of a {name} resource, in {unit}"
        return Parameter(f"{name}-{what}", Decimal(default), section, summary, confirmed=False)

    unit = "MMBtu/MWh" if name in BURNS_GAS else "$/MWh"
    return GenericCosts(
        parameter("start", start, "4.4.9.2.3", "$"),
        parameter("minimum-energy", minimum, "4.4.9.2.3", unit),
        parameter("energy", energy, "4.4.9.3.3", unit),
    )


_FIGURES = {
    Category.NUCLEAR: ("7200", "0", "15"),
    Category.COAL: ("7200", "18", "18"),
    Category.HYDRO: ("7200", "10", "10"),
    Category.WIND: ("0", "0", "0"),
    Category.SOLAR: ("0", "0", "0"),
    Category.LARGE_COMBINED_CYCLE: ("6810", "8", "9"),
    Category.SMALL_COMBINED_CYCLE: ("6810", "9", "10"),
    Category.SUPERCRITICAL_STEAM: ("4800", "14", "10.5"),
    Category.REHEAT_STEAM: ("3000", "14.5", "11.5"),
    Category.NON_REHEAT_STEAM: ("2310", "16", "14.5"),
    Category.LARGE_SIMPLE_CYCLE: ("5000", "15", "14"),
    Category.SMALL_SIMPLE_CYCLE: ("2300", "14", "15"),
    Category.RECIPROCATING: ("487", "16", "16"),
}
GENERIC_COSTS = {category: _costs(category, *figures) for category, figures in _FIGURES.items()}
PARAMETERS = ParameterTable(tuple(chain(*GENERIC_COSTS.values())))
RECIPROCATING_START_PER_MW = unconfirmed(
    "reciprocating-start-per-mw",
    "58",
    "4.4.9.2.3",
    "A reciprocating engine's generic start cost in $/MW, unless `reciprocating-start` is changed",
)
