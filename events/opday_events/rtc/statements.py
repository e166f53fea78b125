"""The determinants on a QSE's statement from ERCOT. Each is used in place of the one derived."""

from opday_events.series import (
    Kilowatts,
    Microdollars,
    Series,
    SignedKilowatts,
    SignedWattHours,
    SignedWatts,
    Watts,
)
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Grain, Name


class StatementObligations(Series, tag="statement-obligations", frozen=True, kw_only=True):
    """DARUO, DASARUQ and their like: what a QSE owed of a service in each hour, and self-arranged.

    Unlike `self_arranged`, which closes with the market, these may come after the day has run.
    """

    topic = Topic.CONTRACTS
    table = "statement_obligations"
    identified_by = ("qse", "service")
    grain = Grain.HOUR

    qse: Name
    service: CapacityService
    obligation_kw: Kilowatts = ()
    self_arranged_kw: SignedKilowatts = ()


class StatementAwards(Series, tag="statement-awards", frozen=True, kw_only=True):
    """RTRUAWD, RTMCPCRUR and their like: a resource's award in each interval, and its own price."""

    topic = Topic.CONTRACTS
    table = "statement_awards"
    identified_by = ("resource", "service")
    grain = Grain.INTERVAL

    qse: Name
    resource: Name
    service: CapacityService
    award_watts: Watts = ()
    mcpc_microdollars: Microdollars = ()


class StatementMcpcs(Series, tag="statement-mcpcs", frozen=True, kw_only=True):
    """RTMCPCRU and its like: a service's price in each interval, for this QSE's lines alone."""

    topic = Topic.CONTRACTS
    table = "statement_mcpcs"
    identified_by = ("qse", "service")
    grain = Grain.INTERVAL

    qse: Name
    service: CapacityService
    mcpc_microdollars: Microdollars = ()


class StatementSetPoints(Series, tag="statement-set-points", frozen=True, kw_only=True):
    """AASP and TWTG: a resource's mean set point in each interval, and its telemetered energy."""

    topic = Topic.CONTRACTS
    table = "statement_set_points"
    identified_by = ("resource",)
    grain = Grain.INTERVAL

    qse: Name
    resource: Name
    set_point_watts: SignedWatts = ()
    output_wh: SignedWattHours = ()
