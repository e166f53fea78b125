"""The rules that a user asks for, on the command line or in a scenario."""

from datetime import date
from pathlib import Path

import msgspec

from opday_events.rulebook import Design, Rulebook
from opday_projections.engine.errata import errata
from opday_projections.rulebook.catalogue import (
    DEFAULT_RULEBOOK,
    UnknownRuleError,
    amended,
    require_within_bounds,
    rulebook,
    switches,
)
from opday_projections.rulebook.nodal.design import NODAL_2012
from opday_projections.rulebook.rtc.design import FIRST_DAY, RTC_2025
from opday_services.errors import OpdayError
from opday_services.intake.rulebook_file import names_a_file, read_rulebook


class RuleChoice(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A rulebook's name or file, and the switches to turn on and off. Any may be left out."""

    rulebook: str = ""
    on: tuple[str, ...] = msgspec.field(default=(), name="with")
    off: tuple[str, ...] = msgspec.field(default=(), name="without")

    def over(self, other: "RuleChoice") -> "RuleChoice":
        """This choice, with another's wherever this one is silent."""
        return RuleChoice(
            self.rulebook or other.rulebook,
            (*self.on, *(name for name in other.on if name not in self.off)),
            (*self.off, *(name for name in other.off if name not in self.on)),
        )

    def within(self, folder: Path) -> "RuleChoice":
        """This choice as written in a folder, from which the path of its file starts."""
        name = str(folder / self.rulebook) if names_a_file(self.rulebook) else self.rulebook
        return RuleChoice(name, self.on, self.off)

    def less_errata(self) -> "RuleChoice":
        """This choice without the errata that it names, which only a what-if takes."""
        on, off = (tuple(n for n in names if n not in errata()) for names in (self.on, self.off))
        return RuleChoice(self.rulebook, on, off)

    def errata_for(self, design: Design) -> tuple[set[str], set[str]]:
        """The errata that it turns on, and those that it turns off."""
        on, off = (set(errata()).intersection(names) for names in (self.on, self.off))
        if both := sorted(on & off):
            raise OpdayError(f"the erratum {both[0]!r} is turned both on and off")
        if foreign := sorted((on | off) - set(errata(design))):
            raise OpdayError(f"the erratum {foreign[0]!r} mends no rule of the {design} design")
        return on, off

    def check(self) -> None:
        """Refuse what could mean nothing for any day, so that no log is made for it."""
        known = {name for design in Design for name in switches(design)}
        if self.rulebook or not {*self.on, *self.off} <= known or set(self.on) & set(self.off):
            self.applied(date.max, None)

    def applied(self, day: date, otherwise: Rulebook | None) -> Rulebook:
        """The rulebook named, or else the one given or the default, with these switches."""
        try:
            if names_a_file(self.rulebook):
                base = read_rulebook(Path(self.rulebook), day)
            elif otherwise and not self.rulebook:
                base = otherwise
            else:
                base = rulebook(day, self.rulebook or DEFAULT_RULEBOOK)
            return amended(base, self.on, self.off)
        except UnknownRuleError as error:
            raise OpdayError(str(error)) from None

    def for_day(self, day: date, recorded: Rulebook | None) -> Rulebook:
        """The rulebook to publish. A day keeps the one that it has."""
        chosen = self.applied(day, recorded)
        if recorded and not _same(recorded, chosen):
            raise OpdayError(
                f"{day} keeps the rules that it was opened under, {recorded.name} with its own"
                f" switches; to see it under others, use `opday what-if {day}`"
            )
        if recorded:
            return recorded
        try:
            require_within_bounds(chosen)
        except UnknownRuleError as error:
            raise OpdayError(f"{self.rulebook}: {error}") from None
        return chosen


def in_force(name: str, day: date) -> str:
    """For either of the rulebooks of ERCOT's nodal market, the one that a day was under."""
    if name not in (NODAL_2012.name, RTC_2025.name):
        return name
    return (RTC_2025 if day >= FIRST_DAY else NODAL_2012).name


def _same(recorded: Rulebook, chosen: Rulebook) -> bool:
    """A parameter that was added after the day was recorded makes no difference."""
    return (recorded.name, recorded.switches) == (chosen.name, chosen.switches) and all(
        chosen.parameters.get(name, value) == value for name, value in recorded.parameters.items()
    )
