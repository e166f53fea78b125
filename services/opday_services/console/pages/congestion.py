"""Flows against their limits, and what relieving them cost."""

from collections import defaultdict

from opday_services.console.charts import Series, Step, Window, by_period, over_time
from opday_services.console.content import Asked, Content, Figure, Form, Panel
from opday_services.console.ranges import range_of
from opday_services.console.reader import DayReader
from opday_services.console.tables import Row, dollars, period_of, table_of

_LEAD = "Each Commercially Significant Constraint (CSC) after dispatch (Section 6.7.1.2)."


def congestion(reader: DayReader, asked: Asked) -> Content:
    """A chart for each CSC, their shadow prices, and the local constraints that were relieved."""
    span = range_of(reader, asked)
    by_csc: dict[str, list[Row]] = defaultdict(list)
    for each in span.readers():
        for row in each.rows("congestion"):
            by_csc[row["csc"]].append(row)
    panels = [_flow(span.window, name, rows) for name, rows in sorted(by_csc.items())]
    prices = [Series(name, _steps(by_csc[name], "shadow_price")) for name in sorted(by_csc)]
    panels.append(
        Panel(
            "Shadow prices",
            "What one more MW over each CSC would have saved",
            over_time(span.window, "$/MWh", prices),
            empty="No dispatch of this day has had a CSC to respect.",
            half=len(panels) % 2 == 1,
        )
    )
    if reader.sees_operations:
        local = table_of(reader.rows("local-congestion")).paged(asked)
        panels.append(Panel("Local constraints", table=local, empty="None was overloaded."))
    if fund := reader.rows("congestion-fund"):
        panels.append(Panel("System Congestion Fund", "$, to date", table=table_of(fund)))
    figures = _figures(reader.rows("congestion"))
    return Content("Congestion", _LEAD, form=Form(span.selects), figures=figures, panels=panels)


def _steps(rows: list[Row], column: str) -> list[Step]:
    return [step for r in rows for step in by_period(r["day"], [(period_of(r), r[column])])]


def _flow(window: Window, name: str, rows: list[Row]) -> Panel:
    flow = Series("Flow", _steps(rows, "flow_mw"), "filled")
    limit = Series("Limit", _steps(rows, "limit_mw"), "limit")
    note = f"Priced in {sum(bool(row['shadow_price']) for row in rows)} of {len(rows)} intervals"
    return Panel(name, note, over_time(window, "MW", [flow, limit]), half=True)


def _figures(flows: list[Row]) -> list[Figure]:
    if not flows:
        return []
    dearest = max(flows, key=lambda row: row["shadow_price"])
    congested = {period_of(row) for row in flows if row["shadow_price"]}
    broken = {period_of(row) for row in flows if row["excess_mw"]}
    where = f", {period_of(dearest)}" if congested else ""
    return [
        Figure("Congested", len(congested), "intervals with a shadow price"),
        Figure("Highest shadow price", dollars(dearest["shadow_price"]), f"per MWh{where}"),
        Figure("Over a limit", len(broken), "intervals that dispatch could not relieve"),
    ]
