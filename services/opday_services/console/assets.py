"""The files that pages load: the console's own, and Plotly from its installed package."""

import gzip
from functools import cache
from importlib.metadata import distribution
from importlib.resources import files

from litestar import Response, get
from litestar.params import FromPath

from opday_services.console.addresses import ROOT
from opday_services.gateway.door import AnyRequest
from opday_services.gateway.problems import not_found

_SCRIPT = "text/javascript"
_OWN = {
    "console.css": "text/css",
    "charts.js": _SCRIPT,
    "live.js": _SCRIPT,
    "icon.svg": "image/svg+xml",
}


@cache
def plotly_name() -> str:
    """It has the version in it, so a browser may keep the file for good."""
    return f"plotly-{distribution('plotly').version}.js"


@get(f"{ROOT}/static/{{name:str}}", sync_to_thread=True)
def asset(request: AnyRequest, name: FromPath[str]) -> Response[bytes]:
    """One of the files, by its name alone."""
    if name == plotly_name():
        zipped = "gzip" in request.headers.get("accept-encoding", "")
        headers = {"Cache-Control": "max-age=31536000, immutable", "Vary": "Accept-Encoding"}
        headers |= {"Content-Encoding": "gzip"} if zipped else {}
        return Response(_plotly(zipped=zipped), media_type=_SCRIPT, headers=headers)
    if name not in _OWN:
        raise not_found("there is no such file")
    content = files("opday_services.console").joinpath("static").joinpath(name).read_bytes()
    headers = {"Cache-Control": "max-age=300", "Content-Security-Policy": "default-src 'none'"}
    return Response(content, media_type=_OWN[name], headers=headers)


@cache
def _plotly(*, zipped: bool) -> bytes:
    if zipped:
        return gzip.compress(_plotly(zipped=False), compresslevel=3)
    return files("plotly").joinpath("package_data").joinpath("plotly.min.js").read_bytes()
