"""Compares another party's statement with ours."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from opday_events import Period, Topic
from opday_events.audit import Seal
from opday_events.ledger import Entry
from opday_events.market_time import WHOLE_DAY
from opday_projections.engine.arithmetic import CENTS, ZERO, rounded
from opday_services.errors import OpdayError, UnusableInputError
from opday_services.log.reading import book_after_run, require_day
from opday_services.reports.determinants import pairs
from opday_services.reports.report import INTERVAL, Cell, Query, Rows, interval_cells
from opday_services.statements.reading import read_statement
from opday_services.statements.theirs import Item, Theirs, speller

COLUMNS = (*INTERVAL, "qse", "charge", "zone", "resource", "ours", "theirs", "difference", "line")
_MOST_SAID = 10


class Reconciliation(NamedTuple):
    """The amounts that differ, largest difference first, of those compared for some QSEs."""

    differences: Rows
    compared: int
    qses: list[str]
    notices: list[str]


def reconcile(
    path: Path, query: Query, tolerance: Decimal = ZERO, encoding: str = ""
) -> Reconciliation:
    """Compare the QSEs that the file names, or the one asked for. `difference` is theirs - ours.

    Each charge is compared in as much detail as both sides have. A side with no such line has an
    empty cell, and `line` names each of ours that went into the amount.
    """
    require_day(query.log, query.day)
    book = book_after_run(query.log, query.day, [Topic.LEDGER], query.run)
    if book.get(Seal) is None:
        raise OpdayError(f"{query.day} has not been settled, so there is nothing to compare")
    query = query._replace(qse=speller({entry.qse for entry in book.all(Entry)})(query.qse))
    theirs = _read(path, query, book.all(Entry), encoding)
    qses = {query.qse} if query.qse else theirs.qses
    entries = [entry for entry in book.all(Entry) if entry.amount and entry.qse in qses]
    ours = [(Item(e.period, e.qse, e.charge, e.zone, e.resource), e) for e in entries]
    amounts = [(item, amount) for item, amount in theirs.amounts if item.qse in qses]
    common = _common_detail(item for item, _ in (*ours, *amounts))
    our_lines: dict[Item, list[Entry]] = defaultdict(list)
    their_amounts: dict[Item, Decimal] = defaultdict(Decimal)
    for item, entry in ours:
        our_lines[common(item)].append(entry)
    for item, amount in amounts:
        their_amounts[common(item)] += amount
    items = sorted(our_lines.keys() | their_amounts.keys())
    rows = [_row(query.day, item, our_lines[item], their_amounts.get(item)) for item in items]
    rows.sort(key=lambda pair: -pair[0])
    differences = Rows(COLUMNS, [row for size, row in rows if size > tolerance]).widened(
        "estimated"
    )
    skipped = [f"{theirs.other_days:,} rows for other days were not compared"]
    notices = theirs.notices + (skipped if theirs.other_days else [])
    notices += _disputed(entry for entry in book.all(Entry) if entry.qse in qses)
    return Reconciliation(differences, len(items), sorted(qses), notices)


def _disputed(entries: Iterable[Entry]) -> list[str]:
    """A QSE's own figures make our lines agree with its statement, so say where ours differ."""
    differing = [each for each in pairs(entries) if each.own != each.derived]
    differing.sort(key=lambda each: -abs(each.own - each.derived))
    said = [
        f"{entry.qse} {entry.period} {entry.charge}: its own {name} is {own.normalize():f},"
        f" and the derived one {derived.normalize():f}"
        for entry, name, own, derived in differing[:_MOST_SAID]
    ]
    more = f"{len(differing) - len(said):,} more differ; `opday report determinants` lists them all"
    return [*said, more] if len(differing) > len(said) else said


def _read(path: Path, query: Query, entries: Sequence[Entry], encoding: str) -> Theirs:
    known = {entry.qse for entry in entries}
    theirs = read_statement(path, query.day, query.qse, known, encoding)
    places = {name for each in entries for name in (each.zone, each.resource)}
    theirs.respell(known | places, {entry.charge for entry in entries})
    if not theirs.qses or (query.qse and query.qse not in theirs.qses):
        whose = f" of {query.qse}" if query.qse else ""
        raise UnusableInputError(path, f"the statement has no lines{whose} for {query.day}")
    return theirs


def _common_detail(items: Iterable[Item]) -> Callable[[Item], Item]:
    """What strips an item of the detail that some other item of its QSE and charge lacks."""
    lacking: dict[tuple[str, str], set[str]] = defaultdict(set)
    for period, qse, charge, zone, resource in items:
        detail = {
            "hour": period.hour,
            "interval": period.interval,
            "zone": zone,
            "resource": resource,
        }
        lacking[qse, charge] |= {name for name, value in detail.items() if not value}

    def strip(item: Item) -> Item:
        lacks = lacking[item.qse, item.charge]
        period: Period = item.period.whole_hour if "interval" in lacks else item.period
        return item._replace(
            period=WHOLE_DAY if "hour" in lacks else period,
            zone="" if "zone" in lacks else item.zone,
            resource="" if "resource" in lacks else item.resource,
        )

    return strip


def _row(
    day: date, item: Item, entries: list[Entry], theirs: Decimal | None
) -> tuple[Decimal, tuple[Cell, ...]]:
    ours = sum((entry.amount for entry in entries), ZERO)
    difference = (theirs or ZERO) - ours
    return abs(difference), (
        *interval_cells(day, item.period),
        *(part or None for part in item[1:]),
        ours if entries else None,
        None if theirs is None else _in_cents(theirs),
        _in_cents(difference),
        " ".join(entry.line for entry in entries) or None,
        any(entry.estimated for entry in entries),
    )


def _in_cents(amount: Decimal) -> Decimal:
    """Two places, unless the other party has more."""
    return rounded(amount, CENTS) if rounded(amount, CENTS) == amount else amount
