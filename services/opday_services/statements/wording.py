"""An explanation in words, or as rows."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import msgspec

from opday_events import Period
from opday_projections.engine.arithmetic import rounded
from opday_services.reports.report import Cell, Rows
from opday_services.statements.explanation import CitedLine, Explanation, Number, Source

ESTIMATE = "This is an estimate. A later run replaces it once the meter data and prices have come."
_SHOWN = 6
_WIDTH = 160
_ENVELOPE = ("type", "version", "id", "day", "at", "cutoff", "supersedes", "received", "why")


class _Branch(NamedTuple):
    text: str
    branches: Sequence["_Branch"] = ()


def in_words(explanation: Explanation, *, whole: bool = False) -> Iterator[str]:
    """The lines of text. Unless `whole`, a long list of sources is cut short."""
    it = explanation
    about = [it.qse or f"the {it.fund} fund", str(it.day), str(it.period), it.zone, it.resource]
    yield f"{it.charge}: {it.title}, Section {it.section}"
    yield ", ".join(part for part in about if part and part != "day")
    yield ""
    if it.formula:
        margin = " " * len(it.charge)
        direction = "paid to" if it.amount < 0 else "charged to"
        yield f"{it.charge} = {it.formula}"
        yield f"{margin} = {it.with_numbers}"
        yield f"{margin} = {it.amount}, {direction} the {'QSE' if it.qse else 'fund'}"
        if it.estimated:
            yield from ("", ESTIMATE)
    else:
        yield "A later run reversed this line, and it no longer stands."
    for number in it.determinants:
        root = _number(number, whole)
        yield from ("", root.text, *_draw(root.branches, ""))
    yield ""
    yield "Posted: " + "; ".join(f"{each.posted} in the {each.run} run" for each in it.postings)


def in_rows(explanation: Explanation) -> Rows:
    """The line and then each of its numbers, one a row, with the ids of their sources."""
    it = explanation
    first = it.charge, it.amount, "$", it.section, it.formula, it.line, it.title
    rows: list[tuple[Cell, ...]] = [(*first, "an estimate" if it.estimated else None)]
    waiting = list(it.determinants)
    for number in waiting:
        waiting += number.determinants
        ids = [
            *(line.line for line in number.lines),
            *(each.event["id"] for each in number.sources),
        ]
        value = number.value if "/" in number.value else Decimal(number.value)
        cells = number.name, value, number.unit, None, number.formula, " ".join(ids)
        rows.append((*cells, number.meaning, remark(number) or None))
    columns = ("name", "value", "unit", "section", "formula", "sources", "meaning")
    return Rows(columns, rows).widened("remark")


def remark(number: Number) -> str:
    """What there is to say of a number besides its value."""
    own = "the QSE's own figure" if number.derived else ""
    return "; ".join(filter(None, (number.note, own, "an estimate" if number.estimated else "")))


def describe(event: dict[str, Any]) -> str:
    """An event on one line: its type, its id and its own fields."""
    fields = (f"{name}={_value(name, event[name])}" for name in event if name not in _ENVELOPE)
    text = f"{event['type']} {event['id']}: {' '.join(fields)}"
    return text if len(text) <= _WIDTH else f"{text[: _WIDTH - 3]}..."


def _value(name: str, value: object) -> str:
    if name == "period":
        return str(msgspec.convert(value, Period))
    return value if isinstance(value, str) else msgspec.json.encode(value).decode()


def _number(number: Number, whole: bool) -> _Branch:
    value = number.value
    if "/" in value:
        value = f"{value}, about {rounded(Fraction(value), 6)}"
    working = f"{number.formula} = {number.with_numbers} = " if number.formula else ""
    sources = [
        *(_line(line, whole) for line in number.lines),
        *(_source(source, whole) for source in number.sources),
    ]
    branches = [*(_number(each, whole) for each in number.determinants), *_cut(sources, whole)]
    if number.withheld:
        branches.append(_Branch(f"{number.withheld} more that you may not see"))
    text = f"{number.name} = {working}{value} {number.unit}".rstrip()
    text += f" ({said})" if (said := remark(number)) else ""
    return _Branch(f"{text}: {number.meaning}" if number.meaning else text, branches)


def _line(line: CitedLine, whole: bool) -> _Branch:
    text = f"line {line.line}: {line.account} {line.charge} = {line.with_numbers} = {line.amount}"
    return _Branch(text, [_number(each, whole) for each in line.determinants])


def _source(source: Source, whole: bool) -> _Branch:
    behind = [_source(each, whole) for each in source.sources]
    why = source.event.get("why", {})
    said = [why] if isinstance(why, str) else [f"{each}: {text}" for each, text in why.items()]
    return _Branch(describe(source.event), [*map(_Branch, said), *_cut(behind, whole)])


def _cut(branches: list[_Branch], whole: bool) -> list[_Branch]:
    if whole or len(branches) <= _SHOWN + 1:
        return branches
    return [*branches[:_SHOWN], _Branch(f"and {len(branches) - _SHOWN} more; --deep shows all")]


def _draw(branches: Sequence[_Branch], margin: str) -> Iterable[str]:
    for place, branch in enumerate(branches, 1):
        last = place == len(branches)
        yield f"{margin}{'└─' if last else '├─'} {branch.text}"
        yield from _draw(branch.branches, margin + ("   " if last else "│  "))
