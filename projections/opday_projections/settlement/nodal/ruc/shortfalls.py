"""How far a QSE's capacity fell short of its load, as a RUC process saw it (5.7.4.1.1)."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta
from decimal import Decimal

from opday_events import Event, Period
from opday_events.market_time import HOUR_SECONDS, first_second, start
from opday_events.nodal.commitments import RucDecommitment
from opday_events.nodal.evening import EarlierEvening
from opday_events.nodal.plans import CapacitySnapshot, OperatingPlan
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.reserves import ForcedOutage
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.committed import BUY_BACKS_ALIKE, bought_back
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import plans_at
from opday_projections.settlement.inputs import energy
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.terms import Term, given, larger, total

NOTICE = 2 * HOUR_SECONDS
"""For how long an outage or a decommitment is excused."""
_NONE = (ZERO, ZERO, ZERO, ZERO)


def shortfalls(inputs: NodalInputs, process: str, interval: Period) -> Iterator[tuple[str, Term]]:
    """By QSE, the greater of RUCSFSNAP and RUCSFADJ."""
    book, hour, loads = inputs.book, interval.whole_hour, inputs.loads(interval)
    outages, bought = _outages(book, first_second(book.day, interval)), _bought_back(inputs, hour)
    for qse in sorted(loads.keys() | {each.qse for each in book.during(CapacitySnapshot, hour)}):
        seen, final = (_snapshot(book, hour, name, qse) for name in (process, ADJUSTED))
        readings, decommitted = loads.get(qse, []), _decommitted(book, hour, qse)
        demand = given("RTAML", energy(readings), "MWh", *readings) * 4
        if exported := final.dc_exports_mw[interval.interval - 1]:
            demand += given("RTDCEXP", exported, "MW", final)
        at_ruc = _capacity("SNAP", seen, interval, decommitted)
        own = [plan for plan in bought if plan.qse == qse and plan.resource not in final.hasl_mw]
        at_last = _capacity("ADJ", final, interval, [*own, *decommitted], seen, outages)
        if seen.wind_mw:  # (1)
            wind = given("WINDSNAP", seen.wind_mw, "MW", seen)
            at_ruc += wind
        at_ruc, at_last = at_ruc.named("RUCCAPSNAP", "MW"), at_last.named("RUCCAPADJ", "MW")
        by_snapshot = larger(0, demand - at_ruc)
        by_adjustment = larger(0, demand - (wind + at_last if seen.wind_mw else at_last))
        yield (
            qse,
            larger(by_snapshot.named("RUCSFSNAP", "MW"), by_adjustment.named("RUCSFADJ", "MW")),
        )


def _outages(book: Book, begins: int) -> list[tuple[str, Event]]:
    """What had a Forced Outage in the two hours before a second, and the event that tells of it."""
    earlier = [name for name, ago in evening_before(book).outages.items() if begins + ago <= NOTICE]
    return [
        *((e.resource, e) for e in book.all(ForcedOutage) if 0 <= begins - e.second <= NOTICE),
        *((name, carried) for carried in book.all(EarlierEvening) for name in earlier),
    ]


def _bought_back(inputs: NodalInputs, hour: Period) -> list[OperatingPlan]:
    """The last plans of units that became their QSEs' own, as by a dispute (5.5.2(11))."""
    if not inputs.rules.has(BUY_BACKS_ALIKE):
        return []
    bought, plans = bought_back(inputs.book, inputs.rules), plans_at(inputs.book, hour, ADJUSTED)
    return [
        plan
        for name, plan in plans.items()
        if (name, hour) in bought and plan.status is not ResourceStatus.OUT
    ]


def _snapshot(book: Book, hour: Period, name: str, qse: str) -> CapacitySnapshot:
    """A QSE that had no plan and no trade had no capacity."""
    return book.get(CapacitySnapshot, hour, name, qse) or CapacitySnapshot(
        period=hour,
        snapshot=name,
        qse=qse,
        hasl_mw={},
        wind_mw=ZERO,
        capacity_trades_mw=_NONE,
        day_ahead_mw=_NONE,
        energy_trades_mw=_NONE,
        dc_imports_mw={},
        dc_exports_mw=_NONE,
    )


def _decommitted(book: Book, hour: Period, qse: str) -> list[RucDecommitment]:
    """Its resources, other than wind, that RUC took off with two hours' notice or less (2)."""
    earliest = start(book.day, hour) - timedelta(seconds=NOTICE)
    return [
        each
        for each in book.during(RucDecommitment, hour)
        if each.qse == qse
        and each.at >= earliest
        and not ((unit := parameters_of(book, each.resource)) and unit.is_wind)
    ]


def _capacity(
    ending: str,
    snapshot: CapacitySnapshot,
    interval: Period,
    credited: Sequence[RucDecommitment | OperatingPlan],
    at_ruc: CapacitySnapshot | None = None,
    outages: Sequence[tuple[str, Event]] = (),
) -> Term:
    """Its capacity without wind. What it had `at_ruc` and lost to an outage counts (3), (4)."""
    place = interval.interval - 1
    hasl, ties = dict(snapshot.hasl_mw), dict(snapshot.dc_imports_mw)
    sources: list[Event] = [each for each in (snapshot, *credited) if each.id]
    for name, outage in outages:
        if at_ruc and name in at_ruc.hasl_mw:
            hasl[name] = at_ruc.hasl_mw[name]
            sources += at_ruc, outage
        elif at_ruc and name in at_ruc.dc_imports_mw:
            ties[name] = at_ruc.dc_imports_mw[name]
            sources += at_ruc, outage
    hasl |= {each.resource: each.hasl_mw for each in credited}
    figures: Mapping[str, Decimal] = {
        "HASL": sum(hasl.values(), ZERO),
        "CAPACITYTRADES": snapshot.capacity_trades_mw[place],
        "DAYAHEAD": snapshot.day_ahead_mw[place],
        "ENERGYTRADES": snapshot.energy_trades_mw[place],
        "DCIMP": sum((each[place] for each in ties.values()), ZERO),
    }
    return total(given(name + ending, mw, "MW", *sources) for name, mw in figures.items() if mw)
