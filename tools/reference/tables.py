"""The reference to every scenario table's columns, from the facts' own definitions."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from enum import Enum
from typing import Any, get_args, get_origin

import msgspec

from opday_events.telemetry import ResourceStatus, Scan
from opday_events.units import Grain, Quantity
from opday_services.intake.layout import Column, Field, Layout, base_type, described_as, layouts
from opday_services.intake.telemetry import rows
from opday_services.intake.writing import cell_of
from tools.reference.docstrings import field_notes, summary

_OPENING = """# Table reference

Generated from the code by `make docs`. [Tables](tables.md) says how files are read.
A later row with the same key supersedes an earlier one.
"""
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


def page() -> str:
    """Every table, in order of name."""
    sections = {name: _section(name, layout) for name, layout in layouts().items()}
    sections[rows.TABLE] = _telemetry()
    return "\n".join([_OPENING, *(line for name in sorted(sections) for line in sections[name])])


def _telemetry() -> Iterator[str]:
    """Its rows are gathered into scans, so its columns are not one fact's fields."""
    yield from (f"## {rows.TABLE}.csv", "", _TELEMETRY, "", *_HEADER)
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


def _section(name: str, layout: Layout) -> Iterator[str]:
    kind = layout.kind
    yield from (f"## {name}.csv", "", summary(kind), "")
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
