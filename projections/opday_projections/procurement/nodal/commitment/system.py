"""What the units together must do: meet the load, keep within limits, and replace services."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events.nodal.study import LimitKind, PointFactor
from opday_events.services import CapacityService
from opday_projections.procurement.nodal.commitment.fleet import Fleet
from opday_projections.procurement.nodal.commitment.problem import Limit, Problem, Reserve, State
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.rulebook.nodal import commitment as nodal

_PENALTIES = {LimitKind.THERMAL: nodal.THERMAL_PENALTY, LimitKind.GENERIC: nodal.GENERIC_PENALTY}


def problem_of(study: Study, fleet: Fleet) -> Problem:
    """The problem as it first stands, with every service kept and nothing decommitted."""
    rules = study.rules
    return Problem(
        demand=tuple(
            float(sum(mw for _, mw in hour.withdrawals_mw())) if hour.forecasts else None
            for hour in study.hours
        ),
        units=fleet.units,
        shortfall_penalty=float(rules[nodal.SHORTFALL_PENALTY]),
        limits=tuple(_limits(study, fleet)),
        reserves=tuple(_reserves(study, fleet)),
        release_penalty=float(rules[nodal.SERVICE_PENALTY]),
        decommitment_penalty=float(rules[nodal.DECOMMITMENT_PENALTY]),
    )


def services_wanted(study: Study, hour: int) -> dict[CapacityService, Decimal]:
    """What QSEs have asked to have replaced, less what has been committed for it (5.5.2(7)(c))."""
    own, wanted = study.hours[hour], defaultdict[CapacityService, Decimal](Decimal)
    if not own.service_requests:
        return {}
    for request in own.service_requests:
        wanted[request.service] += request.mw
    for (_, period), ordered in study.committed.items():
        for service, mw in (ordered.services_mw or {}).items() if period == own.period else ():
            wanted[service] -= mw
    for name, call in own.calls.items():
        if call.service and (name, own.period) not in study.committed:
            wanted[call.service] -= call.mw
    return {service: wanted[service] for service in CapacityService if wanted[service] > 0}


def _limits(study: Study, fleet: Fleet) -> Iterator[Limit]:
    by_point: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for factor in study.book.all(PointFactor):
        by_point[factor.constraint][factor.settlement_point] = factor.shift_factor
    points = {unit.name: fleet.parameters[unit.name].settlement_point for unit in fleet.units}
    by_unit = {
        constraint: {name: float(own[point]) for name, point in points.items() if point in own}
        for constraint, own in by_point.items()
    }
    for place, hour in enumerate(study.hours):
        for limit in hour.limits if hour.forecasts else ():
            name, penalty = limit.constraint, float(study.rules[_PENALTIES[limit.kind]])
            relief = sum(by_point[name].get(point, 0) * mw for point, mw in hour.withdrawals_mw())
            yield Limit(name, place, by_unit.get(name, {}), float(limit.limit_mw + relief), penalty)


def _reserves(study: Study, fleet: Fleet) -> Iterator[Reserve]:
    for hour in range(len(study.hours)):
        if wanted := services_wanted(study, hour):
            free = (unit.name for unit in fleet.units if unit.hours[hour].state is State.FREE)
            names = frozenset(name for name in free if (name, hour) not in fleet.asking)
            penalty = float(study.rules[nodal.SERVICE_PENALTY])
            yield Reserve(hour, names, float(sum(wanted.values())), penalty)
