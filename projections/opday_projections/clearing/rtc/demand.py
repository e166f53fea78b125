"""What an hour's services are worth (4.4.12), and what the power balance is worth beside them."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import pairwise

from opday_events import Period
from opday_events.capacity import NO_MW, Plan
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import WHOLE_DAY
from opday_events.rtc.grid import DemandCurve
from opday_events.services import CapacityService
from opday_projections.clearing.demand_curves import CurveParameters, Curves, demand_curves
from opday_projections.clearing.market import Step
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.rtc import market as constants

_ONE_MW = Decimal(1)


def planned(book: Book, hour: Period) -> dict[CapacityService, Plan]:
    """An hour's rows of the plan."""
    return {row.service: row for row in book.during(Plan, hour) if row.market == DAY_AHEAD}


def published_curves(book: Book, hour: Period) -> dict[CapacityService, DemandCurve]:
    """A curve for the hour beats one for the day."""
    rows = *book.during(DemandCurve, WHOLE_DAY), *book.during(DemandCurve, hour)
    return {row.service: row for row in rows}


def demand(book: Book, rules: Rules, hour: Period) -> Curves:
    """The curve of each service that has a published one, or else any MW in the plan."""
    published = published_curves(book, hour)
    curves = {service: steps_of(NO_MW, row.mw, row.prices) for service, row in published.items()}
    plan = {service: row.mw for service, row in planned(book, hour).items() if row.mw}
    if wanted := plan.keys() - curves.keys():
        derived = demand_curves(dict.fromkeys(CapacityService, NO_MW) | plan, parameters(rules))
        curves |= {service: derived[service] for service in wanted}
    return {service: curves[service] for service in CapacityService if service in curves}


def steps_of(start: Decimal, mw: Iterable[Decimal], prices: Iterable[Decimal]) -> tuple[Step, ...]:
    """The steps of a curve whose every price holds up to its point."""
    widths = (right - left for left, right in pairwise((start, *mw)))
    return tuple(map(Step, widths, prices))


def balance_penalty(rules: Rules, curves: Mapping[CapacityService, Sequence[Step]]) -> Decimal:
    """More than a MW of imbalance could gain, so that reserves are given up before load is."""
    dearest = max((Decimal(steps[0].price) for steps in curves.values() if steps), default=NO_MW)
    offers = max(rules[constants.DAY_AHEAD_CAP], rules[constants.REAL_TIME_CAP])
    return max(dearest, rules[constants.VOLL]) + offers + rules[constants.OFFER_FLOOR] + 1


def parameters(rules: Rules) -> CurveParameters:
    """Those of a day's rulebook."""
    return CurveParameters(
        voll=rules[constants.VOLL],
        contingency_mw=rules[constants.CONTINGENCY_MW],
        mean=rules[constants.AORDC_MEAN],
        deviation=max(rules[constants.AORDC_DEVIATION], _ONE_MW),
        point_mw=max(rules[constants.AORDC_POINT], _ONE_MW),
        regup_share=rules[constants.REGUP_SHARE],
        rrs_share=rules[constants.RRS_SHARE],
        ecrs_share=rules[constants.ECRS_SHARE],
        least_ecrs_mw=rules[constants.LEAST_ECRS],
        least_nsrs_mw=rules[constants.LEAST_NSRS],
        regup_premium=rules[constants.REGUP_PREMIUM],
        rrs_premium=rules[constants.RRS_PREMIUM],
        ecrs_premium=rules[constants.ECRS_PREMIUM],
        regup_lowest=rules[constants.REGUP_LOWEST],
        rrs_lowest=rules[constants.RRS_LOWEST],
        lowest_in_plan=rules[constants.LOWEST_IN_PLAN],
    )
