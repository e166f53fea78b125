"""Shares a pool's cost among QSEs to the cent, so that the operator keeps nothing (6.3.1(10))."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from opday_events import Period
from opday_projections.engine.arithmetic import CENTS, apportion, rounded
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.inputs import energy
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet

SUSPENSE = "suspense"
"""The fund that holds a cost whose allocation is waiting for input."""


class Shares(NamedTuple):
    """Each QSE's weight, and the sum of the weights."""

    parts: Mapping[str, Term]
    whole: Term


def allocation(cost: Term, part: Term, whole: Term) -> Term:
    """A QSE bears what the pool paid out, in proportion to its part of the whole."""
    return -1 * cost * part / whole


def allocate(
    sheet: Worksheet,
    charge: Charge,
    period: Period,
    cost_name: str,
    shares: Callable[[], Shares],
    covering: Sequence[Period] = (),
) -> None:
    """Empty the charge's pool for a period, and for any others that it is `covering`."""
    cost = sheet.sum_of(cost_name, sheet.pooled(charge.pool, (period, *covering)))

    def terms() -> dict[str, Term]:
        parts, whole = shares()
        return {qse: allocation(cost, part, whole) for qse, part in parts.items()}

    share_out(sheet, charge, (period, *covering), cost, terms)


def share_out(
    sheet: Worksheet,
    charge: Charge,
    periods: Sequence[Period],
    cost: Term,
    terms: Callable[[], Mapping[str, Term]],
) -> None:
    """Post each QSE's part of what a pool cost in some periods, under the first of them.

    If one of the pool's lines or one of the shares is missing, the allocation waits too, and the
    suspense fund holds the cost so far.
    """
    period = periods[0]
    with sheet.or_gap(charge, period, ""):
        sheet.require_whole(charge.pool, periods, period)
        if cost:
            post_shared(sheet, charge, period, terms())
        return
    sheet.post(charge, period, "", -1 * cost, fund=SUSPENSE)


def post_shared(
    sheet: Worksheet, charge: Charge, period: Period, terms: Mapping[str, Term]
) -> None:
    """Post exact shares of a whole number of cents, rounded by largest remainder."""
    exact = {qse: term.value for qse, term in terms.items()}
    for qse, amount in apportion(sum(exact.values()), exact, CENTS).items():
        sheet.post(charge, period, qse, coming_to(terms[qse], amount))


def coming_to(term: Term, amount: Decimal) -> Term:
    """A share that is to round to an amount. If it would not, the formula shows a `REMAINDER`."""
    if rounded(term.value, CENTS) == amount:
        return term
    return term + given("REMAINDER", (amount - term).value, "$")


def load_ratio_shares(sheet: Worksheet, period: Period) -> Shares:
    """LRS: each QSE's Adjusted Metered Load over the system's, in the period being settled."""
    loads = sheet.inputs.loads(period)
    everyone = [reading for readings in loads.values() for reading in readings]
    return Shares(
        {qse: given("AML", energy(readings), "MWh", *readings) for qse, readings in loads.items()},
        sheet.market_total("AMLTOT", energy(everyone), "MWh", everyone),
    )


def allocate_to_load(sheet: Worksheet, charge: Charge, cost_name: str) -> None:
    """Empty the charge's pool by load ratio share, in each period in which it has lines."""
    for period in sheet.periods(charge.pool):
        allocate(sheet, charge, period, cost_name, partial(load_ratio_shares, sheet, period))


def allocate_to_load_by_hour(sheet: Worksheet, charge: Charge, cost_name: str) -> None:
    """Empty the charge's pool once in each hour in which it has lines (6.9.6, 6.9.7)."""
    for hour in sorted({period.whole_hour for period in sheet.periods(charge.pool)}):
        shares = partial(load_ratio_shares, sheet, hour)
        allocate(sheet, charge, hour, cost_name, shares, covering=hour.intervals)
