"""The Commercially Significant Constraints of an interval, and the posting of their flows."""

from collections import defaultdict
from decimal import Decimal

from opday_events import Period
from opday_events.congestion import CscFlow
from opday_events.network import CscFactor
from opday_events.schedules import Schedule
from opday_projections.deployment.zonal.balancing.offers import Csc
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book


def scheduled_cscs(book: Book, interval: Period) -> list[Csc]:
    """Each CSC, with the flow of the schedules. Should its rows differ, the lowest limit holds."""
    exports: dict[str, Decimal] = defaultdict(Decimal)
    for schedule in book.during(Schedule, interval):
        exports[schedule.zone] += 4 * (schedule.resource_mwh - schedule.load_mwh)
    rows: dict[str, list[CscFactor]] = defaultdict(list)
    for row in book.all(CscFactor):
        rows[row.csc].append(row)
    return [
        Csc(
            name,
            min(row.limit_mw for row in own),
            {row.zone: row.shift_factor for row in own},
            sum((row.shift_factor * exports[row.zone] for row in own), ZERO),
        )
        for name, own in rows.items()
    ]


def flow_posting(
    book: Book, interval: Period, csc: Csc, flow_mw: Decimal, shadow_price: Decimal
) -> CscFlow:
    """The posting of a flow, which reports any breach of the limit."""
    flow_mw = rounded(flow_mw, KILOWATTS)
    return CscFlow(
        period=interval,
        csc=csc.name,
        flow_mw=flow_mw,
        limit_mw=csc.limit_mw,
        excess_mw=rounded(max(ZERO, flow_mw - csc.limit_mw), KILOWATTS),
        shadow_price=rounded(shadow_price, CENTS),
        sources=tuple(row.id for row in book.all(CscFactor) if row.csc == csc.name),
    )
