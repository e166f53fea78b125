"""Day-ahead capacity payments (4.6.4.1) and charges (4.6.4.2)."""

from dataclasses import replace

from opday_events import Period
from opday_events.capacity import CapacityPrice
from opday_events.capacity_postings import PriceCorrection
from opday_events.cutoffs import DAY_AHEAD
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.services import CapacityService
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.settlement.capacity import payments as capacity
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet

SUPPLEMENTAL_MARKETS = Erratum(
    "supplemental-markets",
    "6.7",
    "A later market has charges of its own, and a QSE pays for what it fails to provide",
    resettles=True,
)

_NAMES = capacity.Variables(
    awarded="PC{}R", obligation="DA{}O", self_arranged="DASA{}Q", net_obligation="DA{}Q"
)
_SUBSECTIONS = {
    CapacityService.REGDN: 2,
    CapacityService.REGUP: 1,
    CapacityService.RRS: 3,
    CapacityService.ECRS: 5,
    CapacityService.NSRS: 4,
}
SERVICES = {
    service: capacity.ServiceCharges(
        letters,
        replace(payment, code=f"PC{letters}AMT", section=f"4.6.4.1.{_SUBSECTIONS[service]}"),
        replace(charge, code=f"DA{letters}AMT", section=f"4.6.4.2.{_SUBSECTIONS[service]}"),
    )
    for service, (letters, payment, charge) in capacity.SERVICES.items()
}


def _own_mcpc(
    sheet: Worksheet, name: str, hour: Period, service: CapacityService, market: str
) -> Term:
    """Each market's price is its own."""
    auction = hour, service, market
    price = sheet.book.get(PriceCorrection, *auction) or sheet.book.get(CapacityPrice, *auction)
    if price is None or price.mcpc is None:
        filler = PriceCorrection if price else PublishedCapacityPrice
        raise MissingInputError(f"MCPC for {service} in {hour}", filler)
    return given(name, price.mcpc, "$/MW", price)


def _covers(rules: Rules, market: str) -> bool:
    return market == DAY_AHEAD or not rules.has(SUPPLEMENTAL_MARKETS)


TARIFF = capacity.Tariff(SERVICES, _NAMES, _own_mcpc, _covers)
PAYMENTS, CHARGES = TARIFF.payments, TARIFF.charges
