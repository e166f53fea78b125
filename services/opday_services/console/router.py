"""The console's routes, which the gateway serves beside its API."""

from collections.abc import Callable
from datetime import date
from http import HTTPStatus
from typing import Any, NamedTuple

from litestar import MediaType, Response, Router, get
from litestar.params import FromPath

from opday_events.rulebook import Design
from opday_services.console import signing_in
from opday_services.console.addresses import ROOT, address
from opday_services.console.assets import asset
from opday_services.console.content import Asked, Content, Panel
from opday_services.console.days import days, heading_of
from opday_services.console.downloads import download
from opday_services.console.pages.audit import audit
from opday_services.console.pages.congestion import congestion
from opday_services.console.pages.deployment import deployment
from opday_services.console.pages.dispatch import dispatch
from opday_services.console.pages.event import event
from opday_services.console.pages.line import line
from opday_services.console.pages.markets import markets
from opday_services.console.pages.prices import prices
from opday_services.console.pages.reports import reports
from opday_services.console.pages.resettlement import resettlement
from opday_services.console.pages.resources import resource, resources
from opday_services.console.pages.runs import runs
from opday_services.console.pages.scorecards import scorecards
from opday_services.console.pages.stacks import stacks
from opday_services.console.pages.statement import statement
from opday_services.console.pages.what_if import what_if
from opday_services.console.reader import DayReader
from opday_services.console.rendering import HEADERS, asked_in, render
from opday_services.console.tables import DOWNLOAD, Link
from opday_services.gateway.door import AnyRequest, visit_of
from opday_services.gateway.problems import not_found
from opday_services.gateway.responses import problem_of
from opday_services.reports.report import NODAL, RTC, ZONAL


class Page(NamedTuple):
    """One of a day's pages. It has a tab with its `label`, or else lies `under` another's."""

    content: Callable[[DayReader, Asked], Content]
    label: str = ""
    under: str = ""
    designs: tuple[Design, ...] = tuple(Design)
    """Those whose days have the tab. Its address works on any day."""

    def is_tab_of(self, design: Design | None) -> bool:
        """Whether a day of a design, or one that has no rules yet, leads to it."""
        return bool(self.label) and design in (None, *self.designs)


PAGES = {
    "": Page(prices, "Prices"),
    "markets": Page(markets, "Markets"),
    "stacks": Page(stacks, "Bid stacks"),
    "dispatch": Page(dispatch, "Dispatch", designs=RTC),
    "deployment": Page(deployment, "Deployment"),
    "congestion": Page(congestion, "Congestion", designs=ZONAL),
    "scorecards": Page(scorecards, "Scorecards"),
    "resources": Page(resources, "Resources", designs=(*NODAL, *RTC)),
    "resource": Page(resource, under="resources"),
    "statement": Page(statement, "Statement"),
    "line": Page(line, under="statement"),
    "event": Page(event, under="statement"),
    "runs": Page(runs, "Runs"),
    "resettlement": Page(resettlement, "Resettlement"),
    "what-if": Page(what_if, "What if"),
    "audit": Page(audit, "Audit"),
    "reports": Page(reports, "Reports"),
}
_NO_PAGE = "there is no such page"


@get("/", sync_to_thread=True)
def _days(request: AnyRequest) -> Response[Any]:
    gateway, asked = visit_of(request).gateway, asked_in(request)
    state, content = len(gateway.calendar.days()), days(gateway, asked)
    if DOWNLOAD in asked:
        return download(content, asked[DOWNLOAD])
    return render(request, content, state=state, watch=f"{ROOT}/state")


@get(f"{ROOT}/state", sync_to_thread=True)
def _count_of_days(request: AnyRequest) -> Response[str]:
    return _state(len(visit_of(request).gateway.calendar.days()))


@get(f"{ROOT}/{{day:str}}", sync_to_thread=True)
def _day(request: AnyRequest, day: FromPath[str]) -> Response[Any]:
    return _page_of(request, day, "")


@get(f"{ROOT}/{{day:str}}/{{slug:str}}", sync_to_thread=True)
def _page(request: AnyRequest, day: FromPath[str], slug: FromPath[str]) -> Response[Any]:
    return _page_of(request, day, slug)


def _page_of(request: AnyRequest, day: str, slug: str) -> Response[Any]:
    visit = visit_of(request)
    reader = DayReader(visit.gateway, visit.principal, _date(day))
    state = reader.state  # before the page, so that what arrives meanwhile leads to a redraw
    if slug == "state":
        return _state(state)
    if slug not in PAGES:
        raise not_found(_NO_PAGE)
    asked = asked_in(request)
    content = PAGES[slug].content(reader, asked)
    if DOWNLOAD in asked:
        return download(content, asked[DOWNLOAD], reader.day)
    return render(
        request,
        content,
        day=heading_of(visit.gateway, reader.day),
        tabs=[(name, page.label) for name, page in PAGES.items() if page.is_tab_of(reader.design)],
        tab=PAGES[slug].under or slug,
        state=state,
        watch=address(reader.day, "state"),
    )


def _state(count: int) -> Response[str]:
    return Response(str(count), media_type=MediaType.TEXT, headers=HEADERS)


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise not_found("a day is written as YYYY-MM-DD") from None


def _refuse(request: AnyRequest, error: Exception) -> Response[str]:
    problem = problem_of(error)
    panel = Panel(
        f"Error {problem.status}", empty=f"{problem.message[:1].upper()}{problem.message[1:]}."
    )
    title = HTTPStatus(problem.status).phrase.capitalize()
    content = Content(title, trail=[Link("Operating days", "/")], panels=[panel])
    return render(request, content, status=problem.status)


_SIGNING_IN = (signing_in.login, signing_in.sign_in, signing_in.sign_out)
router = Router(
    "/",
    route_handlers=[_days, _count_of_days, _day, _page, asset, *_SIGNING_IN],
    exception_handlers={Exception: _refuse},
)
