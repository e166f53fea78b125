"""Pages of telemetry, straight from the log: a day of it is too large to keep."""

import re
from datetime import date
from typing import Any

import msgspec

from opday_events.telemetry import Scan
from opday_services.gateway.access.principals import Principal
from opday_services.gateway.access.visibility import disclosed, may_see
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.problems import invalid


class ScanPage(msgspec.Struct, frozen=True):
    """Scans as the log has them, so one may come twice, with one `id`. `next` goes in `after`."""

    scans: list[dict[str, Any]]
    next: str | None


def scan_page(
    gateway: Gateway, principal: Principal, day: date, qse: str, after: str, limit: int
) -> ScanPage:
    """Some of one QSE's scans. The cursor counts only that QSE's own."""
    if not may_see(principal, Scan(day=day, qse=qse, second=0)):
        raise principal.forbidden("read another's telemetry")
    gateway.require_day(day, principal)
    if not re.fullmatch(r"[0-9]{0,15}", after):
        raise invalid("`after` is not the `next` of a page of scans")
    passed = int(after or 0)
    scans, has_more = gateway.scans.page(day, qse, passed, limit)
    following = str(passed + limit) if has_more else None
    return ScanPage([disclosed(principal, scan) for scan in scans], following)
