"""Any of a page's tables as a CSV file."""

import re
from codecs import BOM_UTF8

from litestar import Response

from opday_services.console.content import Content
from opday_services.console.rendering import HEADERS
from opday_services.gateway.problems import RefusedError, not_found
from opday_services.reports.formats import as_csv


def download(content: Content, title: str, subject: object = "") -> Response[bytes]:
    """Every row of the table that a panel with this title has, on whichever page."""
    if content.working:
        raise RefusedError(503, "unavailable", "the table is still being worked out; try again")
    table = next((each.table for each in content.panels if each.title == title), None)
    if table is None:
        raise not_found("the page has no such table")
    text = as_csv(table.exported)
    # Without the mark, a spreadsheet reads other letters in the code page of its machine.
    body = (b"" if text.isascii() else BOM_UTF8) + text.encode()
    name = "-".join(re.findall("[a-z0-9]+", f"{subject} {content.title} {title}".lower()))
    headers = HEADERS | {"Content-Disposition": f'attachment; filename="{name[:120]}.csv"'}
    return Response(body, media_type="text/csv", headers=headers)
