"""What is in a scenario folder: its settings, and where each of its tables is."""

import tomllib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

import msgspec

from opday_services.errors import OpdayError, UnusableInputError
from opday_services.intake import parts
from opday_services.intake.files.decoding import check_encoding, toml_text
from opday_services.intake.files.headers import squashed
from opday_services.intake.files.sources import Source, file_source, is_litter, reading, sources
from opday_services.intake.layout import layouts
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.rulebook_file import names_a_file
from opday_services.intake.tables import Table
from opday_services.intake.telemetry import rows as telemetry

SETTINGS_FILE = "scenario.toml"
SUFFIXES = (
    *(".csv", ".tsv", ".tab", ".txt", ".parquet", ".zip"),
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
)
_SETTINGS_NAMES = (SETTINGS_FILE, f"{SETTINGS_FILE}.txt")
"""Notepad adds .txt, and Windows then hides it."""


@dataclass
class Folder:
    """A folder's table files by table name, and the files that are no table."""

    path: Path
    rules: RuleChoice = field(default_factory=RuleChoice)
    follows_dates: bool | None = None
    """Whether its rulebook stands for ERCOT's own on each day, if its settings say."""
    encoding: str = ""
    settings: str = ""
    """The text of `scenario.toml`."""
    settings_file: str = SETTINGS_FILE
    files: dict[str, Path] = field(default_factory=dict)
    others: list[Path] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    """What the user should know of how its tables were read."""
    _sources: dict[str, list[Source]] = field(default_factory=dict)

    def sources(self, name: str) -> list[Source]:
        """The sheets or zipped files in a table's file, or the file itself."""
        if name not in self._sources:
            self._sources[name] = sources(self.files[name], self.notices)
        return self._sources[name]

    def parts(self, name: str) -> list[Source]:
        """A table's parts: one, or each sheet or zipped file that is named for it or is like it."""
        shape = _shape(name)

        def is_part(part: Source) -> bool:
            named = table_named(PurePosixPath(part.inside[-1]).stem)
            return named == name if named else shape.fits(part, self.encoding)

        return parts.chosen(self.files[name], self.sources(name), is_part, self.notices)

    def tables(self, name: str) -> Iterator[Table]:
        """Those parts, as rows."""
        return _shape(name).tables(self.parts(name), self.encoding, self.notices)

    def add(self, name: str, file: Path, found: list[Source] | None = None) -> None:
        """Give a table its one file."""
        if self.files.setdefault(name, file) != file:
            raise UnusableInputError(file, f"{self.files[name].name} is the same table")
        if found:
            self._sources.setdefault(name, []).extend(found)


def open_folder(path: Path, encoding: str = "") -> Folder:
    """List a folder, or a zip or workbook that stands for one, and read its settings."""
    if not path.exists():
        raise UnusableInputError(path, "there is no such folder")
    folder = _listed(path) if path.is_dir() else _unpacked(path)
    folder.encoding = encoding or folder.encoding
    return folder


def _shape(name: str) -> parts.Shape:
    if name == telemetry.TABLE:
        return parts.Shape(telemetry.COLUMNS, telemetry.REQUIRED)
    layout = layouts()[name]
    return parts.Shape(layout.names, [each.name for each in layout.columns if each.required])


def _listed(path: Path) -> Folder:
    folder = Folder(path)
    with reading(str(path)):
        entries = sorted(path.iterdir())
    for entry in (each for each in entries if not is_litter(each.name)):
        if entry.name.lower() in _SETTINGS_NAMES:
            _read_settings(folder, file_source(entry))
        elif name := _table_in(entry.name):
            folder.add(name, entry)
        elif entry.is_file() or table_named(entry.name):
            folder.others.append(entry)
    folder.others = [each for each in folder.others if each != path / folder.rules.rulebook]
    return folder


def _unpacked(path: Path) -> Folder:
    """The scenario is the outermost folder or workbook in a file that has any table."""
    folder = Folder(path)
    found = sources(path, folder.notices)
    homes: dict[tuple[str, ...], list[tuple[str, str, Source]]] = defaultdict(list)
    for source in found:
        steps = [step for within in source.inside for step in within.split("/")]
        for depth, step in enumerate(steps):
            is_title = source.is_sheet and depth == len(steps) - 1
            name = table_named(step) if is_title else _table_in(step)
            if name or step.lower() in _SETTINGS_NAMES:
                homes[tuple(steps[:depth])].append((name, step, source))
                break
    outermost = [home for home in homes if len(home) == min(map(len, homes))]
    if len(outermost) != 1:
        cause = "it is not a folder, nor a zip or a workbook whose parts are named for tables"
        if outermost:
            cause = f"it holds several scenarios, {' and '.join(map('/'.join, outermost[:2]))}"
        raise UnusableInputError(path, cause)
    for name, step, source in homes[outermost[0]]:
        if name:
            folder.add(name, path.joinpath(*outermost[0], step), [source])
        else:
            _read_settings(folder, source)
    taken = {source for _, _, source in homes[outermost[0]]}
    folder.others = [Path(source.name) for source in found if source not in taken]
    if names_a_file(folder.rules.rulebook):
        raise UnusableInputError(path, "its rulebook is a file of its own; unzip it first")
    return folder


def _table_in(file: str) -> str:
    name = PurePosixPath(file)
    return table_named(name.stem) if name.suffix.lower() in SUFFIXES else ""


def table_named(title: str) -> str:
    """The table that a file is named for, whatever its case and spacing; or an empty name."""
    wanted = squashed(title.lower().removesuffix(".csv"))
    return next((name for name in (*layouts(), telemetry.TABLE) if squashed(name) == wanted), "")


def _in_lower_case(rules: RuleChoice) -> RuleChoice:
    name = rules.rulebook if names_a_file(rules.rulebook) else rules.rulebook.lower()
    on, off = (tuple(map(str.lower, names)) for names in (rules.on, rules.off))
    return RuleChoice(name, on, off)


def _read_settings(folder: Folder, source: Source) -> None:
    folder.settings_file = Path(source.name).name
    folder.settings = toml_text(source)
    try:
        values = tomllib.loads(folder.settings)
        folder.encoding = str(values.pop("encoding", ""))
        check_encoding(folder.encoding)
        folder.follows_dates = msgspec.convert(values.pop("follows_dates", None), bool | None)
        folder.rules = _in_lower_case(msgspec.convert(values, RuleChoice))
        if not names_a_file(folder.rules.rulebook):
            folder.rules.check()
    except (ValueError, RecursionError, msgspec.ValidationError, OpdayError) as error:
        raise UnusableInputError(source.name, str(error)) from None
