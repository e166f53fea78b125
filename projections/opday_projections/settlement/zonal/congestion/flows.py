"""What the CSC charges of energy and of replacement reserve share: rights, and the fund."""

from decimal import Decimal

from opday_events import Period
from opday_events.congestion import CongestionRight, FundBroughtForward
from opday_events.market_time import WHOLE_DAY
from opday_projections.engine.arithmetic import CENTS, ZERO, rounded
from opday_projections.queries.gaps import EARLIER_DAY
from opday_projections.rulebook.zonal.balancing import CONGESTION_FUND_LIMIT
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

FUND = "system-congestion"
"""The name of the System Congestion Fund in the ledger."""
FUND_COLLECTIONS = "congestion-fund-collections"
"""The pool through which load pays into the fund. Its lines in any other pool are payments."""


def congestion_right(sheet: Worksheet, period: Period, qse: str, csc: str) -> Term:
    """TCR: the MW of a CSC that a QSE holds in the period's hour."""
    held = (sheet.book.get(CongestionRight, p, qse, csc) for p in (period.whole_hour, WHOLE_DAY))
    right = next(filter(None, held), None)
    return given("TCR", right.mw, "MW", right) if right else given("TCR", 0, "MW")


def draw_on_fund(sheet: Worksheet, charge: Charge, period: Period, cost: Term) -> Term:
    """Have the fund pay a cost into the charge's pool, up to its limit, and return the rest.

    Collections do not renew the limit: it is on all that the fund ever pays.
    """
    room = sheet.parameter("SCFLIMIT", CONGESTION_FUND_LIMIT, "$") - _paid_so_far(sheet)
    drawn = smaller(cost, larger(0, room))
    sheet.post(charge, period, "", drawn, fund=FUND)
    unpaid = rounded(cost.value, CENTS) - rounded(drawn.value, CENTS)
    rest = cost - drawn
    if rest.value != unpaid:
        rest += given("ROUNDING", (unpaid - rest).value, "$")
    return rest


def _paid_so_far(sheet: Worksheet) -> Term:
    carried = sheet.book.get(FundBroughtForward)
    if carried and carried.unknown:
        raise MissingInputError(
            "the congestion fund's totals, which unsettled days hide", EARLIER_DAY
        )
    earlier = [carried] if carried and carried.paid else []
    today = [
        line
        for line in sheet.lines.values()
        if line.subject.fund == FUND and line.charge.pool != FUND_COLLECTIONS
    ]
    amounts: list[Decimal] = [*(each.paid for each in earlier), *(line.amount for line in today)]
    sources = [*(each.id for each in earlier), *(line.id for line in today)]
    return sheet.market_total("SCFPAID", sum(amounts, ZERO), "$", sources)
