"""Gives each of the disclosure's files to its reader."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from opday_services.intake.ercot.sixty_day_disclosure import (
    awards,
    energy,
    offers,
    shapes,
    to_clear,
)
from opday_services.intake.ercot.sixty_day_disclosure.completion import complete
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape
from opday_services.intake.rule_choice import RuleChoice

_READERS: dict[Shape, tuple[Callable[[Extract], Iterator[Found]], ...]] = {
    shapes.RESOURCE_AWARDS: (awards.resource_awards, energy.resource_energy),
    shapes.OFFERS: (offers.offers,),
    shapes.OFFER_CURVES: (),
    shapes.SELF_ARRANGED: (awards.self_arrangements,),
    shapes.ENERGY_OFFER_AWARDS: (energy.energy_only,),
    shapes.ENERGY_BID_AWARDS: (energy.energy_only,),
    shapes.AS_ONLY_AWARDS: (awards.as_only_awards,),
}
_TO_CLEAR = _READERS | {
    shapes.RESOURCE_AWARDS: (to_clear.results, to_clear.resources, energy.resource_energy),
    shapes.OFFERS: (partial(offers.offers, by_product=True),),
}
_CLEARED = (
    "The offers are cleared here, at the published energy prices. Of the published awards, only"
    " each hour's totals are used, and the MCPCs are kept for comparison."
)
_SETTLED = "The published awards are settled as they are, at the published MCPCs."


def _read(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    for extract in extracts:
        if remarks.clear:
            to_clear.require_nodal_days(extract)
        if extract.shape is shapes.RESOURCE_AWARDS:
            remarks.notify(_CLEARED if remarks.clear else _SETTLED)
        if extract.shape is shapes.OFFER_CURVES:
            remarks.notify(
                f"{extract.name}: gridstatus's curves have $0 for an empty price, and do not show"
                " which MW are shared, so they only say whose each resource is. For the bids, save"
                " the table with process=False."
            )
            offers.note_owners(extract, remarks)
        for read in (_TO_CLEAR if remarks.clear else _READERS)[extract.shape]:
            yield from read(extract)


SIXTY_DAY_DISCLOSURE = Report(
    "NP3-966-ER",
    "the 60-day DAM disclosure",
    (*_READERS,),
    _read,
    Rank.DISCLOSURE,
    is_disclosure=True,
    rules=RuleChoice("nodal-2012"),
    completes=complete,
)
