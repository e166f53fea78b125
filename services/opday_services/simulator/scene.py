"""What the actors of one simulated day share, and how an actor is declared."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from random import Random
from typing import Any, TypeVar

from opday_events import Fact, Period
from opday_events.cutoffs import Cutoff
from opday_events.discovery import declared
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, clock_time, first_second
from opday_events.rulebook import Design, Rulebook
from opday_events.simulation import Simulation
from opday_projections.engine.book import Book
from opday_projections.engine.designs import serving
from opday_projections.engine.rules import Rules
from opday_services.simulator.fleet import Mix, Qse, Unit, fleet
from opday_services.simulator.weather import Weather

T = TypeVar("T")
_PACKAGE = "opday_services.simulator"


@dataclass(frozen=True)
class Situation:
    """Something that happens on a day by `chance`, or for certain with `--stage`."""

    name: str
    summary: str
    chance: float


class Scene:
    """One day's participants, weather and recorded decisions.

    A simulation that is run again finds later decisions already in the book, so actors look
    decisions up by period and never ask what came last.
    """

    def __init__(self, settings: Simulation, book: Book) -> None:
        self.settings, self.book = settings, book
        self.weather = Weather(settings.seed, settings.day)
        self._shared: dict[Callable[[Scene], Any], Any] = {}

    @cached_property
    def qses(self) -> list[Qse]:
        """The participants, with the mix of resources that the day's design has."""
        settings, rulebook = self.settings, self.book.get(Rulebook)
        own = serving(rulebook.design, _PACKAGE, Mix) if rulebook else []
        return fleet(settings.seed, settings.qses, settings.resources, *own)

    @cached_property
    def units(self) -> list[Unit]:
        """All their resources."""
        return [unit for qse in self.qses for unit in qse.units]

    @property
    def day(self) -> date:
        """The operating day."""
        return self.settings.day

    @property
    def rules(self) -> Rules:
        """The day's rules."""
        return Rules.of(self.book)

    def random(self, *purpose: object) -> Random:
        """A stream of its own for each purpose, so that one actor's draws never shift another's."""
        return Random("/".join(map(str, (self.settings.seed, self.day, *purpose))))

    def happens(self, situation: Situation) -> bool:
        """Whether this day has a situation."""
        staged = situation.name in self.settings.staged
        return staged or self.random(situation.name).random() < situation.chance

    def shared(self, make: Callable[["Scene"], T]) -> T:
        """The day's one instance of some state that several actors use."""
        if make not in self._shared:
            self._shared[make] = make(self)
        found: T = self._shared[make]
        return found

    def middle(self, period: Period) -> int:
        """The second halfway through an hour or an interval."""
        length = INTERVAL_SECONDS if period.interval else HOUR_SECONDS
        return first_second(self.day, period) + length // 2

    def second(self, cutoff: Cutoff) -> int:
        """How far into the day a cutoff falls; negative on the day before."""
        return int((cutoff.at - clock_time(self.day)).total_seconds())


@dataclass(frozen=True)
class Actor:
    """Is asked before each cutoff for the facts that it sends by then. Lower `turn`s go first.

    One that acts between the day's fixed cutoffs `asks_for` cutoffs of its own.
    """

    act: Callable[[Scene, Cutoff], Iterable[Fact]]
    turn: int = 0
    asks_for: Callable[[Scene], Iterable[Cutoff]] = lambda _: ()


@cache
def actors(design: Design) -> list[Actor]:
    """A design's actors, in turn."""
    return sorted(serving(design, _PACKAGE, Actor), key=lambda actor: actor.turn)


@cache
def situations() -> dict[str, Situation]:
    """Every situation, by name."""
    return {situation.name: situation for situation in declared(_PACKAGE, Situation)}


def exactly(value: float, places: int = 1) -> Decimal:
    """A simulated quantity as a participant would send it."""
    return Decimal(f"{value:.{places}f}")
