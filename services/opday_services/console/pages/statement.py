"""A statement: its charges, and the lines of one of them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from opday_events.ledger import Entry
from opday_projections.settlement.charge import charges
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.reader import DayReader
from opday_services.console.tables import Link, Table, bars, dollars, table_of

_TITLE = "Statement"
_LEAD = (
    "A negative amount is paid to the QSE. Open a charge for its lines, and a line for its working."
)
PRIVATE = "A statement is for its own QSE and for auditors."


def statement(reader: DayReader, asked: Asked) -> Content:
    """One account's statement as it now stands, or its estimates before the first run."""
    if not reader.may_read("statement"):
        return Content(_TITLE, panels=[Panel("Lines", empty=PRIVATE)])
    if not reader.runs:
        return _estimates(reader, asked)
    entries = [entry for entry in reader.all(Entry) if entry.amount]
    gaps = reader.rows("gaps")
    qses = {entry.qse for entry in entries if entry.qse} | {
        row["qse"] for row in gaps if row["qse"]
    }
    funds = {entry.account for entry in entries if entry.fund}
    account = choose(asked, "account", "Account", [*sorted(qses), *sorted(funds)])
    own = [entry for entry in entries if entry.account == account.chosen]
    if lines := [entry for entry in own if entry.charge == asked.get("charge")]:
        return _lines(reader, lines, asked)
    note = f"$, after the {reader.runs[-1]} run"
    panels = [Panel("By charge", note, table=_charges(reader, own), empty="No line has an amount.")]
    if waiting := [row for row in gaps if row["qse"] in (account.chosen, None)]:
        table = table_of(waiting, "charge", "missing").paged(asked)
        panels.append(Panel("Waiting for input", "None of these is in the amounts.", table=table))
    noted = ((row["charge"] or "The day", row["note"]) for row in reader.rows("notes"))
    if notes := list(dict.fromkeys(noted)):
        panels.append(Panel("Notes", "What else to know of this day's statements", fields=notes))
    title = f"{_TITLE} of {account.chosen}" if account.chosen else _TITLE
    form = Form([account]) if len(account.options) > 1 else None
    return Content(title, _LEAD, form=form, figures=_figures(own), panels=panels)


def total(amounts: Iterable[Decimal]) -> Decimal:
    """A sum of money, which shows its cents even if it is of nothing."""
    return sum(amounts, Decimal("0.00"))


def _estimates(reader: DayReader, asked: Asked) -> Content:
    table = table_of(reader.rows("balances"), "account", "charge", "amount").paged(asked)
    panel = Panel("Estimates so far", "$", table=table, empty="Nothing has accrued yet.")
    lead = "The day has not been settled. The first run replaces these estimates with lines."
    return Content(_TITLE, lead, panels=[panel])


def _marked(text: str, *entries: Entry) -> str:
    return f"{text} (estimate)".lstrip() if any(each.estimated for each in entries) else text


def _figures(entries: Sequence[Entry]) -> list[Figure]:
    if not entries:
        return []
    amounts = [total(each.amount for each in own) for own in _by_charge(entries).values()]
    paid, charged = ([each for each in amounts if sign * each > 0] for sign in (-1, 1))
    net = total(amounts)
    return [
        Figure("Net", dollars(net), "paid to the account" if net < 0 else "owed by the account"),
        Figure("Payments", dollars(total(paid)), "the negative amounts below"),
        Figure("Charges", dollars(total(charged)), "the positive amounts below"),
        Figure("Lines", len(entries)),
    ]


def _by_charge(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    found: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        found[entry.charge].append(entry)
    return {code: found[code] for code in charges() if code in found}


def _charges(reader: DayReader, entries: Sequence[Entry]) -> Table:
    by_charge = _by_charge(entries)
    sums = {code: total(each.amount for each in own) for code, own in by_charge.items()}
    rows = []
    for (code, amount), bar in zip(sums.items(), bars(sums.values()), strict=True):
        charge, lines = charges()[code], by_charge[code]
        href = address(reader.day, "statement", account=lines[0].account, charge=code)
        title = _marked(charge.title, *lines)
        rows.append((Link(code, href), amount, bar, title, charge.section, len(lines)))
    footer = ("Net", total(sums.values()), None, None, None, len(entries))
    return Table(("Charge", "Amount", "", "Title", "Section", "Lines"), rows, footer)


def _lines(reader: DayReader, entries: Sequence[Entry], asked: Asked) -> Content:
    account, charge = entries[0].account, charges()[entries[0].charge]
    rows = [
        (
            Link(str(entry.period), address(reader.day, "line", id=entry.line)),
            entry.amount,
            bar,
            _marked(" ".join(filter(None, (entry.zone, entry.resource))), entry),
            entry.run,
            entry.line,
        )
        for entry, bar in zip(entries, bars(each.amount for each in entries), strict=True)
    ]
    footer = ("Total", total(entry.amount for entry in entries), None, None, None, None)
    table = Table(("Period", "Amount", "", "Where", "Last changed", "Line"), rows, footer)
    return Content(
        f"{charge.code}: {charge.title}",
        f"Section {charge.section}. Open a line for its formula and the events behind it.",
        trail=[Link(f"{_TITLE} of {account}", address(reader.day, "statement", account=account))],
        panels=[Panel("Lines", "$", table=table.paged(asked))],
    )
