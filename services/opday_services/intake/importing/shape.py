"""The columns of one kind of ERCOT's files."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from opday_services.intake.importing import headings
from opday_services.intake.importing.headings import Heading

_STAMPS = headings.START, headings.END, headings.TIME, headings.MARKET, headings.REPEATED


class Step(Enum):
    """The time that a row is for, and the columns that may give it."""

    HOUR = (headings.DAY, headings.HOUR, *_STAMPS)
    INTERVAL = (headings.DAY, headings.HOUR, headings.INTERVAL, *_STAMPS)
    RUN = (headings.RUN, *_STAMPS)
    METERED = (headings.LAST_SECOND, headings.NUMBER, *_STAMPS)


@dataclass(frozen=True)
class Shape:
    """A file has all that this `needs`, and may lack the rest. Its times follow from `step`."""

    title: str
    step: Step | None
    """With none, its rows may be for any time."""
    needs: tuple[Heading, ...]
    uses: tuple[Heading, ...] = ()
    ignores: tuple[Heading, ...] = ()
    may_be_empty: bool = False
    """Whether ERCOT publishes it with no rows. Otherwise that is a failed download."""
    repeats_keys: bool = False
    """Whether one key may have several rows in an hour, which only its reader can tell apart."""
    clears_with: tuple[Heading, ...] = ()
    """Of what it `ignores`, the columns that are read with `--clear`."""

    @property
    def times(self) -> tuple[Heading, ...]:
        """The columns that may say when a row is."""
        return self.step.value if self.step else (*Step.INTERVAL.value, headings.RUN)

    @property
    def headings(self) -> tuple[Heading, ...]:
        """Every column that belongs to it."""
        return *self.times, *self.needs, *self.uses, *self.ignores

    def lacks(self, header: Sequence[str]) -> list[Heading]:
        """What it needs and a header does not have."""
        return [each for each in self.needs if len([*filter(each.match, header)]) < each.fewest]
