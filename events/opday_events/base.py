"""What every event has, and the two kinds of event: facts and decisions."""

from collections.abc import Callable, Iterable
from datetime import UTC, date, datetime
from operator import attrgetter
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple

from msgspec import Meta, Struct

from opday_events.topics import Topic

if TYPE_CHECKING:
    from opday_events.cutoffs import Cutoff

Instant = Annotated[datetime, Meta(tz=True)]
UNSTAMPED = datetime.min.replace(tzinfo=UTC)


class Event(Struct, frozen=True, kw_only=True, omit_defaults=True, tag_field="type", gc=False):
    """An immutable record in the log.

    `version`, `id` and `at`, the market time, are filled in when the event is stamped. A field at
    its default is left off the wire, so adding an optional field changes no recorded bytes.
    """

    topic: ClassVar[Topic]
    current_version: ClassVar[int] = 1
    identified_by: ClassVar[tuple[str, ...]] = ()
    """The fields that say what the event is about. A later event with the same values supersedes
    it. None of them may be `None`, because events are sorted by them."""

    version: int = 0
    id: Annotated[str, Meta(max_length=200)] = ""
    day: date
    at: Instant = UNSTAMPED

    def __init_subclass__(cls) -> None:
        # Every book asks every event for its identity, so each type has a getter ready.
        cls.identity = property(_getter_of(cls.identified_by))  # type: ignore[assignment,method-assign]

    @classmethod
    def type_name(cls) -> str:
        """The `type` tag on the wire."""
        return str(cls.__struct_config__.tag)

    @property
    def identity(self) -> tuple[Any, ...]:
        """The values of `identified_by`."""
        return _getter_of(self.identified_by)(self)

    @property
    def key(self) -> str:
        """The partition key: the QSE where that is part of the identity, or else the type."""
        return str(getattr(self, "qse")) if "qse" in self.identified_by else self.type_name()  # noqa: B009

    @property
    def destinations(self) -> tuple[Topic, ...]:
        """The topics that this event is written to."""
        return (self.topic,)


def _getter_of(fields: tuple[str, ...]) -> Callable[[Event], tuple[Any, ...]]:
    if len(fields) > 1:
        return attrgetter(*fields)
    if not fields:
        return lambda _: ()
    only = attrgetter(*fields)
    return lambda event: (only(event),)


class Quota(NamedTuple):
    """The most of one type of fact that a QSE may send for a day."""

    facts: int = 500_000
    """In all, counting every version."""
    in_a_period: int = 10_000
    """Different subjects in one hour or interval, and where the type has a service, in one lot."""
    versions: int = 1_000
    """Of one subject."""
    resources: int = 5_000
    zones: int = 50
    """Different names."""


OFFERS = Quota(facts=100_000, in_a_period=2_000)
"""In the 60-day files that were at hand, the busiest QSE made 8,468 bids, and 154 for one lot."""


class Fact(Event, frozen=True, kw_only=True):
    """Something that the market is told.

    A final fact is rejected as late after any of its deadlines, and after the day's close. A
    revisable one may change at any time, which leads to another settlement run.
    """

    table: ClassVar[str] = ""
    """The scenario table whose columns are this fact's own fields."""
    revisable: ClassVar[bool] = False
    quota: ClassVar[Quota] = Quota()
    """It holds where the type is a QSE's to send."""

    supersedes: Annotated[str, Meta(max_length=200)] = ""
    received: Instant | None = None

    def deadlines(self) -> Iterable[str]:
        """The names of the cutoffs that this fact must come before."""
        return (cutoff.name for cutoff in self.calls_for())

    def calls_for(self) -> Iterable["Cutoff"]:
        """The cutoffs that a day needs in order to act on this fact."""
        return ()


class Standing(Fact, frozen=True, kw_only=True):
    """A fact that is carried from day to day, through `until` if that is given.

    Its table has no `day` column: each row holds on every day of the scenario. One whose `until`
    has passed still supersedes the version before it, which is how to end that.
    """

    until: date | None = None

    def stands_on(self, day: date) -> bool:
        """Whether the fact is still in force on a day."""
        return self.until is None or day <= self.until


class Decision(Event, frozen=True, kw_only=True):
    """Something that one processor derived at a cutoff, which also gives it its day and time.

    `abridged` names any lists that had to be shortened for it to fit in a record.
    """

    day: date = date.min
    cutoff: str = ""
    abridged: tuple[str, ...] = ()


class Solution(Decision, frozen=True, kw_only=True):
    """A solver's result that cannot be made canonical: the first one recorded counts."""

    @property
    def slot(self) -> str:
        """What a book keeps it under: the cutoff's name, and more where a cutoff has several."""
        return self.cutoff
