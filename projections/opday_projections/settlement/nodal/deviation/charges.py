"""Base point deviation charges (6.6.5.1, 6.6.5.2), and their payment to load (6.6.5.4)."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial

from opday_events import Period
from opday_events.market_time import intervals
from opday_events.nodal.following import DispatchSummary
from opday_events.resources import Resource, ResourceKind
from opday_projections.queries.latest_run import of_latest_run
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal import settlement as settings
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.deviation.exemptions import is_exempt
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

_POOL = "base-point-deviation"
_MEGA = 10**6


def over_generation(twtg: Term, aabp: Term, k1: Term, q1: Term) -> Term:
    """OGEN: the energy above the greater of the two tolerances."""
    return larger(0, twtg - larger((1 + k1) * aabp, aabp + q1) / 4)


def under_generation(twtg: Term, aabp: Term, k2: Term, q2: Term) -> Term:
    """UGEN: the energy below the greater of the two tolerances."""
    return larger(0, smaller((1 - k2) * aabp, aabp - q2) / 4 - twtg)


def intermittent_excess(twtg: Term, aabp: Term, kirr: Term) -> Term:
    """OGENIRR: what a curtailed intermittent resource gave above its tolerance."""
    return larger(0, twtg - aabp * (1 + kirr) / 4)


def deviation_charge(rtspp: Term, energy: Term, floor: Term, kp: Term | None = None) -> Term:
    """BPDAMT: excess output at no less than PR1; or, with KP, a shortfall at no less than -PR2."""
    if kp is None:
        return larger(floor, rtspp) * energy
    return -1 * smaller(floor, rtspp) * smaller(1, kp) * energy


BPDAMT = Charge("BPDAMT", "6.6.5", "Base Point Deviation Charge", _POOL, deviation_charge)
LABPDAMT = Charge("LABPDAMT", "6.6.5.4", "Base Point Deviation Payment", _POOL, allocation)


def _charge(sheet: Worksheet) -> None:
    inputs, periods = NodalInputs(sheet), intervals(sheet.book.day)
    for summary in of_latest_run(sheet.book, DispatchSummary):
        qse, resource = summary.qse, summary.resource
        unit, registered = parameters_of(sheet.book, resource), sheet.book.get(Resource, resource)
        intermittent = bool(
            (unit and unit.is_intermittent)
            or (registered and registered.kind is ResourceKind.RENEWABLE)
        )
        for place, expected in _in_doubt(sheet, summary, intermittent):
            if not is_exempt(inputs, qse, resource, periods[place], expected):
                with sheet.or_gap(BPDAMT, periods[place], qse):
                    if term := _amount(inputs, summary, place, intermittent):
                        sheet.post(BPDAMT, periods[place], qse, term, resource=resource)


def _in_doubt(
    sheet: Worksheet, summary: DispatchSummary, intermittent: bool
) -> Iterator[tuple[int, int | None]]:
    """The intervals that are not plainly within tolerance or excused, each with AABP in watts.

    Most are, and whole numbers tell that far faster than terms can.
    """
    rules, dispatched = sheet.rules, set(summary.dispatched)
    over = _tolerance(rules[settings.OVER_SHARE], rules[settings.OVER_MW])
    under = _tolerance(rules[settings.UNDER_SHARE], rules[settings.UNDER_MW])
    if intermittent:
        over = _tolerance(rules[settings.INTERMITTENT_SHARE], None)
    figures = zip(summary.output, summary.base_point, summary.regulation, strict=True)
    for place, (output, base_point, regulation) in enumerate(figures):
        if output is None or base_point is None or regulation is None:
            runs = output is not None and output > over(0)
            is_due = runs or (base_point is not None and place in dispatched)
            if is_due and not (place in summary.excused_over and place in summary.excused_under):
                yield place, None
        elif output > (expected := base_point + regulation) + over(expected):
            if place not in summary.excused_over:
                yield place, expected
        elif intermittent or place in summary.excused_under:
            continue
        elif output < expected - under(expected):
            yield place, expected


def _tolerance(share: Decimal, mw: Decimal | None) -> Callable[[int], int]:
    """In watts and rounded down, so that nothing chargeable is passed over."""
    top, bottom = share.as_integer_ratio()
    if mw is None:
        return lambda watts: watts * top // bottom
    least = int(mw * _MEGA)
    return lambda watts: max(least, watts * top // bottom)


def _amount(
    inputs: NodalInputs, summary: DispatchSummary, place: int, intermittent: bool
) -> Term | None:
    interval, parameter = intervals(inputs.book.day)[place], inputs.sheet.parameter
    held = [point for point, _ in inputs.sced_intervals(summary.resource, interval)]
    if intermittent and any(p.high_mw is not None and p.mw >= p.high_mw for p in held):
        return None
    twtg, aabp = _figures(summary, place, interval, [point.source for point in held])
    price = partial(inputs.price, summary.resource, interval)
    if intermittent:
        excess = intermittent_excess(twtg, aabp, parameter("KIRR", settings.INTERMITTENT_SHARE))
        if excess and any(point.high_mw is None for point in held):
            raise MissingInputError(f"HSL used by SCED for {summary.resource} in {interval}")
    else:
        tolerances = parameter("K1", settings.OVER_SHARE), parameter("Q1", settings.OVER_MW, "MW")
        excess = over_generation(twtg, aabp, *tolerances)
    if excess:
        floor = parameter("PR1", settings.OVER_PRICE, "$/MWh")
        return deviation_charge(price(), excess.named("OGEN", "MWh"), floor)
    tolerances = parameter("K2", settings.UNDER_SHARE), parameter("Q2", settings.UNDER_MW, "MW")
    if not intermittent and (short := under_generation(twtg, aabp, *tolerances)):
        floor = given("PR2", -inputs.rules[settings.UNDER_PRICE], "$/MWh", inputs.rules.rulebook)
        factor = parameter("KP", settings.UNDER_FACTOR)
        return deviation_charge(price(), short.named("UGEN", "MWh"), floor, factor)
    return None


def _figures(
    summary: DispatchSummary, place: int, interval: Period, base_points: list[str]
) -> tuple[Term, Term]:
    """TWTG and AABP."""

    def mean(name: str, watts: int | None, what: str, *sources: str) -> Term:
        if watts is None:
            raise MissingInputError(f"{what} for {summary.resource} in {interval}")
        return given(name, Decimal(watts) / _MEGA, "MW", summary, *dict.fromkeys(sources))

    output = mean("AVGTG", summary.output[place], "telemetered output")
    base_point = mean("AVGBP", summary.base_point[place], "base points", *base_points)
    regulation = mean("AVGREG", summary.regulation[place], "regulation instruction")
    return (output / 4).named("TWTG", "MWh"), (base_point + regulation).named("AABP", "MW")


CHARGES = Family(_charge, (BPDAMT,), Phase.PAYMENTS)
PAYMENT_TO_LOAD = Family(partial(uplift, charge=LABPDAMT), (LABPDAMT,), Phase.ALLOCATIONS)
