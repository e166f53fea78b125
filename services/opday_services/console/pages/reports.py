"""The list of reports, and any one of them as a table."""

from dataclasses import replace

from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Form, Panel, choose
from opday_services.console.reader import DayReader
from opday_services.console.tables import Link, Row, Table, heading, table_of
from opday_services.gateway.problems import not_found
from opday_services.reports.report import Rows, grouped
from opday_services.reports.report import reports as catalogue

_FILTERS = ("qse", "account", "service", "charge", "zone", "resource", "product")


def reports(reader: DayReader, asked: Asked) -> Content:
    """The report that was named, or else those that the reader may ask for."""
    if name := asked.get("name"):
        return _report(reader, name, asked)
    panels = []
    for group, own in grouped(reader.design).items():
        rows = [
            (Link(each.name, address(reader.day, "reports", name=each.name)), each.summary)
            for each in own
            if reader.may_read(each.name)
        ]
        if rows:
            panels.append(Panel(group, table=Table(("Report", "What it holds"), rows), half=True))
    lead = "Those of this day's market design that you may read, as the command line gives them."
    return Content("Reports", lead, panels=panels)


def _report(reader: DayReader, name: str, asked: Asked) -> Content:
    if not reader.may_read(name):
        raise not_found("no report that you may read has this name")
    report = catalogue()[name]
    runs = reader.runs[:-1] if "run" in report.options else []
    run = choose(asked, "run", "After the run", runs, blank="Latest")
    rows = reader.rows(name, run.chosen)
    selects = [
        choose(asked, column, heading(column), values, blank="All")
        for column in _FILTERS
        if column in report.columns and len(values := _values(rows, column)) > 1
    ]
    kept = [row for row in rows if all(s.chosen in ("", row[s.name]) for s in selects)]
    source = Rows(tuple(rows[0]) if rows else report.columns, [tuple(row.values()) for row in kept])
    table = replace(table_of(_linked(reader, row) for row in kept), source=source).paged(asked)
    selects += [run] if runs else []
    return Content(
        name,
        f"{report.summary}.",
        trail=[Link("Reports", address(reader.day, "reports"))],
        form=Form(selects, kept={"name": name}) if selects else None,
        panels=[Panel("Rows", f"{len(kept):,} in all", table=table, empty="There are no rows.")],
    )


def _values(rows: list[Row], column: str) -> list[str]:
    return sorted({row[column] for row in rows if row[column]})


def _linked(reader: DayReader, row: Row) -> Row:
    if "line" not in row:
        return row
    return {**row, "line": Link(row["line"], address(reader.day, "line", id=row["line"]))}
