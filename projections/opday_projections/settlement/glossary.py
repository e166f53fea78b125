"""What each determinant means. No meaning is recorded, so any may be reworded."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from string import digits

from opday_events.rulebook import Design
from opday_projections.engine.designs import serving
from opday_projections.settlement.capacity.payments import SERVICES
from opday_projections.settlement.charge import charges


@dataclass(frozen=True)
class Glossary:
    """Meanings by variable. One that names `charges` holds for their lines alone, and comes first.

    In a variable, braces stand for each service's letters, and in its meaning for the service.
    """

    meanings: Mapping[str, str]
    charges: tuple[str, ...] = ()


def meaning_of(design: Design, charge: str, name: str) -> str:
    """That of a name in a charge's working, whatever its subscript or number; or else nothing."""
    known, variable = _meanings(design, charge), name.partition("_")[0]
    return known.get(variable) or known.get(variable.rstrip(digits), "")


@cache
def _meanings(design: Design, charge: str) -> dict[str, str]:
    known = {}
    for code, each in charges().items():
        known[code] = f"The amount of the {each.title}"
        known[f"{code}TOT"] = f"The {each.title}, summed over the market"
    glossaries = serving(design, "opday_projections.settlement", Glossary)
    general = (each for each in glossaries if not each.charges)
    for glossary in (*general, *(each for each in glossaries if charge in each.charges)):
        for variable, meaning in glossary.meanings.items():
            for letters, payment, _ in SERVICES.values():
                service = payment.title.removesuffix(" Payment")
                known[variable.format(letters)] = meaning.format(service)
    return known


OF_EVERY_DESIGN = Glossary(
    {
        "AML": "Adjusted Metered Load: the energy that the QSE's load took",
        "AMLTOT": "The Adjusted Metered Load of all QSEs",
        "CES{}": "The {} that was called on after bids fell short",
        "DP{}": "The derived price of {}, which emergency capacity earns",
        "MCPC{}": "The Market Clearing Price for Capacity of {}",
        "NETCOST{}": "All payments for {}, less what was charged for defaults or withheld",
        "OTHERS{}": "The {} that the QSE took on for other QSEs",
        "REMAINDER": "The part of a cent that makes the shares add up to the whole",
    }
)
