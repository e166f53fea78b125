"""Base point deviation charges (6.6.5.1, 6.6.5.2), and their payment to load (6.6.5.4)."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial

from opday_events import Period
from opday_events.market_time import intervals
from opday_events.nodal.following import DispatchSummary
from opday_projections.queries.latest_run import of_latest_run
from opday_projections.queries.nodal.curtailment import is_intermittent
from opday_projections.rulebook.nodal import settlement as settings
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.nodal.deviation.exemptions import is_exempt
from opday_projections.settlement.nodal.deviation.figures import MEGA, expected_watts, figures
from opday_projections.settlement.nodal.deviation.intermittent import curtailed_excess, group_of
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

_POOL = "base-point-deviation"


def over_generation(twtg: Term, aabp: Term, k1: Term, q1: Term) -> Term:
    """OGEN: the energy above the greater of the two tolerances."""
    return larger(0, twtg - larger((1 + k1) * aabp, aabp + q1) / 4)


def under_generation(twtg: Term, aabp: Term, k2: Term, q2: Term) -> Term:
    """UGEN: the energy below the greater of the two tolerances."""
    return larger(0, smaller((1 - k2) * aabp, aabp - q2) / 4 - twtg)


def deviation_charge(rtspp: Term, energy: Term, floor: Term, kp: Term | None = None) -> Term:
    """BPDAMT: excess output at no less than PR1; or, with KP, a shortfall at no less than -PR2."""
    if kp is None:
        return larger(floor, rtspp) * energy
    return -1 * smaller(floor, rtspp) * smaller(1, kp) * energy


BPDAMT = Charge("BPDAMT", "6.6.5", "Base Point Deviation Charge", _POOL, deviation_charge)
LABPDAMT = Charge("LABPDAMT", "6.6.5.4", "Base Point Deviation Payment", _POOL, allocation)


def _charge(sheet: Worksheet) -> None:
    inputs, periods = NodalInputs(sheet), intervals(sheet.book.day)
    groups: dict[tuple[str, str], list[DispatchSummary]] = defaultdict(list)
    for summary in of_latest_run(sheet.book, DispatchSummary):
        qse, resource = summary.qse, summary.resource
        if group := group_of(inputs, resource):
            groups[qse, group].append(summary)
            continue
        intermittent = is_intermittent(sheet.book, resource)
        for place, expected in _in_doubt(sheet, summary, intermittent):
            if not is_exempt(inputs, qse, resource, periods[place], expected):
                with sheet.or_gap(BPDAMT, periods[place], qse):
                    if term := _amount(inputs, summary, place, intermittent):
                        sheet.post(BPDAMT, periods[place], qse, term, resource=resource)
    for members in groups.values():
        _charge_group(inputs, members)


def _charge_group(inputs: NodalInputs, members: list[DispatchSummary]) -> None:
    """Their sum can be over its tolerance only where one of them is over its own, or unknown."""
    sheet, qse = inputs.sheet, members[0].qse
    doubts = {each.resource: dict(_in_doubt(sheet, each, intermittent=True)) for each in members}
    for place in sorted({place for own in doubts.values() for place in own}):
        interval = intervals(sheet.book.day)[place]
        liable = [
            each
            for each in members
            if place not in each.excused_over
            and not is_exempt(inputs, qse, each.resource, interval, expected_watts(each, place))
        ]
        # One that has no figures, and is not due to have any, is off line and adds nothing.
        counted = [
            each
            for each in liable
            if place in doubts[each.resource]
            or None not in (each.output[place], expected_watts(each, place))
        ]
        with sheet.or_gap(BPDAMT, interval, qse):
            if excess := curtailed_excess(inputs, counted, place):
                share = excess / given("N", len(liable), "", *liable)
                terms = {e.resource: _over(inputs, e.resource, interval, share) for e in liable}
                for resource, term in terms.items():
                    sheet.post(BPDAMT, interval, qse, term, resource=resource)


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
    means = zip(summary.output, summary.base_point, summary.regulation, strict=True)
    for place, (output, base_point, regulation) in enumerate(means):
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
    least = int(mw * MEGA)
    return lambda watts: max(least, watts * top // bottom)


def _amount(
    inputs: NodalInputs, summary: DispatchSummary, place: int, intermittent: bool
) -> Term | None:
    interval, parameter = intervals(inputs.book.day)[place], inputs.sheet.parameter
    if intermittent:
        excess = curtailed_excess(inputs, [summary], place)
        return _over(inputs, summary.resource, interval, excess) if excess else None
    twtg, aabp = figures(inputs, summary, place)
    tolerances = parameter("K1", settings.OVER_SHARE), parameter("Q1", settings.OVER_MW, "MW")
    if excess := over_generation(twtg, aabp, *tolerances):
        return _over(inputs, summary.resource, interval, excess)
    tolerances = parameter("K2", settings.UNDER_SHARE), parameter("Q2", settings.UNDER_MW, "MW")
    if short := under_generation(twtg, aabp, *tolerances):
        floor = given("PR2", -inputs.rules[settings.UNDER_PRICE], "$/MWh", inputs.rules.rulebook)
        price = inputs.price(summary.resource, interval)
        factor = parameter("KP", settings.UNDER_FACTOR)
        return deviation_charge(price, short.named("UGEN", "MWh"), floor, factor)
    return None


def _over(inputs: NodalInputs, resource: str, interval: Period, excess: Term) -> Term:
    floor = inputs.sheet.parameter("PR1", settings.OVER_PRICE, "$/MWh")
    return deviation_charge(inputs.price(resource, interval), excess.named("OGEN", "MWh"), floor)


CHARGES = Family(_charge, (BPDAMT,), Phase.PAYMENTS)
PAYMENT_TO_LOAD = Family(partial(uplift, charge=LABPDAMT), (LABPDAMT,), Phase.ALLOCATIONS)
