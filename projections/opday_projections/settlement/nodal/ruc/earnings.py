"""A committed unit's guarantee and revenues for the day (5.7.1.1 to 5.7.1.4)."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cache, partial
from typing import NamedTuple

from opday_events import Period
from opday_events.nodal.commitments import RucCommitment
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.snapshots import ADJUSTED
from opday_projections.queries.gaps import ONLY_WHAT_IS_USED
from opday_projections.queries.nodal.costs import energy_cost_cap
from opday_projections.queries.nodal.curves import Curve
from opday_projections.queries.nodal.snapshots import plans_at
from opday_projections.queries.nodal.valid_offers import valid_curve
from opday_projections.settlement.nodal.emergency import EMREAMT, may_be_paid
from opday_projections.settlement.nodal.inputs import (
    NodalInputs,
    costs_known,
    subscript,
)
from opday_projections.settlement.nodal.ruc.starts import start_costs
from opday_projections.settlement.nodal.ruc.units import CommittedUnit
from opday_projections.settlement.terms import Term, given, larger, smaller, total


class Earnings(NamedTuple):
    """RUCG, RUCMEREV, RUCEXRR, RUCEXRQC and RUCHR."""

    guarantee: Term
    minimum_revenue: Term
    above_minimum: Term
    clawback_intervals: Term
    hours: Term


class _Interval(NamedTuple):
    """One interval's money: the cost and revenue of output up to LSL, and the margin above it."""

    period: Period
    minimum_cost: Term
    minimum_revenue: Term
    margin: Term


def earnings(inputs: NodalInputs, unit: CommittedUnit) -> Earnings:
    """The floors at zero apply to the day's totals, and not to each interval."""
    commitments = [each for block in unit.blocks for each in block]
    ruc = [i for each in commitments for i in _intervals(inputs, unit, each, each.process)]
    own = [i for plan in unit.clawback_plans() for i in _intervals(inputs, unit, plan, ADJUSTED)]
    starts = total(start_costs(inputs, unit))
    net = _summed("NET", own, lambda i: i.minimum_revenue - i.minimum_cost + i.margin)
    return Earnings(
        (starts + _summed("MECOST", ruc, lambda i: i.minimum_cost)).named("RUCG", "$"),
        _summed("MEREV", ruc, lambda i: i.minimum_revenue).named("RUCMEREV", "$"),
        larger(0, _summed("MARGIN", ruc, lambda i: i.margin)).named("RUCEXRR", "$"),
        larger(0, net).named("RUCEXRQC", "$"),
        given("RUCHR", len(commitments), "h", *commitments),
    )


def _summed(name: str, intervals: Iterable[_Interval], part: Callable[[_Interval], Term]) -> Term:
    return total(part(each).named(f"{name}_{subscript(each.period)}", "$") for each in intervals)


def _intervals(
    inputs: NodalInputs, unit: CommittedUnit, hourly: RucCommitment | OperatingPlan, snapshot: str
) -> Iterator[_Interval]:
    hour, resource = hourly.period, hourly.resource
    limits = plans_at(inputs.book, hour, ADJUSTED).get(resource, hourly)
    lsl = given("LSL", limits.low_mw, "MW", limits)
    mepr = cache(partial(inputs.minimum_energy_price, resource, hour, snapshot))
    if not (is_sparing := inputs.rules.has(ONLY_WHAT_IS_USED)):
        mepr()  # it is then due whatever was metered
    for interval in hour.intervals:
        rtmg = inputs.metered(unit.name, interval, also=unit.members)
        if is_sparing and not rtmg:
            yield _Interval(interval, rtmg, rtmg, rtmg)
            continue
        rtspp = inputs.price(resource, interval)
        low, high = smaller(rtmg, lsl / 4), larger(0, rtmg - lsl / 4)
        margin = high
        if high:
            margin = (rtspp - _incremental_cost(inputs, hourly, lsl.value, 4 * rtmg.value)) * high
        if emergency := _emergency_payments(inputs, unit, interval):
            margin -= emergency
        yield _Interval(interval, mepr() * low, rtspp * low, margin)


def _incremental_cost(
    inputs: NodalInputs, hourly: RucCommitment | OperatingPlan, low_mw: Fraction, mw: Fraction
) -> Term:
    """RTAIEC: the offer curve's mean above LSL, capped by 4.4.9.3.3; with no curve, the cap."""
    with costs_known():
        cost = Fraction(energy_cost_cap(inputs.book, inputs.rules, hourly.resource))
    sources = inputs.cost_sources(hourly.resource)
    if offer := valid_curve(inputs.book, inputs.rules, hourly.period, hourly.qse, hourly.resource):
        cost = Curve.of(offer).capped(Curve(((Fraction(0), cost),))).mean_price(low_mw, mw)
        sources.append(offer)
    return given("RTAIEC", cost, "$/MWh", *sources)


def _emergency_payments(inputs: NodalInputs, unit: CommittedUnit, interval: Period) -> Term | None:
    sheet = inputs.sheet
    is_due = (may_be_paid(inputs, name, interval) for name in unit.members)
    if not inputs.rules.has(ONLY_WHAT_IS_USED) or any(is_due):
        sheet.require_worked_out(EMREAMT, interval, unit.qse)
    paid = sheet.pooled(EMREAMT.pool, [interval])
    own = [line for line in paid if line.subject.resource in unit.members]
    return sheet.sum_of(EMREAMT.code, own) if own else None
