"""A user's own rulebook: a built-in one, amended, and amended again from later dates."""

import tomllib
from datetime import date
from decimal import Decimal
from pathlib import Path

import msgspec
from msgspec.structs import replace

from opday_events.rulebook import Rulebook
from opday_events.units import Name
from opday_projections.rulebook.catalogue import (
    DEFAULT_RULEBOOK,
    EDITIONS,
    UnknownRuleError,
    amended,
    rulebook,
)
from opday_services.errors import UnusableInputError
from opday_services.intake.files.decoding import toml_text
from opday_services.intake.files.sources import file_source


class _Amendment(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    on: tuple[str, ...] = msgspec.field(default=(), name="with")
    off: tuple[str, ...] = msgspec.field(default=(), name="without")
    parameters: dict[str, Decimal] = {}

    def of(self, base: Rulebook) -> Rulebook:
        return amended(base, self.on, self.off, self.parameters)


class _Change(_Amendment, frozen=True, kw_only=True):
    effective: date


class _File(_Amendment, frozen=True, kw_only=True):
    name: Name | None = None
    base: str = DEFAULT_RULEBOOK
    changes: tuple[_Change, ...] = msgspec.field(default=(), name="change")


def names_a_file(name: str) -> bool:
    """Whether a rulebook's name is the path of a TOML file."""
    return name.lower().endswith(".toml")


def read_rulebook(path: Path, day: date) -> Rulebook:
    """The rules that a file puts in force on a day. Its later changes must be sound too."""
    file = _parse(path)
    if file.name in EDITIONS:
        raise UnusableInputError(path, f"{file.name} is a built-in rulebook; choose another name")
    try:
        in_force = latest = file.of(rulebook(day, file.base))
        for change in sorted(file.changes, key=lambda change: change.effective):
            latest = change.of(latest)
            if change.effective <= day:
                in_force = latest
    except UnknownRuleError as error:
        raise UnusableInputError(path, str(error)) from None
    return replace(in_force, name=file.name or path.name[-128:])


def _parse(path: Path) -> _File:
    if not path.is_file():
        raise UnusableInputError(path, "cannot read the rulebook: there is no such file")
    try:
        fields = tomllib.loads(toml_text(file_source(path)), parse_float=Decimal)
        return msgspec.convert(fields, _File)
    except (ValueError, RecursionError, msgspec.ValidationError) as error:
        raise UnusableInputError(path, str(error)) from None
