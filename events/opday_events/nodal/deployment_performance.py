"""How closely resources followed their instructions: GREDP and CLREDP (8.1.1.4.1)."""

from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from opday_events.base import Decision, Fact
from opday_events.calls import Reserve
from opday_events.carry_ins import CarryIn
from opday_events.topics import Topic
from opday_events.units import Megawatts, Name, OptionalName, Second, Text
from opday_events.validation import InvalidFactError

DSR_PORTFOLIO = "DSR portfolio"
"""What a QSE's Dynamically Scheduled Resources are scored as, in place of a resource's name."""


class LoadDeployment(Fact, tag="load-deployment", frozen=True, kw_only=True):
    """A Load Resource's telemetered responsibility and schedule for a reserve, from `second` on.

    It holds past midnight. Where the day before is not known, a row at midnight restates it.
    """

    topic = Topic.OPERATIONS
    table = "load_deployments"
    revisable = True
    identified_by = ("qse", "resource", "service", "second")

    second: Second
    qse: Name
    resource: Name
    service: Reserve
    responsibility_mw: Megawatts
    schedule_mw: Megawatts
    dsr_load: bool = False
    """Whether the resource is part of its QSE's DSR Load."""

    def __post_init__(self) -> None:
        if self.schedule_mw > self.responsibility_mw:
            raise InvalidFactError("schedule_mw", "it is more than the responsibility")

    @property
    def deployed_mw(self) -> Decimal:
        """The part of its responsibility that is no longer scheduled."""
        return self.responsibility_mw - self.schedule_mw


class Ground(StrEnum):
    """What a QSE has documented. `withdrawn` undoes an exclusion."""

    FORCED_DERATE = "forced-derate"
    STARTUP_LOADING_FAILURE = "startup-loading-failure"
    RAMP_SHARING = "ramp-sharing"
    DSR_OUTAGE = "dsr-outage"
    WITHDRAWN = "withdrawn"


class ResourceExclusion(Fact, tag="resource-exclusion", frozen=True, kw_only=True):
    """A time that is left out of one resource's score (8.1.1.4.1(6)(d), (7) and (11)).

    Without `until_second` it lasts to the end of the day. `dsr-outage` asks for the outage at
    `second` to be excused until the QSE could adjust, and the rule sets its end.
    """

    topic = Topic.OPERATIONS
    table = "resource_exclusions"
    revisable = True
    identified_by = ("qse", "resource", "second")

    second: Second
    until_second: Second | None = None
    qse: Name
    resource: Name
    cause: Ground
    reason: Text = ""

    def __post_init__(self) -> None:
        if self.until_second is not None and self.until_second <= self.second:
            raise InvalidFactError("until_time", "an exclusion must end after it begins")


class Scored(StrEnum):
    """What has a score."""

    GENERATOR = "generator"
    INTERMITTENT = "intermittent"
    WIND_GROUP = "wind-group"
    DSR_PORTFOLIO = "dsr-portfolio"
    CONTROLLABLE_LOAD = "controllable-load"
    STORAGE = "storage"


class Outcome(StrEnum):
    """What became of five minutes. A small letter is the exclusion's own in 8.1.1.4.1(6)."""

    PASSED = "P"
    FAILED = "F"
    NOT_CURTAILED = "U"
    NOT_RELEASED = "-"
    MISSING = "?"
    FREQUENCY_EVENT = "a"
    EMERGENCY_BASE_POINT = "b"
    DSR_OUTAGE = "c"
    DERATE = "d"
    TESTING = "e"
    STARTING = "f"
    BELOW_LSL = "g"
    ABNORMAL = "h"
    RESERVE_DEPLOYMENT = "r"
    RAMP_SHARING = "s"


class DeploymentPerformance(Decision, tag="deployment-performance", frozen=True, kw_only=True):
    """A day of five-minute averages for one resource, wind group or DSR portfolio.

    `outcomes` has an `Outcome` for each five minutes. The arrays have an entry for each `P`, `F`
    and `U` in it, or are empty if all would be zero. Like a score, it lapses at the next run.
    """

    topic = Topic.SCORES
    identified_by = ("qse", "resource")

    qse: Name
    resource: Name
    kind: Scored
    outcomes: str
    telemetered_kw: tuple[int, ...] = ()
    """ATG, or a load's ATPC."""
    base_kw: tuple[int, ...] = ()
    """ABP, a DSR portfolio's ATDSRL, or a load's ASPC."""
    regulation_kw: tuple[int, ...] = ()
    """ARI."""
    response_kw: tuple[int, ...] = ()
    """AEPFR."""
    offset_kw: tuple[int, ...] = ()
    """ARRD + ANSD. For a DSR portfolio, also DBPOS and its intra-QSE sales less purchases."""


Bands = tuple[int, int, int]
"""How many intervals were under 2.5, from 2.5 to 5, and over 5."""


class BandCounts(Struct, frozen=True):
    """One resource's five-minute intervals, counted for the posting of 8.1.1.4.1(5)."""

    known: int
    """Those in which its status is known."""
    released: int
    regulating: int
    percent: Bands
    mw: Bands
    regulating_percent: Bands
    regulating_mw: Bands


class MonthlyBands(Decision, tag="monthly-bands", frozen=True, kw_only=True):
    """A QSE's counts for the month through this day, by resource."""

    topic = Topic.PERFORMANCE_AUDIT
    identified_by = ("qse",)

    qse: Name
    counts: dict[str, BandCounts]
    alert_failures: dict[str, int] = {}  # noqa: RUF012  (msgspec copies it)
    """The failures so far in an Energy Emergency Alert that lasted until midnight."""


class Excused(Struct, frozen=True):
    """An exclusion that lasts `seconds` into the next day. With no `resource` it is everyone's."""

    resource: OptionalName
    outcome: Outcome
    seconds: int


class Deployed(Struct, frozen=True):
    """What is deployed of one of a load's reserves."""

    resource: Name
    service: Reserve
    mw: Megawatts
    dsr_load: bool


class Ramp(Struct, frozen=True):
    """A resource's last base point, given `seconds` before midnight, and where its ramp began."""

    resource: Name
    seconds: int
    from_mw: Megawatts
    to_mw: Megawatts


class Overnight(Decision, tag="overnight", frozen=True, kw_only=True):
    """What bears on a QSE's scores after midnight. Like a score, it lapses at the next run."""

    topic = Topic.PERFORMANCE_AUDIT
    identified_by = ("qse",)

    qse: Name
    excused: tuple[Excused, ...] = ()
    late_outages: tuple[int, ...] = ()
    """The seconds before midnight of the outages after which the frequency might yet stray."""
    deployed: tuple[Deployed, ...] = ()
    ramps: tuple[Ramp, ...] = ()


class EarlierBands(CarryIn, tag="earlier-bands", frozen=True, kw_only=True):
    """Each QSE's counts, from the last earlier day that had been settled."""

    postings: tuple[MonthlyBands, ...] = ()
    overnight: tuple[Overnight, ...] = ()
    """Only if that was the day before."""
