"""Merges imported facts into a scenario folder, key by key."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import repeat
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from opday_events import Fact
from opday_events.capacity import LoadShare
from opday_events.metering import ComparisonPrice, PublishedEnergyPrice
from opday_events.nodal.day_ahead_energy import DayAheadPrices, ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.rtc.prices import RealTimeMcpcs, RealTimePrices
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs
from opday_events.series import Series, arrays
from opday_services.intake.daily_facts import Entry
from opday_services.intake.ercot.real_time.point_prices import as_zone_prices, without_zone_prices
from opday_services.intake.folder import Folder, open_folder
from opday_services.intake.importing.extract import Notify
from opday_services.intake.importing.gathering import Choice, Gathering
from opday_services.intake.importing.placeholders import completed, subject
from opday_services.intake.importing.report import Remarks, reports
from opday_services.intake.importing.saving import save
from opday_services.intake.importing.settings import is_under_rtc, settings_text
from opday_services.intake.layout import layouts
from opday_services.intake.scenario import read_entries
from opday_services.intake.series import row_count
from opday_services.intake.writing import table_text
from opday_services.progress import Progress, silent

_BACKGROUND = (
    *(ComparisonPrice, DayAheadPrices, PublishedEnergyPrice, LoadShare),
    *(RealTimePrices, RealTimeMcpcs, ScedAdders, ScedMcpcs, ScedLmps),
)
"""What ERCOT publishes by the month or the year, and which by itself is no market to run."""
_AWARDS = (PublishedAward, ResourceEnergyAwards)
_WEEK = 7


class Written(NamedTuple):
    """How a table stands after an import."""

    table: str
    rows: int
    added: int
    replaced: int
    first_day: date | None
    last_day: date | None


def import_files(
    files: Iterable[Path], path: Path, choice: Choice, notify: Notify, progress: Progress = silent
) -> list[Written]:
    """Add files to a folder, which need not exist. Nothing is written unless all is well."""
    folder = open_folder(path) if path.exists() else Folder(path)
    before = read_entries(folder)
    held = [entry.fact for entries in before.values() for entry in entries]
    gathered = Gathering(choice, held, notify, progress)
    gathered.read(files)
    new = gathered.facts
    if not new and not (held and gathered.remarks.owners):
        if held and choice.qses:
            notify("The files have nothing that the chosen QSEs need, so the folder is as it was.")
            return []
        raise gathered.nothing_found()
    if not choice.days and not choice.all_days:
        new = _on_market_days(new, held, notify)
    held_days = {fact.day for fact in held if isinstance(fact, _AWARDS)}
    settings = settings_text(folder, gathered.used, new, held_days, notify)
    if is_under_rtc(folder, settings):
        held = without_zone_prices(held)
    else:
        new = [*new, *as_zone_prices(new)]
    kept = held
    if held:
        new = _over_held(new, held)
        subjects = set(map(subject, new))
        kept = [fact for fact in held if subject(fact) not in subjects]
    after: dict[str, list[Fact]] = defaultdict(list)
    days = {fact.day for fact in new} | {day for day, _ in gathered.remarks.owners}
    for fact in _made_whole([*kept, *new], days, gathered.remarks):
        after[fact.table].append(fact)
    texts = {folder.settings_file: settings} if settings != folder.settings else {}
    written = [_summary(name, before.get(name, []), after[name]) for name in sorted(after)]
    replaced = [folder.files[name] for name in before if before[name] and name not in after]
    for table in (each for each in written if each.added or each.replaced):
        name, entries = table.table, before.get(table.table, [])
        texts[f"{name}.csv"] = _text(name, after[name], entries)
        if name in folder.files and (
            table.replaced or _has_own_form(folder.files[name], name, entries)
        ):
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


def _made_whole(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    for report in reports():
        facts = report.completes(facts, days, remarks) if report.completes else facts
    return completed(facts, days, remarks.notify)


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
    days = [] if layouts()[name].is_standing else {fact.day for fact in facts}
    span = min(days, default=None), max(days, default=None)
    rows = sum(map(row_count, facts))
    if not entries:
        return Written(name, rows, rows, 0, *span)
    old = _by_key(entry.fact for entry in entries)
    changes = [_changes(old.get(key, []), own) for key, own in _by_key(facts).items()]
    added, replaced = map(sum, zip(*changes, strict=True))
    gone = len(old.keys() - set(map(_key, facts)))
    return Written(name, rows, added, replaced + gone, *span)


def _by_key(facts: Iterable[Fact]) -> dict[object, list[Fact]]:
    found: dict[object, list[Fact]] = defaultdict(list)
    for fact in facts:
        found[_key(fact)].append(fact)
    return found


def _changes(old: list[Fact], own: list[Fact]) -> tuple[int, int]:
    """The rows of one key that are added, and those that are replaced."""
    if not isinstance(new := own[-1], Series):  # a standing table may have several for a key
        return not old, any(each not in own for each in old)
    if old == [new]:
        return 0, 0
    before = {at: row for each in old if isinstance(each, Series) for at, row in _rows(each)}
    after = dict(_rows(new))
    return len(after.keys() - before.keys()), len(before.items() - after.items())


def _rows(series: Series) -> Iterator[tuple[int, object]]:
    columns = (getattr(series, name) or repeat(None) for name in arrays(type(series)))
    return zip(series.seconds, zip(repeat(series.holding({})), *columns), strict=False)


def _key(fact: Fact) -> tuple[object, ...]:
    return fact.day, *fact.identity


def _text(name: str, facts: Iterable[Fact], entries: list[Entry]) -> str:
    """The table, with the columns of the user's own that it had."""
    extra = {_key(entry.fact): entry.extra for entry in entries if entry.extra}
    ordered = sorted(facts, key=attrgetter("day", *layouts()[name].kind.identified_by))
    cells = [extra.get(_key(fact), {}) for fact in ordered] if extra else ()
    return table_text(layouts()[name], ordered, cells)


def _has_own_form(file: Path, name: str, entries: list[Entry]) -> bool:
    """Whether a file has a title, a form or an order of its own."""
    old = [entry.fact for entry in entries]
    return file.name != f"{name}.csv" or file.read_bytes() != _text(name, old, entries).encode()
