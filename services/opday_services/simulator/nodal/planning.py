"""Current Operating Plans, trades, the load forecast, and the operator's own commitments."""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.cutoffs import Cutoff, Kind, commitment
from opday_events.market_time import WHOLE_DAY, hours
from opday_events.nodal.commitments import Purpose, RucCommitment
from opday_events.nodal.plans import OperatingPlan, Side, Trade, TradeKind
from opday_events.nodal.snapshots import ADJUSTED, process_for
from opday_events.nodal.study import CommitmentCall
from opday_events.schedules import LoadForecast
from opday_events.services import CapacityService
from opday_events.telemetry import ResourceStatus
from opday_projections.rulebook.nodal.commitment import NPRR416
from opday_services.simulator.fleet import ZONES, Unit
from opday_services.simulator.nodal.outlook import Outlook
from opday_services.simulator.nodal.roles import BUYING_BACK, EMERGENCY, Roles
from opday_services.simulator.scene import Actor, Scene, exactly

EMERGENCY_HOURS = Period(21), Period(22)
_BUY_BACK_HOURS = Period(6), Period(7)
_CALLS = (
    (BUYING_BACK, Period(4), _BUY_BACK_HOURS, "The morning ramp"),
    (EMERGENCY, Period(19), EMERGENCY_HOURS, "Reserves are expected to run low"),
)


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        for hour in hours(scene.day):
            for zone in ZONES:
                mw = exactly(scene.weather.forecast_mw(zone, scene.middle(hour)))
                yield LoadForecast(day=scene.day, period=hour, zone=zone, mw=mw)
    elif cutoff.kind is Kind.COMMITMENT and cutoff.period == WHOLE_DAY:
        for hour in hours(scene.day):
            yield from (_plan(scene, unit, hour) for unit in scene.units)
            yield from _trades(scene, hour)
    elif cutoff.kind is Kind.COMMITMENT:
        yield from _calls(scene, cutoff.period)
    elif cutoff.kind is Kind.ADJUSTMENT:
        for unit, status in ordered_on(scene, cutoff.period).items():
            yield replace(_plan(scene, unit, cutoff.period), before=ADJUSTED, status=status)


def ordered_on(scene: Scene, hour: Period) -> dict[Unit, ResourceStatus]:
    """The units that a RUC process has committed for an hour, and the status that each shows."""
    committed = scene.book.during(RucCommitment, hour)
    purposes = {c.resource: c.purpose for c in committed if c.purpose is not Purpose.QUICK_START}
    opting = hour in _BUY_BACK_HOURS and scene.rules.on(NPRR416)
    return {
        unit: ResourceStatus.ONOPTOUT
        if opting and purposes[unit.name] is Purpose.OPERATOR
        else ResourceStatus.ONRUC
        for unit in scene.units
        if unit.name in purposes
    }


def _plan(scene: Scene, unit: Unit, hour: Period) -> OperatingPlan:
    intent = scene.shared(Outlook).intents[hour][unit]
    held = {each: exactly(intent.services_mw.get(each, 0)) for each in CapacityService}
    return OperatingPlan(
        day=scene.day,
        period=hour,
        qse=unit.qse,
        resource=unit.name,
        status=intent.status,
        low_mw=exactly(intent.low_mw),
        high_mw=exactly(intent.high_mw),
        regdn_mw=held[CapacityService.REGDN],
        regup_mw=held[CapacityService.REGUP],
        rrs_mw=held[CapacityService.RRS],
        ecrs_mw=held[CapacityService.ECRS],
        nsrs_mw=held[CapacityService.NSRS],
    )


def _trades(scene: Scene, hour: Period) -> Iterator[Trade]:
    """Those with capacity to spare sell it day-ahead, and those who lack it share what is sold."""
    outlook, second, day = scene.shared(Outlook), scene.middle(hour), scene.day
    positions = {
        qse.name: sum(
            outlook.intents[hour][u].hasl_mw for u in qse.units if outlook.is_counted(u, hour)
        )
        - sum(part * scene.weather.forecast_mw(zone, second) for zone, part in qse.loads.items())
        for qse in scene.qses
    }
    if imported := outlook.imports_mw[hour]:
        importer = min(positions, key=positions.__getitem__)
        positions[importer] += imported
        yield Trade(
            day=day,
            period=hour,
            qse=importer,
            kind=TradeKind.DC_TIE,
            side=Side.PURCHASE,
            mw=exactly(imported),
            settlement_point="INVENTED_DC_TIE",
        )
    long = sum(mw for mw in positions.values() if mw > 0)
    short = sum(-mw for mw in positions.values() if mw < 0)
    for qse, position in positions.items() if long and short else ():
        side, total = (Side.SALE, long) if position > 0 else (Side.PURCHASE, short)
        mw = exactly(abs(position) * min(long, short) / total)
        yield Trade(day=day, period=hour, qse=qse, kind=TradeKind.DAY_AHEAD, side=side, mw=mw)


def _calls(scene: Scene, hour: Period) -> Iterator[CommitmentCall]:
    spare = scene.shared(Roles).spare
    for situation, made, wanted, reason in _CALLS:
        if spare and hour == made and scene.happens(situation):
            for each in wanted:
                yield CommitmentCall(
                    day=scene.day,
                    before=process_for(hour),
                    period=each,
                    resource=spare.name,
                    reason=reason,
                )


PLANNING = Actor(_act, asks_for=lambda scene: [commitment(scene.day)])
