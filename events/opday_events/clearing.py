"""What a co-optimised clearing leaves in events: products, the reasons for prices, and a proof."""

from enum import StrEnum

from msgspec import Struct

from opday_events.services import CapacityService
from opday_events.units import Price

ENERGY = "ENERGY"
"""Stands where a service's name would, for energy."""


class Product(StrEnum):
    """One way to provide a service. All of a service's products earn its one price.

    `RRS` is primary frequency response. `RRSFFR` is fast frequency response, and `RRSUFR` a load on
    an under-frequency relay. `OFFEC` and `OFFNS` are ECRS and Non-Spin from a unit that is off.
    """

    REGDN = "REGDN"
    REGUP = "REGUP"
    RRS = "RRS"
    RRSFFR = "RRSFFR"
    RRSUFR = "RRSUFR"
    ECRS = "ECRS"
    OFFEC = "OFFEC"
    NSRS = "NSRS"
    OFFNS = "OFFNS"

    @property
    def service(self) -> CapacityService:
        """The service whose need it meets."""
        return _SERVICES[self]


_SERVICES = {
    **{Product(service): service for service in CapacityService},
    Product.RRSFFR: CapacityService.RRS,
    Product.RRSUFR: CapacityService.RRS,
    Product.OFFEC: CapacityService.ECRS,
    Product.OFFNS: CapacityService.NSRS,
}


class PriceCause(StrEnum):
    """What set a price. `shortage` and `surplus` are the penalties on the power balance."""

    OFFER = "marginal-offer"
    ENERGY_FORGONE = "energy-forgone"
    SERVICE_FORGONE = "service-forgone"
    DEMAND_CURVE = "demand-curve"
    SHORTAGE = "shortage"
    SURPLUS = "surplus"

    @property
    def in_words(self) -> str:
        """What a price was set by."""
        return _CAUSES[self]


_CAUSES = {
    PriceCause.OFFER: "the marginal offer",
    PriceCause.ENERGY_FORGONE: "an offer and the energy forgone",
    PriceCause.SERVICE_FORGONE: "an offer and another service forgone",
    PriceCause.DEMAND_CURVE: "the demand curve",
    PriceCause.SHORTAGE: "a shortage of energy",
    PriceCause.SURPLUS: "a surplus of energy",
}


class LimitCost(Struct, frozen=True):
    """What one limit adds to the cost of the last MW."""

    limit: str
    amount: Price


class PriceReason(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Why a service or `ENERGY` has its price, which is `offered` plus the amounts of `limits`.

    `offered` is the price of the offer, or of the step of the demand curve, that gave the last MW.
    """

    product: str
    price: Price
    cause: PriceCause
    offered: Price
    resource: str = ""
    block: str = ""
    limits: tuple[LimitCost, ...] = ()


class Proof(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """A solved programme, from which every award and price follows and can be checked.

    Each field lists a vector's values that are not zero, as pairs: the number of places since the
    one before, and the value. `prices` are the rows' shadow prices and `last_mw` is how the columns
    move when less is needed, in units of 1e-9. `shares` settle ties, in units of 1e-12.
    """

    prices: tuple[int, ...] = ()
    shares: tuple[int, ...] = ()
    last_mw: tuple[int, ...] = ()
