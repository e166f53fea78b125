"""Emergency operations (6.6.9): the payment for more power (6.6.9.1) and its charge (6.6.9.2)."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second, intervals
from opday_events.nodal.evening import EarlierEvening
from opday_events.nodal.quick_start import QuickStartRun
from opday_events.nodal.real_time import BasePointKind, BasePoints
from opday_projections.queries.gaps import ONLY_WHAT_IS_USED
from opday_projections.queries.nodal.base_points import BasePoint
from opday_projections.queries.nodal.curves import Curve
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.offer_caps import mitigated_offer_cap
from opday_projections.queries.nodal.valid_offers import valid_curve
from opday_projections.rulebook.nodal.commitment import QUICK_START_EMERGENCY_ENERGY
from opday_projections.rulebook.nodal.settlement import QUICK_START_INTERVALS
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.inputs import NodalInputs, costs_known
from opday_projections.settlement.nodal.quick_starts import instructed_hours
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "emergency-energy"
_HELD = (BasePointKind.OVERRIDE, BasePointKind.INCONSISTENT)
_LEAST_WEIGHT = Decimal("0.001")


def emergency_energy_payment(ebpwapr: Term, rtspp: Term, aebp: Term, rtmg: Term, bp: Term) -> Term:
    """EMREAMT: the energy above the earlier base point is made up to its offered price."""
    emrepr = larger(0, ebpwapr - rtspp).named("EMREPR", "$/MWh")
    emre = larger(0, smaller(aebp, rtmg) - bp / 4).named("EMRE", "MWh")
    return -1 * emrepr * emre


EMREAMT = Charge("EMREAMT", "6.6.9.1", "Emergency Energy Payment", _POOL, emergency_energy_payment)
LAEMREAMT = Charge("LAEMREAMT", "6.6.9.2", "Emergency Energy Charge", _POOL, allocation)


class _Claim(NamedTuple):
    interval: Period
    qse: str
    resource: str


def _pay(sheet: Worksheet) -> None:
    inputs = NodalInputs(sheet)
    quick = dict(_quick_starts(inputs))
    for claim in sorted({*quick, *_unusual(inputs)}):
        interval, qse, resource = claim
        with sheet.or_gap(EMREAMT, interval, qse):
            run = quick.get(claim)
            bp = given("BP", 0, "MW", run) if run else _earlier_base_point(inputs, claim)
            if term := _amount(inputs, claim, bp, with_start=run is not None):
                sheet.post(EMREAMT, interval, qse, term, resource=resource)


def may_be_paid(inputs: NodalInputs, resource: str, interval: Period) -> bool:
    """Whether a resource had a base point in an interval that this section could pay for."""
    is_quick = any(claim.resource == resource for claim, _ in _quick_starts(inputs))
    held = inputs.sced_intervals(resource, interval)
    return is_quick or any(point.kind is not BasePointKind.SCED for point, _ in held)


def _unusual(inputs: NodalInputs) -> Iterator[_Claim]:
    """Intervals under a base point that SCED did not set in the ordinary way: (1) to (4).

    The day's last base point holds only for as long as the resource is metered.
    """
    day, runs = inputs.book.day, inputs.book.all(BasePoints)
    named = {(r.qse, r.resource) for r in runs if r.kind is not BasePointKind.SCED}
    for resource, earlier in evening_before(inputs.book).base_points.items():
        if earlier.kind is not BasePointKind.SCED and inputs.base_points(resource):
            named.add((earlier.qse, resource))
    for qse, resource in named:
        last = inputs.base_points(resource)[-1].second
        for interval in intervals(day):
            held = inputs.sced_intervals(resource, interval)
            is_named = first_second(day, interval) <= last or inputs.readings(resource, interval)
            if is_named and any(point.kind is not BasePointKind.SCED for point, _ in held):
                yield _Claim(interval, qse, resource)


def _quick_starts(inputs: NodalInputs) -> Iterator[tuple[_Claim, QuickStartRun]]:
    """The first q intervals of each run, where that is how a quick start is paid."""
    book, rules = inputs.book, inputs.rules
    for run in inputs.quick_start_runs if rules.on(QUICK_START_EMERGENCY_ENERGY) else ():
        last = max(0, run.began // INTERVAL_SECONDS + int(rules[QUICK_START_INTERVALS]))
        instructed = instructed_hours(book, rules, run)
        for interval in intervals(book.day)[run.second // INTERVAL_SECONDS : last]:
            is_on = run.end_second is None or first_second(book.day, interval) < run.end_second
            if is_on and interval.whole_hour in instructed:
                yield _Claim(interval, run.qse, run.resource), run


def _earlier_base_point(inputs: NodalInputs, claim: _Claim) -> Term:
    """BP: SCED's last before the emergency, test or failure; under a held base point, zero (3)."""
    held = (point for point, _ in inputs.sced_intervals(claim.resource, claim.interval))
    first = next(point for point in held if point.kind is not BasePointKind.SCED)
    if first.kind in _HELD:
        return given("BP", 0, "MW", first.source)
    for point in reversed(inputs.base_points(claim.resource)):
        if point.second < first.second and point.kind is BasePointKind.SCED:
            return given("BP", point.mw, "MW", point.source)
    earlier = evening_before(inputs.book).base_points.get(claim.resource)
    if earlier and earlier.sced_mw is not None:
        return given("BP", earlier.sced_mw, "MW", *inputs.book.all(EarlierEvening))
    raise MissingInputError(
        f"SCED base point for {claim.resource} before {claim.interval}", BasePoints
    )


def _amount(inputs: NodalInputs, claim: _Claim, bp: Term, with_start: bool) -> Term | None:
    energies, weights, prices = [], [], []
    held = inputs.sced_intervals(claim.resource, claim.interval)
    if all(bp >= point.mw for point, _ in held):
        return None
    where = claim.resource, claim.interval
    is_sparing = inputs.rules.has(ONLY_WHAT_IS_USED)
    if is_sparing and inputs.readings(*where) and inputs.metered(*where) <= bp / 4:
        return None
    for y, (point, seconds) in enumerate(held, 1):
        ebp = given(f"EBP{y}", point.mw, "MW", point.source)
        tlmp = given(f"TLMP{y}", seconds, "s", point.source)
        energies.append(ebp * tlmp)
        weights.append((larger(_LEAST_WEIGHT, ebp) * tlmp).named(f"W{y}"))
        prices.append(_offered(inputs, claim, f"EBPPR{y}", bp, point, with_start) * weights[-1])
    return emergency_energy_payment(
        (total(prices) / total(weights)).named("EBPWAPR", "$/MWh"),
        inputs.price(claim.resource, claim.interval),
        (total(energies) / HOUR_SECONDS).named("AEBP", "MWh"),
        inputs.metered(claim.resource, claim.interval),
        bp,
    )


def _offered(
    inputs: NodalInputs, claim: _Claim, name: str, bp: Term, point: BasePoint, with_start: bool
) -> Term:
    """EBPPR: the mean of the capped offer from BP to a base point; beyond the offer, the cap."""
    book, sources = inputs.book, inputs.cost_sources(claim.resource)
    with costs_known():
        curve = cap = mitigated_offer_cap(book, inputs.rules, claim.resource, with_start)
    if offer := valid_curve(
        book, inputs.rules, claim.interval.whole_hour, claim.qse, claim.resource
    ):
        last = Fraction(offer.mw[-1])
        within = (each for each in Curve.of(offer).capped(cap).points if each[0] <= last)
        curve = Curve((*within, (last, cap.price_at(last))))
        sources.append(offer)
    return given(name, curve.mean_price(bp.value, point.mw), "$/MWh", *sources)


PAYMENTS = Family(_pay, (EMREAMT,), Phase.PAYMENTS)
CHARGES = Family(partial(uplift, charge=LAEMREAMT), (LAEMREAMT,), Phase.ALLOCATIONS)
