"""Turns a page's content into a response."""

import re
from fractions import Fraction
from functools import cache
from urllib.parse import urlencode

import msgspec
from jinja2 import Environment, PackageLoader, StrictUndefined
from litestar import MediaType, Response

from opday_projections.engine.arithmetic import rounded
from opday_services.console.addresses import ROOT, address
from opday_services.console.assets import plotly_name
from opday_services.console.charts import Chart
from opday_services.console.content import Content
from opday_services.console.pages.event import in_brief
from opday_services.console.tables import Badge, Bar, Link, heading, written
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.door import AnyRequest, visit_of
from opday_services.statements.wording import remark

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self';"
        " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
_RATIO = re.compile(r"(?<=\()(-?\d+/\d+)(?=\))")
_BARE = {"day": None, "state": "", "watch": ""}


def render(
    request: AnyRequest,
    content: Content,
    template: str = "page.html",
    status: int = 200,
    **frame: object,
) -> Response[str]:
    """A whole page. `frame` is the day above it, and what its script watches."""
    principal, asked = visit_of(request).principal, asked_in(request)
    context = {
        "content": content,
        "who": _who(principal),
        "signed_in": principal.role is not Role.PUBLIC,
        "asked": asked,
        "again": lambda **changes: f"?{urlencode(asked | changes)}",
    }
    page = _templates().get_template(template).render(_BARE | frame | context)
    return Response(page, status_code=status, media_type=MediaType.HTML, headers=HEADERS)


def asked_in(request: AnyRequest) -> dict[str, str]:
    """A request's query, with one value for each name."""
    return dict(request.query_params.items())


def _who(principal: Principal) -> str:
    return f"QSE {principal.qse}" if principal.qse else principal.role.capitalize()


def _about(value: str) -> str:
    return f"about {written(rounded(Fraction(value), 6))}" if "/" in value else ""


def _roughly(working: str) -> str:
    """A working with decimals for its ratios, if it has any."""
    rough = _RATIO.sub(lambda found: f"{rounded(Fraction(found[1]), 6):f}", working)
    return "" if rough == working else rough


def _as_json(chart: Chart) -> str:
    return msgspec.json.encode(chart).decode()


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("opday_services.console"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(root=ROOT, address=address, plotly_name=plotly_name)
    templates.filters.update(written=written, heading=heading, in_brief=in_brief)
    templates.filters.update(about=_about, roughly=_roughly, remark=remark, as_json=_as_json)
    templates.tests.update(
        link=lambda value: isinstance(value, Link),
        badge=lambda value: isinstance(value, Badge),
        bar=lambda value: isinstance(value, Bar),
    )
    return templates
