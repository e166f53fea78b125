"""The reference to every scenario table's columns, by design, from the facts' own definitions."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from enum import Enum
from pathlib import Path
from typing import Any, get_args, get_origin

import msgspec

from opday_events.rulebook import Design
from opday_events.telemetry import ResourceStatus, Scan
from opday_events.units import Grain, Quantity
from opday_services.intake.cell_parsers import base_type, described_as
from opday_services.intake.layout import Column, Field, Layout, layouts
from opday_services.intake.telemetry import rows
from opday_services.intake.writing import cell_of
from tools.reference.docstrings import field_notes, summary
from tools.reference.table_designs import designs_reading

INDEX, FOLDER = Path("docs/tables-reference.md"), Path("docs/tables-reference")
_GENERATED = "Generated from the code by `make docs`."
_OPENING = f"""# Table reference

{_GENERATED} A table is a file of what the market is told, such as bids or meter
readings. [Tables](tables.md) says how files are read. No day needs them all.

ERCOT, which runs most of the grid in Texas, has had three market designs, and each reads its own
tables. A day's [rulebook](rules/rulebooks.md) says which design it is under.
"""
_READING = """## Reading a table's entry

| Term | Means |
|---|---|
| Key | The columns that say what a row is about. A later row with the same key supersedes it |
| Operating day | The day on which the power flows, in US Central time |
| Hour ending | An hour, named for its end: 17 is from 16:00 to 17:00 |
| Interval | One of an hour's four quarters, by which energy is settled |
| QSE | A qualified scheduling entity: the company that bids, and is paid or charged |
| Resource | A generator, a battery or a load that a QSE represents |
| Ancillary service | Capacity held ready to balance the grid, such as regulation or reserve |
| MCPC | The market clearing price for capacity: what a MW of a service earns in an hour |
| Settlement run | One working-out of a day's payments and charges. A correction leads to another |
| A number such as (6.4.2) | The section of ERCOT's Protocols, its market rules, that applies |
"""
_DESIGNS = {
    Design.ZONAL: (
        "The zonal market",
        "From 2001 to November 2010. Energy had one price in each of a few zones, and each QSE"
        " scheduled its resources as one portfolio.",
    ),
    Design.NODAL: (
        "The nodal market",
        "From December 2010 to 2025-12-04. Energy had a price at each point of the grid, each"
        " resource was dispatched by itself, and services were bought a day ahead.",
    ),
    Design.RTC: (
        "Real-time co-optimisation",
        "Since 2025-12-05. It is the nodal market, with services bought again in every run of the"
        " five-minute dispatch, which is called SCED.",
    ),
}
_SHARED = "shared"
_Readers = dict[str, tuple[Design, ...]]
_TIMES = {
    "hour": "hour ending, 1 to 24",
    "repeated": "`Y` in the hour that comes again when the clocks go back",
    "interval": "1 to 4",
}
_TELEMETRY = """One resource, or one portfolio, at one instant. A QSE's rows for an instant
make one scan. A change starts another settlement run. Event `scan`, topic `telemetry`."""
_HEADER = "| Column | Key | Holds | If empty |", "|---|---|---|---|"
_CLOCK = "Central time, such as `16:20:04`"
_PLAIN = {bool: "`Y` or `N`", int: "whole number", date: "date", str: "text"}


def pages() -> dict[Path, str]:
    """An index, a page for each design, and one for the tables that several designs read."""
    kinds = {name: layout.kind for name, layout in layouts().items()} | {rows.TABLE: Scan}
    readers = {name: designs_reading(name, kinds[name]) for name in sorted(kinds)}
    written = {INDEX: _index(readers), FOLDER / f"{_SHARED}.md": _shared_page(readers)}
    written |= {FOLDER / f"{design}.md": _design_page(design, readers) for design in Design}
    return {path: "\n".join(lines) for path, lines in written.items()}


def _index(readers: _Readers) -> Iterator[str]:
    yield from (_OPENING, "| Design | Is |", "|---|---|")
    for design, (title, about) in _DESIGNS.items():
        yield f"| [{title}]({FOLDER.name}/{design}.md) | {about} |"
    yield from ("", _READING, "## Every table", "")
    yield ", ".join(_link(name, readers, f"{FOLDER.name}/") for name in readers) + "\n"


def _design_page(design: Design, readers: _Readers) -> Iterator[str]:
    title, about = _DESIGNS[design]
    yield from _heading(f"{title}: tables", about)
    yield from ("| Table | Holds |", "|---|---|")
    for name in (name for name, designs in readers.items() if design in designs):
        holds = summary(Scan if name == rows.TABLE else layouts()[name].kind, whole=False)
        yield f"| {_link(name, readers)} | {holds} |"
    yield ""
    for name in (name for name, designs in readers.items() if designs == (design,)):
        yield from (f"## {name}.csv", "", *_entry(name))


def _shared_page(readers: _Readers) -> Iterator[str]:
    yield from _heading("Shared tables", "More than one market design reads each of these.")
    for name, designs in readers.items():
        if len(designs) > 1:
            links = ", ".join(f"[{design}]({design}.md)" for design in designs)
            yield from (f"## {name}.csv", "", f"Designs: {links}.", "", *_entry(name))


def _heading(title: str, about: str) -> tuple[str, ...]:
    terms = f"The [index](../{INDEX.name}#reading-a-tables-entry) explains the terms."
    return f"# {title}", "", about, "", f"{_GENERATED} {terms}", ""


def _link(name: str, readers: _Readers, folder: str = "") -> str:
    page, *others = readers[name]
    return f"[{name}]({folder}{_SHARED if others else page}.md#{name}csv)"


def _entry(name: str) -> Iterator[str]:
    return _telemetry() if name == rows.TABLE else _section(layouts()[name])


def _telemetry() -> Iterator[str]:
    """Its rows are gathered into scans, so its columns are not one fact's fields."""
    yield from (_TELEMETRY, "", *_HEADER)
    yield "| `day` | yes | operating day | required |"
    yield f"| `time` | yes | {_CLOCK} | required |"
    yield f"| `repeated` | yes | {_TIMES['repeated']} | `N` |"
    yield "| `qse` | yes | text | required |"
    yield "| `resource` | yes | text | the row has only the portfolio's values |"
    notes = field_notes(Scan)
    notes["high_kw"] = notes["low_kw"]
    for field, column in rows.COLUMN_OF.items():
        unit = "MVAR" if field == "kvar" else "MW" if field.endswith("kw") else _PLAIN[bool]
        holds = _described(ResourceStatus) if field == "status" else unit
        note = notes.get(field, "").replace("kW", "MW")
        yield f"| `{column}` |  | {'. '.join(filter(None, (holds, note)))} | not sent |"
    yield ""


def _section(layout: Layout) -> Iterator[str]:
    kind = layout.kind
    yield from (summary(kind), "")
    life = "Each row holds on every day. " if layout.is_standing else ""
    life += "A day's rows that differ only in their time make one event. " if layout.start else ""
    change = "starts another settlement run" if kind.revisable else "is late after its deadline"
    yield f"{life}A change {change}. Event `{kind.type_name()}`, topic `{kind.topic}`."
    yield from ("", *_HEADER)
    lines = {} if layout.is_standing else {"day": "| `day` | yes | operating day | required |"}
    for field in layout.fields:
        key = "yes" if field.name in kind.identified_by or field in layout.start else ""
        for column in field.columns:
            row = (
                f"| `{column.name}` | {key} | {_holds(field, column)} | {_absent(field, column)} |"
            )
            lines.setdefault(column.name, row)
    yield from (*lines.values(), "")


def _holds(field: Field, column: Column) -> str:
    if field.grain:
        return _TIMES.get(column.name, _CLOCK)
    return _described(field.annotation)


def _described(annotation: Any) -> str:
    base, marks = base_type(annotation), get_args(annotation)
    if get_origin(base) is tuple:
        return f"a list with spaces between: {_described(get_args(base)[0])}"
    if issubclass(base, Enum):
        return ", ".join(f"`{choice.value}`" for choice in base)
    said = described_as(annotation)
    if base is Decimal:
        quantity = next(mark for mark in marks if isinstance(mark, Quantity))
        sign = "" if quantity.signed else ", not negative"
        return f"{said or quantity.unit or 'number'}; up to {quantity.places} decimals{sign}"
    return said or _PLAIN.get(base, "text")


def _absent(field: Field, column: Column) -> str:
    if column.required:
        return "required"
    if column.name == "repeated":
        return "`N`"
    if field.grain:
        return "every hour" if field.grain is Grain.HOUR_OR_DAY else ""
    default = "" if field.default is msgspec.NODEFAULT else cell_of(field.default)
    return f"`{default}`" if default else ""
