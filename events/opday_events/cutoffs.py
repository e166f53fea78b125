"""Cutoffs: the events that divide a day's facts into before and after."""

from datetime import date, datetime, timedelta
from enum import StrEnum
from functools import lru_cache

from opday_events.base import Decision, Event
from opday_events.market_time import WHOLE_DAY, Period, clock_time, instant, interval_at, start
from opday_events.topics import FACT_TOPICS, Stage, Topic
from opday_events.units import OptionalName

DAY_AHEAD = "DA"
FIRST_CONTRACT, CONTRACT = 1, 2
_NAMED_RUNS = ("initial", "final", "true-up")
RUN_DAYS, RTC_RUN_DAYS = (3, 59, 180), (5, 55, 180)
"""The days after which those are due; and since real-time co-optimisation (9.5.4 to 9.5.8)."""
_remembered = lru_cache(maxsize=4096)
"""Each of a day's many facts asks for the same few deadlines."""


class Kind(StrEnum):
    """The kinds of cutoff. Two that fall on one instant come in this order."""

    OPEN = "open"
    MARKET = "market"
    REPLACEMENT = "replacement"
    COMMITMENT = "commitment"
    ADJUSTMENT = "adjustment"
    DISPATCH = "dispatch"
    REQUEST = "request"
    CLOSE = "close"
    SETTLEMENT = "settlement"
    REVIEW = "review"


_TURNS = {kind: turn for turn, kind in enumerate(Kind)}
DECIDERS: dict[Kind, tuple[Stage, ...]] = {
    Kind.OPEN: (Stage.PROCUREMENT,),
    Kind.MARKET: (Stage.PROCUREMENT, Stage.SETTLEMENT),
    Kind.REPLACEMENT: (Stage.PROCUREMENT, Stage.SETTLEMENT),
    Kind.COMMITMENT: (Stage.PROCUREMENT, Stage.DEPLOYMENT),
    Kind.ADJUSTMENT: (Stage.DEPLOYMENT,),
    Kind.DISPATCH: (Stage.DEPLOYMENT, Stage.SETTLEMENT),
    Kind.REQUEST: (Stage.DEPLOYMENT,),
    Kind.CLOSE: (Stage.DEPLOYMENT,),
    Kind.SETTLEMENT: tuple(Stage),
    Kind.REVIEW: tuple(Stage),
}
"""Who decides at each kind. No dispatch waits for an auction that was not due before it."""


class Cutoff(Event, tag="cutoff", frozen=True, kw_only=True):
    """A step of the day. It goes to the control topic, then to every partition of every fact topic.

    `label` is its market, run or request. On a `live` day `at` is a deadline on the wall clock, and
    a fact received from then on is late wherever it stands in its partition. `contract` says
    which types, fields and values the facts before it are read with: 1 for those of release 0.1.0.
    """

    topic = Topic.CONTROL
    identified_by = ("kind", "label", "period")

    kind: Kind
    label: OptionalName = ""
    period: Period = WHOLE_DAY
    live: bool = False
    contract: int = FIRST_CONTRACT

    @property
    def name(self) -> str:
        """What the cutoff is called within its day: `market/DA`, `dispatch/HE17.1`."""
        return _name(self.kind, self.label, self.period)

    @property
    def order(self) -> tuple[datetime, int, str]:
        """Sorts a day's cutoffs into the order in which they fall due."""
        return self.at, _TURNS[self.kind], self.name

    @property
    def is_for_declines(self) -> bool:
        """Whether it is a request at which the operator's calls and SCED do not act."""
        return self.kind is Kind.REQUEST and self.period != WHOLE_DAY

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """Every fact topic, control first."""
        return FACT_TOPICS


class Completed(Decision, tag="completed", frozen=True, kw_only=True):
    """Follows a processor's last decision for a cutoff, in every partition that it writes.

    `code` is the release that decided. Where settlement signs a run's seal, `signer` is the Ed25519
    public key and `signature` its signature on `opday seal DAY RUN DIGEST`, both in hexadecimal.
    The three are in no digest, and a completion that differs only in them is a repeat.
    """

    identified_by = ("stage", "cutoff")

    stage: Stage
    code: str = ""
    signer: str = ""
    signature: str = ""

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """Every topic that the processor writes."""
        return self.stage.outputs


@_remembered
def _name(kind: Kind, label: str, period: Period) -> str:
    return "/".join(part for part in (kind, label, str(period) if period.hour else "") if part)


def _day_ahead(day: date, hour: int, minute: int = 0) -> datetime:
    return clock_time(day - timedelta(days=1), hour, minute)


def market_number(market: str) -> int:
    """The order in which markets clear: 0 for the day-ahead market, n for `APn`."""
    return 0 if market == DAY_AHEAD else int(market.removeprefix("AP"))


def run_name(number: int) -> str:
    """The name of a day's settlement run, counted from 0."""
    extra = number - len(_NAMED_RUNS) + 1
    return f"resettlement-{extra}" if extra > 0 else _NAMED_RUNS[number]


@_remembered
def opening(day: date) -> Cutoff:
    """06:00 the day before: the rulebook and the plan are fixed, and obligations posted (6.4.2)."""
    return Cutoff(day=day, kind=Kind.OPEN, at=_day_ahead(day, 6))


@_remembered
def market(day: date, name: str) -> Cutoff:
    """Bids are due and clear: at 13:00 the day before, or from 18:00 in the Adjustment Period."""
    number = market_number(name)
    at = _day_ahead(day, 18) + timedelta(seconds=number) if number else _day_ahead(day, 13)
    return Cutoff(day=day, kind=Kind.MARKET, label=name, at=at)


@_remembered
def replacement(day: date, name: str) -> Cutoff:
    """Replacement reserve is bought: at 16:00 the day before, or just after that later market."""
    at = _day_ahead(day, 16) if name == DAY_AHEAD else market(day, name).at
    return Cutoff(day=day, kind=Kind.REPLACEMENT, label=name, at=at)


def commitment(day: date, hour: Period = WHOLE_DAY) -> Cutoff:
    """Reliability Unit Commitment: at 14:30 the day before, or an hour ahead of an hour."""
    at = adjustment(day, hour).at if hour.hour else _day_ahead(day, 14, 30)
    return Cutoff(day=day, kind=Kind.COMMITMENT, period=hour, at=at)


@_remembered
def adjustment(day: date, period: Period) -> Cutoff:
    """An hour ahead of the period's hour, its schedules and energy bids become final (6.5.2)."""
    hour = period.whole_hour
    at = start(day, hour) - timedelta(hours=1)
    return Cutoff(day=day, kind=Kind.ADJUSTMENT, period=hour, at=at)


@_remembered
def dispatch(day: date, interval: Period) -> Cutoff:
    """Ten minutes ahead of an interval, its balancing energy is instructed (6.7.1.1(9))."""
    at = start(day, interval) - timedelta(minutes=10)
    return Cutoff(day=day, kind=Kind.DISPATCH, period=interval, at=at)


def request(day: date, second: int) -> Cutoff:
    """The operator's actions up to a second of the day take effect, without awaiting a dispatch."""
    return Cutoff(day=day, kind=Kind.REQUEST, label=str(second), at=instant(day, second))


def declines(day: date, second: int) -> Cutoff:
    """A QSE's request on a live day. Its name is no fact's deadline, so it makes none late."""
    period, at = interval_at(day, second), instant(day, second)
    return Cutoff(day=day, kind=Kind.REQUEST, label=str(second), period=period, at=at)


def closing(day: date) -> Cutoff:
    """Midnight: the day is over, and only revisable facts can still change."""
    return Cutoff(day=day, kind=Kind.CLOSE, at=clock_time(day + timedelta(days=1)))


def settlement(day: date, number: int, due_after: tuple[int, ...] = RUN_DAYS) -> Cutoff:
    """A settlement run, counted from 0, at its nominal date: some days on, and then daily."""
    named = min(number, len(due_after) - 1)
    at = clock_time(day + timedelta(days=due_after[named] + number - named))
    return Cutoff(day=day, kind=Kind.SETTLEMENT, label=run_name(number), at=at)


def review(day: date, number: int, at: datetime) -> Cutoff:
    """Decides nothing new, but answers the late and unreadable facts that have come in."""
    return Cutoff(day=day, kind=Kind.REVIEW, label=str(number), at=at)
