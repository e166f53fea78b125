"""Signing in keeps a token in a cookie, with which a browser can read but not write."""

from urllib.parse import parse_qs

from litestar import Response, get, post
from litestar.concurrency import sync_to_thread
from litestar.response import Redirect

from opday_services.console.addresses import address
from opday_services.console.content import Content
from opday_services.console.rendering import HEADERS, asked_in, render
from opday_services.gateway.door import TOKEN_COOKIE, AnyRequest, visit_of
from opday_services.gateway.problems import RefusedError

_TITLE = "Sign in"


@get("/login", sync_to_thread=True)
def login(request: AnyRequest) -> Response[str]:
    """The form, or with `token` a link that signs in."""
    if secret := asked_in(request).get("token"):
        return _sign_in(request, secret)
    return render(request, Content(_TITLE), "login.html")


@post("/login")
async def sign_in(request: AnyRequest) -> Response[str]:
    """Take the token from the form."""
    form = parse_qs((await request.body()).decode(errors="replace"))
    return await sync_to_thread(_sign_in, request, form.get("token", [""])[0])


@post("/logout", sync_to_thread=False)
def sign_out(request: AnyRequest) -> Response[str]:
    """Have the browser forget its token, which stays valid until it is revoked."""
    _require_own_site(request)
    response = _see("/")
    response.delete_cookie(TOKEN_COOKIE)
    return response


def _sign_in(request: AnyRequest, secret: str) -> Response[str]:
    _require_own_site(request)
    gateway, secret = visit_of(request).gateway, secret.strip()
    if gateway.tokens.authenticate(secret) is None:
        refusal = Content(_TITLE, "That token is unknown, or has been revoked.")
        return render(request, refusal, "login.html", 401)
    days = gateway.calendar.days()
    response = _see(address(days[0]) if len(days) == 1 else "/")
    is_secure = request.scope["scheme"] == "https"
    response.set_cookie(TOKEN_COOKIE, secret, httponly=True, samesite="lax", secure=is_secure)
    return response


def _require_own_site(request: AnyRequest) -> None:
    if request.headers.get("sec-fetch-site") == "cross-site":
        raise RefusedError(403, "cross-site", "another site cannot sign you in or out")


def _see(path: str) -> Response[str]:
    return Redirect(path, status_code=303, headers=HEADERS)
