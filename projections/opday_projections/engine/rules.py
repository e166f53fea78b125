"""Switches, parameters, and a day's settings of them."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar, cast

from opday_events.rulebook import Design, Rulebook
from opday_projections.engine.book import Book
from opday_projections.engine.designs import supplied
from opday_projections.engine.errata import Erratum, adopted, errata

T = TypeVar("T")


@dataclass(frozen=True)
class Switch:
    """A revision of the Protocols that is either on or off.

    `revision` is false for an option that even a fully revised rulebook leaves off.
    """

    name: str
    section: str
    summary: str
    revision: bool = True


@dataclass(frozen=True)
class Parameter:
    """A number in the rules. One that no source confirms says so, and is a user's to change."""

    name: str
    default: Decimal
    section: str
    summary: str
    confirmed: bool = True
    highest: Decimal | None = None

    @property
    def bound(self) -> Decimal:
        """The largest magnitude that a new day's rulebook may give it."""
        return self.highest or max(1000 * abs(self.default), Decimal(10**6))


@dataclass(frozen=True)
class ParameterTable:
    """Parameters that are made from a table, and so have no names of their own in their module."""

    rows: tuple[Parameter, ...]


def stated(name: str, default: str, section: str, summary: str) -> Parameter:
    """A parameter whose value a source confirms."""
    return Parameter(name, Decimal(default), section, summary)


def unconfirmed(name: str, default: str, section: str, summary: str) -> Parameter:
    """A parameter whose value no source confirms."""
    return Parameter(name, Decimal(default), section, summary, confirmed=False)


@dataclass(frozen=True)
class Edition:
    """A built-in rulebook: whether its design's revisions are on, and any options that are."""

    name: str
    revised: bool
    options: tuple[Switch, ...] = ()


@dataclass(frozen=True)
class Rules:
    """Answers `rules.on(SWITCH)`, `rules[PARAMETER]` and `rules.has(ERRATUM)` for a day.

    Unless it is told otherwise it has every erratum, as a day that opens now will.
    """

    rulebook: Rulebook
    errata: frozenset[str] = field(default_factory=lambda: frozenset(errata()))

    @classmethod
    def of(cls, book: Book) -> "Rules":
        """The rules of a day that has opened."""
        rulebook = book.get(Rulebook)
        if rulebook is None:
            raise MissingRulebookError(f"{book.day} has no rulebook")
        return cls(rulebook, adopted(book))

    @property
    def design(self) -> Design:
        """The market design that the rulebook belongs to."""
        return self.rulebook.design

    def piece(self, kind: type[T]) -> T:
        """What the day's design supplies, where the designs differ."""
        found: T = supplied(self.design, cast(type, kind))
        return found

    def on(self, switch: Switch | None) -> bool:
        """Whether a revision is in force. One that the design does not have never is."""
        return switch is not None and switch.name in self.rulebook.switches

    def has(self, erratum: Erratum) -> bool:
        """Whether the day follows a rule as it was mended."""
        return erratum.name in self.errata

    @property
    def lacking(self) -> list[Erratum]:
        """The errata of its design that the day does not have."""
        return [each for each in errata(self.design).values() if not self.has(each)]

    def __getitem__(self, parameter: Parameter) -> Decimal:
        # A day that was recorded before a parameter existed ran with its default.
        return self.rulebook.parameters.get(parameter.name, parameter.default)


class MissingRulebookError(LookupError):
    """A day reached a cutoff with no rulebook, which the timeline never allows."""
