"""What a market posts for an hour (6.6.3.2.1(7), (15)), and the schedules that it keeps."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal

from opday_events import Period
from opday_events.replacement import (
    Cause,
    ReplacementConstraint,
    ReplacementCost,
    ReplacementPrice,
    ScheduleSnapshot,
)
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO, apportion, rounded
from opday_projections.procurement.zonal.replacement.causes import Taking
from opday_projections.procurement.zonal.replacement.clearing import (
    POWER_BALANCE,
    Clearing,
    Constraint,
)
from opday_projections.procurement.zonal.replacement.system import AnySchedule


def at_the_mcpc(taking: Taking) -> bool:
    """Whether capacity is paid its zone's price."""
    return taking.in_merit and taking.cause is not Cause.LOCAL


def zone_prices(
    hour: Period, market: str, clearing: Clearing, taken: Sequence[Taking], sources: tuple[str, ...]
) -> Iterator[ReplacementPrice]:
    """Each zone's MW and MCPC. With no bid bought at an MCPC there is none, rather than a zero."""
    priced = any(map(at_the_mcpc, taken))
    for zone, mcpc in clearing.zone_prices.items():
        own = [taking for taking in taken if taking.offer.zone == zone]
        if zone:
            yield ReplacementPrice(
                period=hour,
                market=market,
                zone=zone,
                mw=_mw(filter(at_the_mcpc, own)),
                local_mw=_mw(each for each in own if each.in_merit and not at_the_mcpc(each)),
                out_of_merit_mw=_mw(each for each in own if not each.in_merit),
                mcpc=mcpc if priced else None,
                sources=sources,
                unsolved=not clearing.solved,
            )


def constraints(
    hour: Period,
    market: str,
    clearing: Clearing,
    taken: Sequence[Taking],
    unsolved: Collection[Constraint],
) -> Iterator[ReplacementConstraint | ReplacementCost]:
    """Each constraint's shadow price, and the cost of the bids that went to resolve it."""
    costs = _costs(clearing, taken)
    for constraint, shadow_price in clearing.shadow_prices.items():
        yield ReplacementConstraint(
            period=hour,
            market=market,
            cause=constraint[0],
            constraint=constraint[1],
            shadow_price=shadow_price,
            unresolved_mw=rounded(clearing.unresolved_mw.get(constraint, ZERO), KILOWATTS),
            market_solution=constraint not in unsolved,
        )
        yield ReplacementCost(
            period=hour,
            market=market,
            cause=constraint[0],
            constraint=constraint[1],
            cost=rounded(costs[constraint], CENTS),
        )


def snapshots(
    hour: Period, market: str, schedules: Iterable[AnySchedule]
) -> Iterator[ScheduleSnapshot]:
    """Each QSE's schedule in each zone. It has scheduled nothing for an interval that it omits."""
    found: dict[tuple[str, str], dict[Period, AnySchedule]] = defaultdict(dict)
    for schedule in schedules:
        found[schedule.qse, schedule.zone][schedule.period] = schedule
    for (qse, zone), own in sorted(found.items()):
        quarters = [own.get(interval) for interval in hour.intervals]
        yield ScheduleSnapshot(
            period=hour,
            market=market,
            qse=qse,
            zone=zone,
            resource_mwh=tuple(each.resource_mwh if each else ZERO for each in quarters),
            load_mwh=tuple(each.load_mwh if each else ZERO for each in quarters),
            sources=tuple(each.id for each in own.values()),
        )


def _costs(clearing: Clearing, taken: Sequence[Taking]) -> dict[Constraint, Decimal]:
    """What a zone's MCPC has above the cheapest zone's is the CSCs' cost, split by shadow price."""
    costs: dict[Constraint, Decimal] = defaultdict(Decimal)
    system_price, congestion = clearing.shadow_prices[POWER_BALANCE], ZERO
    for taking in taken:
        if at_the_mcpc(taking):
            costs[POWER_BALANCE] += taking.mw * system_price
            congestion += taking.mw * (clearing.zone_prices[taking.offer.zone] - system_price)
        elif taking.in_merit:
            costs[taking.cause, taking.constraint] += taking.mw * (taking.offer.price or ZERO)
    cscs = {name: price for name, price in clearing.shadow_prices.items() if name[0] is Cause.ZONAL}
    if congestion:
        weights = cscs if any(cscs.values()) else dict.fromkeys(cscs, Decimal(1))
        costs |= apportion(rounded(congestion, CENTS), weights, CENTS)
    return costs


def _mw(taken: Iterable[Taking]) -> Decimal:
    return rounded(sum(taking.mw for taking in taken), KILOWATTS)
