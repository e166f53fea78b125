"""What changed from one settlement run to another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from opday_events import Fact
from opday_events.carry_ins import CarryIn
from opday_events.ledger import Entry
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.pages.event import in_brief
from opday_services.console.pages.statement import PRIVATE, total
from opday_services.console.reader import DayReader
from opday_services.console.tables import DOWNLOAD, Link, Table, Value, bars, dollars, heading

_TITLE = "Differences between runs"
_LEAD = "A corrected fact leads to another run. A QSE pays more where the difference is positive."
_MOST_FACTS = 50


class _Change(NamedTuple):
    entry: Entry
    before: Decimal
    after: Decimal

    @property
    def difference(self) -> Decimal:
        return self.after - self.before


def runs(reader: DayReader, asked: Asked) -> Content:
    """The lines that differ between two runs, by default the last two."""
    names = reader.runs
    if why := _why_none(reader):
        return Content(_TITLE, _LEAD, panels=[Panel("Runs", empty=why)])
    first = choose(asked, "from", "From", names, names[-2])
    second = choose(asked, "to", "To", names, names[-1])
    changes = list(_changes(reader, first.chosen, second.chosen))
    labels = heading(first.chosen), heading(second.chosen), "Difference"
    differences = [change.difference for change in changes]
    figures = [
        Figure("Lines changed", len(changes)),
        Figure("Increases", dollars(total(each for each in differences if each > 0))),
        Figure("Decreases", dollars(total(each for each in differences if each < 0))),
        Figure("Net", dollars(total(differences)), "over the accounts that you may see"),
    ]
    same = "No line that you may see differs."
    panels = [
        Panel("By charge", "$", table=_by_charge(changes), empty=same, half=True),
        _revisions(reader, asked),
        Panel("By line", "$", table=_by_line(changes, labels).paged(asked), empty=same),
    ]
    return Content(_TITLE, _LEAD, form=Form([first, second]), figures=figures, panels=panels)


def _why_none(reader: DayReader) -> str:
    if not reader.may_read("ledger"):
        return PRIVATE
    if not reader.runs:
        return "The day has not been settled."
    return "" if reader.runs[1:] else "The day has had one run, so there is nothing to compare."


def _changes(reader: DayReader, *compared: str) -> Iterator[_Change]:
    places = {run: place for place, run in enumerate(reader.runs)}
    for versions in reader.histories(Entry):
        history = [each for each in versions if each.run in places]
        before, after = (
            total(each.posted for each in history if places[each.run] <= places[run])
            for run in compared
        )
        if before != after:
            yield _Change(history[-1], before, after)


def _by_charge(changes: Sequence[_Change]) -> Table:
    sums: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for change in changes:
        sums[change.entry.account, change.entry.charge] += change.difference
    rows = zip(sums.items(), bars(sums.values()), strict=True)
    return Table(
        ("Account", "Charge", "Difference", ""), sorted((*k, v, bar) for (k, v), bar in rows)
    )


def _by_line(changes: Sequence[_Change], labels: Sequence[str]) -> Table:
    rows: list[tuple[Value, ...]] = []
    for change in changes:
        entry = change.entry
        link = Link(str(entry.period), address(entry.day, "line", id=entry.line))
        amounts = change.before, change.after, change.difference
        rows.append((link, entry.account, entry.charge, entry.resource or entry.zone, *amounts))
    return Table(("Period", "Account", "Charge", "Where", *labels), rows)


def _revisions(reader: DayReader, asked: Asked) -> Panel:
    revised = list(islice(_corrections(reader), None if DOWNLOAD in asked else _MOST_FACTS + 1))
    note = f"The first {_MOST_FACTS}" if revised[_MOST_FACTS:] else "Over all the day's runs"
    table = Table(("Fact", "Of", "Change"), revised if DOWNLOAD in asked else revised[:_MOST_FACTS])
    empty = "None that you may see."
    return Panel("Facts that were corrected", note, table=table, empty=empty, half=True)


def _corrections(reader: DayReader) -> Iterator[tuple[Value, ...]]:
    facts = (each for each in reader.events() if isinstance(each, Fact) and each.supersedes)
    for fact in facts:
        earlier = reader.find(fact.supersedes)
        if earlier is None or not fact.revisable or reader.is_rejected(fact):
            continue
        was, now = (reader.fields(each) for each in (earlier, fact))
        if isinstance(fact, CarryIn):
            was["before"] = now["before"]  # each run has its own, which is seldom news
        if change := _difference(dict(in_brief(was)), dict(in_brief(now))):
            link = Link(heading(fact.type_name()), address(fact.day, "event", id=fact.id))
            yield link, " ".join(filter(None, map(str, fact.identity))), change


def _difference(was: dict[str, str], now: dict[str, str]) -> str:
    changed = (name for name in was | now if was.get(name) != now.get(name))
    return ", ".join(
        f"{name} {was.get(name, 'none')} → {now.get(name, 'none')}" for name in changed
    )
