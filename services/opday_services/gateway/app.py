"""The Litestar application: the API under /api, and the console's pages beside it."""

from functools import cache

import msgspec
from litestar import Litestar, Response, Router, get
from litestar.datastructures import ResponseHeader
from litestar.exceptions import HTTPException

from opday_services.gateway import openapi
from opday_services.gateway.door import AnyRequest, Door
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.problems import Problem
from opday_services.gateway.responses import problem_of, problem_response
from opday_services.gateway.routes import days, events, facts, markets, reports, service

API = (
    service.health_router,
    Router(
        "/api",
        route_handlers=[each.router for each in (markets, facts, days, reports, events, service)],
        response_headers=[ResponseHeader(name="Cache-Control", value="no-store")],
    ),
)


def create_app(gateway: Gateway, console: Router) -> Litestar:
    """The application of one gateway. The console is built on the gateway, so it is handed in."""
    document = cache(lambda: msgspec.json.encode(openapi.document(API, gateway.limits)))

    @get("/openapi.json", sync_to_thread=True, media_type="application/json")
    def description() -> bytes:
        return document()

    app = Litestar(
        [*API, description, console],
        exception_handlers={Exception: _refuse},
        request_max_body_size=gateway.limits.body_bytes,
        response_headers={"X-Content-Type-Options": "nosniff"},
        openapi_config=None,
        logging_config=None,
    )
    app.asgi_handler = Door(gateway, app.asgi_handler)
    return app


def _refuse(_: AnyRequest, error: Exception) -> Response[Problem]:
    headers = error.headers if isinstance(error, HTTPException) else None
    return problem_response(problem_of(error), headers)
