"""How well QSEs performed (6.10), and what the operator does about it."""

from datetime import date
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from opday_events.base import Decision, Fact
from opday_events.carry_ins import CarryIn
from opday_events.market_time import WHOLE_DAY
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import (
    Factor,
    Hour,
    HourOrDay,
    Megawatts,
    Name,
    OptionalName,
    Second,
    Text,
)
from opday_events.validation import InvalidFactError


class Score(Decision, tag="score", frozen=True, kw_only=True):
    """One measure of a QSE, of one of its resources or, with no QSE, of the operator.

    Each settlement run posts all its scores afresh, and those of earlier runs lapse. `passed` is
    `None` where there is no pass mark, or no verdict for want of what `missing` names.
    """

    topic = Topic.SCORES
    identified_by = ("qse", "resource", "measure", "second")

    qse: OptionalName
    resource: OptionalName = ""
    measure: Name
    second: Second | None = None
    """When the deployment, recall or test began, for a measure that scores each by itself."""
    value: Factor | None = None
    passed: bool | None = None
    counted: int = 0
    met: int = 0
    """How many periods or occasions were judged, and how many were satisfactory."""
    total: Factor = Decimal(0)
    """The sum over those, for a measure that is a mean."""
    missing: str = ""
    sources: tuple[str, ...] = ()


class Tally(Struct, frozen=True, omit_defaults=True):
    """A measure's daily scores, added up over the month or quarter that began on `since`."""

    measure: Name
    resource: OptionalName
    since: date
    counted: int = 0
    met: int = 0
    total: Factor = Decimal(0)
    days_with_gaps: int = 0


class Scorecard(Decision, tag="scorecard", frozen=True, kw_only=True):
    """What later days need of a QSE's scores through this day."""

    topic = Topic.PERFORMANCE_AUDIT
    identified_by = ("qse",)

    qse: OptionalName
    tallies: tuple[Tally, ...] = ()
    failed_months: dict[str, int] = {}  # noqa: RUF012  (msgspec copies it)
    """By measure, how many months in a row have ended in failure."""


class EarlierScorecards(CarryIn, tag="earlier-scorecards", frozen=True, kw_only=True):
    """Each QSE's scorecard, from the last earlier day that had been settled."""

    cards: tuple[Scorecard, ...] = ()


class Undelivered(Decision, tag="undelivered", frozen=True, kw_only=True):
    """The part, from 0 to 1, of an hour's service that telemetry showed was not delivered.

    `service` is a capacity service, `BUL` for the whole day, or `RPRS` for one resource's
    replacement reserve and OOMC. Like a score, it lapses at the next settlement run.
    """

    topic = Topic.SCORES
    identified_by = ("period", "qse", "service", "resource")

    period: HourOrDay = WHOLE_DAY
    qse: Name
    service: Name
    resource: OptionalName = ""
    share: Factor
    sources: tuple[str, ...] = ()


class Withholding(Fact, tag="withholding", frozen=True, kw_only=True):
    """The operator withholds the payment for `mw` of an hour's awards (6.10.12).

    Without `mw`, it is for the part that telemetry shows was not delivered. 0 MW undoes it.
    """

    topic = Topic.OPERATIONS
    table = "withholdings"
    revisable = True
    identified_by = ("period", "qse", "service")

    period: Hour
    qse: Name
    service: CapacityService
    mw: Megawatts | None = None
    reason: Text = ""


class ExclusionCause(StrEnum):
    """The grounds in 6.10.6 that no other event shows. `withdrawn` undoes an exclusion."""

    FAST_RAMP = "fast-ramp"
    ABNORMAL = "abnormal"
    WITHDRAWN = "withdrawn"


class ExcludedPeriod(Fact, tag="excluded-period", frozen=True, kw_only=True):
    """The operator leaves a time out of one QSE's scores, or with no QSE out of all (6.10.6).

    Without `until_second` it lasts to the end of the day.
    """

    topic = Topic.OPERATIONS
    table = "excluded_periods"
    revisable = True
    identified_by = ("second", "qse")

    second: Second
    until_second: Second | None = None
    qse: OptionalName = ""
    cause: ExclusionCause = ExclusionCause.ABNORMAL
    reason: Text = ""

    def __post_init__(self) -> None:
        if self.until_second is not None and self.until_second <= self.second:
            raise InvalidFactError("until_time", "an excluded period must end after it begins")


class RecoveryRequest(Fact, tag="recovery-request", frozen=True, kw_only=True):
    """A QSE asks not to be scored while its load comes back from the recall at `second`."""

    topic = Topic.OPERATIONS
    table = "recovery_requests"
    revisable = True
    identified_by = ("second", "qse")

    second: Second
    qse: Name


class Issue(StrEnum):
    """When a load forecast was issued: on the day before, or as the operating day began."""

    EARLY = "0600"
    LATE = "1100"
    MIDNIGHT = "midnight"


class IssuedForecast(Fact, tag="issued-forecast", frozen=True, kw_only=True):
    """The system's mean load over an hour, as one issue of the forecast had it (6.10.11)."""

    topic = Topic.PLANS
    table = "issued_forecasts"
    identified_by = ("period", "issue")

    period: Hour
    issue: Issue
    mw: Megawatts
