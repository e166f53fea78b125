"""Shares a nodal pool among QSEs by Load Ratio Share, interval by interval."""

from opday_events import Period
from opday_projections.engine.arithmetic import CENTS, apportion
from opday_projections.settlement.allocation import (
    SUSPENSE,
    allocation,
    load_ratio_shares,
    post_shared,
)
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Line, Worksheet


def uplift(sheet: Worksheet, charge: Charge) -> None:
    """Empty the charge's pool. Each interval bears its own lines, and a quarter of its hour's."""
    inputs, pool = NodalInputs(sheet), charge.pool
    for interval in sorted({each for period in sheet.periods(pool) for each in period.intervals}):
        hour, parts = interval.whole_hour, []
        if hourly := sheet.pooled(pool, [hour]):
            parts.append(_quarter(_sum(sheet, hourly), interval))
        if own := sheet.pooled(pool, [interval]):
            parts.append(_sum(sheet, own))
        _share(inputs, charge, interval, total(parts))


def _share(inputs: NodalInputs, charge: Charge, interval: Period, cost: Term) -> None:
    sheet = inputs.sheet
    with sheet.or_gap(charge, interval, ""):
        sheet.require_whole(charge.pool, [interval.whole_hour, interval], interval)
        if cost:
            inputs.loads(interval)  # it asks for more readings than the zonal rules do
            parts, whole = load_ratio_shares(sheet, interval)
            terms = {qse: allocation(cost, part, whole) for qse, part in parts.items()}
            post_shared(sheet, charge, interval, terms)
        return
    sheet.post(charge, interval, "", -1 * cost, fund=SUSPENSE)


def _sum(sheet: Worksheet, lines: list[Line]) -> Term:
    return sheet.sum_of(f"{lines[0].charge.code}TOT", lines)


def _quarter(cost: Term, interval: Period) -> Term:
    """The first intervals take the cents that do not divide by four."""
    quarters = apportion(cost.value, dict.fromkeys(interval.whole_hour.intervals, 1), CENTS)
    odd = quarters[interval] - cost / 4
    return cost / 4 + given("ODDCENTS", odd.value, "$") if odd else cost / 4
