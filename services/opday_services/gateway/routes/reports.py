"""Reports and explanations, a page at a time."""

from datetime import date
from typing import Annotated, Any, Literal

import msgspec
from litestar import Response, Router, get
from litestar.params import FromPath, FromQuery, QueryParameter

from opday_services.gateway.access.visibility import reads_all_of
from opday_services.gateway.door import AnyRequest, visit_of
from opday_services.gateway.limits import DEFAULT_PAGE
from opday_services.gateway.problems import invalid
from opday_services.gateway.reading.explanations import ExplanationPage, page_of
from opday_services.gateway.routes.parameters import Day, Limit, Offset, Run, possible
from opday_services.intake import cells
from opday_services.reports.formats import as_csv, objects
from opday_services.reports.report import Rows


class ReportEntry(msgspec.Struct, frozen=True):
    """A report that the caller may read: all of it, or with `own_rows` those that name it."""

    name: str
    summary: str
    columns: tuple[str, ...]
    options: tuple[str, ...]
    own_rows: bool
    group: str
    designs: tuple[str, ...]


class ReportPage(msgspec.Struct, frozen=True):
    """Some of `total` rows. Quantities are strings. `next` is the offset of the next page."""

    columns: tuple[str, ...]
    rows: list[dict[str, str | int | None]]
    total: int
    next: int | None


@get("/reports", sync_to_thread=False, summary="The reports to be had", operation_id="reports")
def reports(request: AnyRequest) -> list[ReportEntry]:
    """Only those that the caller may read."""
    reader = visit_of(request).reader
    return [
        ReportEntry(
            each.name,
            each.summary,
            each.columns,
            each.options,
            own_rows=not reads_all_of(reader.principal, each),
            group=each.group,
            designs=each.designs,
        )
        for each in reader.reports()
    ]


@get(
    "/days/{day:date}/reports/{name:str}",
    sync_to_thread=True,
    summary="A page of a report",
    operation_id="report",
)
def report(
    request: AnyRequest,
    day: Day,
    name: FromPath[str],
    qse: Annotated[str, QueryParameter(description="Only this QSE's rows")] = "",
    run: Run = "",
    at: Annotated[str, QueryParameter(description="HH:MM[:SS], and R in the repeated hour")] = "",
    through: Annotated[date | None, QueryParameter(description="The last day of a range")] = None,
    offset: Offset = 0,
    limit: Limit = DEFAULT_PAGE,
    style: Annotated[
        Literal["json", "csv"],
        QueryParameter(name="format", description="`csv` gives every row, and is not paged"),
    ] = "json",
) -> Response[ReportPage]:
    """The same rows as `opday report`. Naming a `run` keeps the pages of a statement still."""
    try:
        second = cells.marked_second(at, possible(day)) if at else None
    except ValueError as error:
        raise invalid(f"at: {error}") from None
    columns, rows = visit_of(request).reader.report(
        name, possible(day), qse=qse, run=run, second=second, through=through
    )
    if style == "csv":
        return _as_file(f"{name}-{day}", Rows(columns, rows))
    end = offset + limit
    page = objects(Rows(columns, rows[offset:end]))
    return Response(ReportPage(columns, page, len(rows), end if end < len(rows) else None))


def _as_file(name: str, table: Rows) -> Response[Any]:
    headers = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return Response(as_csv(table), media_type="text/csv", headers=headers)


@get(
    "/lines/{line:str}",
    sync_to_thread=True,
    summary="Explain a statement line",
    operation_id="explain",
)
def explain(
    request: AnyRequest,
    line: FromPath[str],
    run: Run = "",
    deep: FromQuery[bool] = False,
    offset: Offset = 0,
    limit: Limit = DEFAULT_PAGE,
) -> ExplanationPage:
    """Its section, formula, numbers and sources. Those of other QSEs are only counted."""
    return page_of(visit_of(request).reader.explain(line, run=run, deep=deep), offset, limit)


router = Router("/", route_handlers=[reports, report, explain], tags=["Reports"])
