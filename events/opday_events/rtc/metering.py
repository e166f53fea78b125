"""What resources put out and took in. A QSE's load is in `meter`, as under the other designs."""

from opday_events.series import Series, SignedWattHours, WattHours
from opday_events.topics import Topic
from opday_events.units import Grain, Name, OptionalName


class ResourceMeter(Series, tag="resource-meter", frozen=True, kw_only=True):
    """A resource's metered generation, MEB, and a battery's metered charging (6.6.3.1).

    Charging is positive here, and MEBL is its negative. ERCOT's disclosure names no QSE.
    """

    topic = Topic.METER
    table = "resource_meters"
    identified_by = ("resource",)
    grain = Grain.INTERVAL

    qse: OptionalName = ""
    resource: Name
    generation_wh: SignedWattHours = ()
    charging_wh: WattHours = ()
