"""The day's resources with what each earned, and the page of one."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.resources import Resource
from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.sced import ScedResource
from opday_projections.settlement.charge import charges
from opday_projections.settlement.rtc.earnings import Earning, Source
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.pages.statement import PRIVATE, total
from opday_services.console.ranges import Range, range_of
from opday_services.console.reader import DayReader
from opday_services.console.resource_charts import ResourceDay, charts_of
from opday_services.console.tables import Badge, Link, Row, Table, Value, bars, dollars
from opday_services.gateway.problems import not_found

_TITLE = "Resources"
_ESTIMATE = Badge("Estimate", "warn")
_SOURCES = {
    Source.DAY_AHEAD_ENERGY: "Day-ahead energy",
    Source.DAY_AHEAD_SERVICES: "Day-ahead services",
    Source.REAL_TIME_ENERGY: "Real-time energy",
    Source.REAL_TIME_SERVICES: "Real-time services",
}
_AMOUNTS = ("Total", "Basis", *_SOURCES.values())


def resources(reader: DayReader, asked: Asked) -> Content:
    """Those that the reader may see, the highest revenue first."""
    earned = sorted(reader.rows("revenue"), key=lambda row: (not row["resource"], -row["total"]))
    listed: dict[tuple[str, str], Row] = {(r["qse"], r["resource"] or ""): r for r in earned}
    for name, qses in _owners(reader).items():
        listed |= {(qse, name): {} for qse in qses if (qse, name) not in listed}
    qse = choose(asked, "qse", "QSE", sorted({qse for qse, _ in listed}), blank="All")
    rows = [
        (_link(reader, *key), *_amounts(row), key[0])
        for key, row in listed.items()
        if qse.chosen in ("", key[0])
    ]
    table = Table(("Resource", *_AMOUNTS, "QSE"), rows).paged(asked)
    empty = "None that you may see. A resource is shown to its own QSE, operators and auditors."
    note = _why_no_revenue(reader) or "$. Earned is positive."
    return Content(
        _TITLE,
        "Open one for its position, awards and prices, and for the lines behind its revenue.",
        form=Form([qse]) if qse.options[2:] else None,
        panels=[Panel("Revenue", note, table=table, empty=empty)],
    )


def resource(reader: DayReader, asked: Asked) -> Content:
    """One resource's revenue and charts, or the lines of one source of that revenue."""
    name = asked.get("name", "")
    if not (qses := _owners(reader).get(name) or _paid_for(reader, name)):
        raise not_found("no resource that you may see has this name")
    own = [each for qse in qses for each in reader.earnings(qse) if each.resource == name]
    trail = [Link(_TITLE, address(reader.day, "resources"))]
    if source := next((each for each in Source if each == asked.get("source")), None):
        trail.append(Link(name, address(reader.day, "resource", name=name)))
        return replace(_lines(source, [e for e in own if e.source is source], asked), trail=trail)
    span, site = range_of(reader, asked), ResourceDay(reader, name)
    kind = (site.runs.series.technology or "") if site.runs else ""
    about = (kind.capitalize(), f"QSE {', '.join(qses)}", site.point and f"at {site.point}")
    why = _why_no_revenue(reader)
    revenue = [Panel("Revenue", empty=why)] if why else [_by_charge(reader, name, own)]
    return Content(
        name,
        ", ".join(filter(None, about)),
        trail=trail,
        form=Form(span.selects, kept={"name": name}) if span.selects else None,
        figures=[] if why else _figures(reader, name, own),
        panels=[*charts_of(span, name), *revenue, *_by_day(span, name)],
    )


def _owners(reader: DayReader) -> dict[str, list[str]]:
    named: list[Resource | ScedResource | ResourceEnergyAwards | PublishedAward | ResourceMeter] = [
        *reader.all(Resource),
        *reader.all(ScedResource),
        *reader.all(ResourceEnergyAwards),
        *reader.all(PublishedAward),
        *reader.all(ResourceMeter),
    ]
    found = defaultdict(list)
    for name, qse in sorted({(each.resource, each.qse) for each in named if each.qse}):
        found[name].append(qse)
    return found


def _paid_for(reader: DayReader, name: str) -> list[str]:
    """The QSEs of a resource that only bids or lines name."""
    return [row["qse"] for row in reader.rows("revenue") if row["resource"] == name]


def _why_no_revenue(reader: DayReader) -> str:
    if not reader.may_read("revenue"):
        return PRIVATE
    return "" if reader.runs else "Revenue comes with the first settlement run."


def _link(reader: DayReader, qse: str, name: str) -> Link:
    if name:
        return Link(name, address(reader.day, "resource", name=name))
    return Link(f"{qse}, with no resource", address(reader.day, "statement", account=qse))


def _amounts(row: Row) -> tuple[Value, ...]:
    return row.get("total"), _ESTIMATE if row.get("estimated") else None, *map(row.get, Source)


def _basis(earnings: Sequence[Earning]) -> Badge | None:
    return _ESTIMATE if any(each.entry.estimated for each in earnings) else None


def _figures(reader: DayReader, name: str, earnings: Sequence[Earning]) -> list[Figure]:
    def note(own: Sequence[Earning], words: str) -> str:
        return f"{words}; an estimate" if _basis(own) else words

    whole = dollars(total(each.amount for each in earnings))
    figures = [Figure("Revenue", whole, note(earnings, "earned is positive"))]
    for source, label in _SOURCES.items():
        own = [each for each in earnings if each.source is source]
        lines = address(reader.day, "resource", name=name, source=source)
        amount = Link(dollars(total(each.amount for each in own)), lines)
        figures.append(
            Figure(label, amount, note(own, f"{len(own):,} line{'s' * (len(own) != 1)}"))
        )
    return figures


def _by_charge(reader: DayReader, name: str, earnings: Sequence[Earning]) -> Panel:
    parts: dict[tuple[Source, str], list[Earning]] = defaultdict(list)
    for each in sorted(earnings, key=lambda each: (each.source, each.entry.charge)):
        parts[each.source, each.entry.charge].append(each)
    sums, rows = [total(each.amount for each in own) for own in parts.values()], []
    for ((source, code), own), amount, bar in zip(parts.items(), sums, bars(sums), strict=True):
        link = Link(code, address(reader.day, "resource", name=name, source=source, charge=code))
        rows.append((link, amount, bar, _basis(own), _SOURCES[source], charges()[code].title))
    footer = ("Total", total(sums), None, None, None, None)
    table = Table(("Charge", "Earned", "", "Basis", "Source", "Title"), rows, footer)
    note = "$. Its part of its QSE's lines, with the statement's sign turned."
    return Panel("Revenue by charge", note, table=table, empty="It has no part in any line.")


def _by_day(span: Range, name: str) -> list[Panel]:
    earned = (row for day in span.readers() for row in day.rows("revenue")) if span.days[1:] else ()
    rows = [
        (Link(row["day"], address(row["day"], "resource", name=name)), *_amounts(row))
        for row in earned
        if row["resource"] == name
    ]
    return [Panel("Revenue by day", "$", table=Table(("Day", *_AMOUNTS), rows))] if rows else []


def _lines(source: Source, earnings: Sequence[Earning], asked: Asked) -> Content:
    codes = sorted({each.entry.charge for each in earnings})
    charge = choose(asked, "charge", "Charge", codes, blank="All")
    shown = [each for each in earnings if charge.chosen in ("", each.entry.charge)]
    rows = [
        (
            Link(str(each.entry.period), address(each.entry.day, "line", id=each.entry.line)),
            each.entry.charge,
            each.amount,
            bar,
            _basis([each]),
            each.entry.amount,
            each.entry.line,
        )
        for each, bar in zip(shown, bars(each.amount for each in shown), strict=True)
    ]
    footer = ("Total", None, total(each.amount for each in shown), None, None, None, None)
    headings = ("Period", "Charge", "Earned", "", "Basis", "The whole line", "Line")
    table = Table(headings, rows, footer).paged(asked)
    return Content(
        _SOURCES[source],
        "A line is its QSE's, and is negative when paid. Open one for its working.",
        form=Form([charge], kept={"name": asked["name"], "source": source}) if codes[1:] else None,
        panels=[Panel("Lines", "$", table=table, empty="It has no part in any such line.")],
    )
