"""Merges imported facts into a scenario folder, key by key."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import NamedTuple

from opday_events import Fact
from opday_events.capacity import LoadShare
from opday_events.metering import ComparisonPrice, PublishedEnergyPrice
from opday_events.series import Series
from opday_services.intake.folder import Folder, open_folder
from opday_services.intake.importing.gathering import Gathering
from opday_services.intake.importing.placeholders import completed, subject
from opday_services.intake.importing.reader import Notify, readers
from opday_services.intake.importing.saving import save
from opday_services.intake.importing.settings import settings_text
from opday_services.intake.layout import layouts
from opday_services.intake.scenario import Entry, read_entries
from opday_services.intake.writing import rows_of, table_text

_BACKGROUND = (ComparisonPrice, PublishedEnergyPrice, LoadShare)
"""What ERCOT publishes by the month or the year, and which by itself is no market to run."""
_WEEK = 7


class Written(NamedTuple):
    """How a table stands after an import."""

    table: str
    rows: int
    added: int
    replaced: int
    first_day: date | None
    last_day: date | None


def merge(gathered: Gathering, path: Path) -> list[Written]:
    """Add facts to a folder, which need not exist. Nothing is written unless all is well."""
    notify = gathered.notify
    folder = open_folder(path) if path.exists() else Folder(path)
    before = read_entries(folder)
    held = [entry.fact for entries in before.values() for entry in entries]
    new = gathered.facts
    if not gathered.days and not gathered.all_days:
        new = _on_market_days(new, held, notify)
    new = _over_held(new, held)
    subjects = set(map(subject, new))
    kept = [fact for fact in held if subject(fact) not in subjects]
    after: dict[str, list[Fact]] = defaultdict(list)
    for fact in _made_whole([*kept, *new], {fact.day for fact in new}, notify):
        after[fact.table].append(fact)
    settings = settings_text(folder, gathered.used, new, notify)
    texts = {folder.settings_file: settings} if settings != folder.settings else {}
    written = [_summary(name, before.get(name, []), after[name]) for name in sorted(after)]
    replaced = []
    for name in (each.table for each in written if each.added or each.replaced):
        entries = before.get(name, [])
        texts[f"{name}.csv"] = _text(name, after[name], entries)
        if name in folder.files and _would_lose(folder.files[name], name, entries, after[name]):
            replaced.append(folder.files[name])
    save(path, texts, replaced, notify)
    days = {fact.day for name in after if not layouts()[name].is_standing for fact in after[name]}
    if len(days) > _WEEK:
        notify(f"{path} names {len(days)} days, and `opday run` takes them all; --day chooses.")
    return written


def _over_held(new: list[Fact], held: list[Fact]) -> list[Fact]:
    """A series replaces only the rows that it has."""
    earlier: dict[object, list[Series]] = defaultdict(list)
    for fact in held:
        if isinstance(fact, Series):
            earlier[subject(fact)].append(fact)
    return [
        each.over(*earlier[subject(each)]) if isinstance(each, Series) else each for each in new
    ]


def _made_whole(facts: list[Fact], days: set[date], notify: Notify) -> list[Fact]:
    for reader in readers():
        facts = reader.completes(facts, days, notify) if reader.completes else facts
    return completed(facts, days, notify)


def _on_market_days(new: list[Fact], held: list[Fact], notify: Notify) -> list[Fact]:
    """A month's or a year's file is cut to the days that have a market, if it has any of them."""
    market_days = {fact.day for fact in (*held, *new) if not isinstance(fact, _BACKGROUND)}
    for kind in _BACKGROUND:
        days = {fact.day for fact in new if isinstance(fact, kind)}
        if len(days) > _WEEK and days & market_days and days - market_days:
            new = [fact for fact in new if fact.day in market_days or not isinstance(fact, kind)]
            notify(
                f"{kind.table}: only the days with a market in the folder were kept, and"
                f" {len(days - market_days)} left out; ask for others with --day or --all-days."
            )
    return new


def _summary(name: str, entries: list[Entry], facts: list[Fact]) -> Written:
    old, new = {entry.fact for entry in entries}, set(facts)
    added = len(set(map(_key, new)) - set(map(_key, old)))
    days = [] if layouts()[name].is_standing else [fact.day for fact in new]
    span = min(days, default=None), max(days, default=None)
    return Written(name, len(facts), added, len(old - new), *span)


def _key(fact: Fact) -> tuple[object, ...]:
    return fact.day, *fact.identity


def _text(name: str, facts: Iterable[Fact], entries: list[Entry]) -> str:
    """The table, with the columns of the user's own that it had."""
    extra = {_key(entry.fact): entry.extra for entry in entries if entry.extra}
    ordered = sorted(facts, key=_key)
    rows = (row | extra.get(_key(fact), {}) for fact in ordered for row in rows_of(fact))
    return table_text(layouts()[name], rows)


def _would_lose(file: Path, name: str, entries: list[Entry], facts: list[Fact]) -> bool:
    """Whether a file has a row that is replaced, or a title, form or order of its own."""
    old = [entry.fact for entry in entries]
    if file.name != f"{name}.csv" or not set(old) <= set(facts):
        return True
    return file.read_bytes() != _text(name, old, entries).encode()
