"""What the Day-Ahead Market has cleared since 2025-12-05, besides what it did before."""

from opday_events.series import Kilowatts, Series
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName


class AncillaryOnlyAwards(Series, tag="ancillary-only-awards", frozen=True, kw_only=True):
    """DARUOAWD and its like: a service that a QSE sold in each hour with no resource (4.6.4.1)."""

    topic = Topic.CONTRACTS
    table = "ancillary_only_awards"
    identified_by = ("qse", "service", "bid")
    grain = Grain.HOUR

    qse: Name
    service: CapacityService
    bid: OptionalName = ""
    """The offer's id. With none, the figures are the sums of the QSE's offers of the service."""
    kw: Kilowatts = ()
