"""The results of ERCOT's Supplemental Ancillary Services Markets, held until 2025-12-04."""

from opday_events.base import Fact
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, OptionalName, Price


class SupplementalAward(Fact, tag="supplemental-award", frozen=True, kw_only=True):
    """What a resource won in a supplemental market, which `market` names, as by its SASM ID.

    With no `qse`, the resource is that of the QSE which its day-ahead awards or the register name.
    """

    topic = Topic.CONTRACTS
    table = "supplemental_awards"
    revisable = True
    identified_by = ("period", "service", "market", "resource")

    period: Hour
    service: CapacityService
    market: Name
    qse: OptionalName = ""
    resource: Name
    mw: Megawatts


class SupplementalPrice(Fact, tag="supplemental-price", frozen=True, kw_only=True):
    """A supplemental market's MCPC, at which its awards are paid."""

    topic = Topic.PUBLISHED_PRICES
    table = "supplemental_prices"
    revisable = True
    identified_by = ("period", "service", "market")

    period: Hour
    service: CapacityService
    market: Name
    mcpc: Price


class FailureToProvide(Fact, tag="failure-to-provide", frozen=True, kw_only=True):
    """RUFQ and its like: the MW of a service that ERCOT found a QSE to have failed to provide.

    It takes the place of any defaults of that QSE, service and hour in the markets cleared here.
    """

    topic = Topic.CONTRACTS
    table = "failures_to_provide"
    revisable = True
    identified_by = ("period", "service", "qse")

    period: Hour
    service: CapacityService
    qse: Name
    mw: Megawatts
