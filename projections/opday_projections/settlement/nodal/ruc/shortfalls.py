"""How far a QSE's capacity fell short of its load, as a RUC process saw it (5.7.4.1.1)."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta
from decimal import Decimal

from opday_events import Event, Period
from opday_events.market_time import HOUR_SECONDS, first_second, start
from opday_events.nodal.commitments import RucDecommitment
from opday_events.nodal.plans import CapacitySnapshot
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.reserves import ForcedOutage
from opday_projections.engine.arithmetic import ZERO
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.settlement.inputs import energy
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.terms import Term, given, larger, total

_NOTICE = 2 * HOUR_SECONDS
_NONE = (ZERO, ZERO, ZERO, ZERO)


def shortfalls(inputs: NodalInputs, process: str, interval: Period) -> Iterator[tuple[str, Term]]:
    """By QSE, the greater of RUCSFSNAP and RUCSFADJ."""
    book, hour, loads = inputs.book, interval.whole_hour, inputs.loads(interval)
    begins = first_second(book.day, interval)
    outages = [each for each in book.all(ForcedOutage) if 0 <= begins - each.second <= _NOTICE]
    for qse in sorted(loads.keys() | {each.qse for each in book.during(CapacitySnapshot, hour)}):
        seen, final = (_snapshot(book, hour, name, qse) for name in (process, ADJUSTED))
        readings, decommitted = loads.get(qse, []), _decommitted(book, hour, qse)
        demand = given("RTAML", energy(readings), "MWh", *readings) * 4
        if exported := final.dc_exports_mw[interval.interval - 1]:
            demand += given("RTDCEXP", exported, "MW", final)
        at_ruc = _capacity("SNAP", seen, interval, decommitted)
        at_last = _capacity("ADJ", final, interval, decommitted, seen, outages)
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
    earliest = start(book.day, hour) - timedelta(seconds=_NOTICE)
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
    decommitted: list[RucDecommitment],
    at_ruc: CapacitySnapshot | None = None,
    outages: Sequence[ForcedOutage] = (),
) -> Term:
    """Its capacity without wind. What it had `at_ruc` and lost to an outage counts (3), (4)."""
    place = interval.interval - 1
    hasl, ties = dict(snapshot.hasl_mw), dict(snapshot.dc_imports_mw)
    sources: list[Event] = [each for each in (snapshot, *decommitted) if each.id]
    for outage in outages:
        name = outage.resource
        if at_ruc and name in at_ruc.hasl_mw:
            hasl[name] = at_ruc.hasl_mw[name]
            sources += at_ruc, outage
        elif at_ruc and name in at_ruc.dc_imports_mw:
            ties[name] = at_ruc.dc_imports_mw[name]
            sources += at_ruc, outage
    hasl |= {each.resource: each.hasl_mw for each in decommitted}
    figures: Mapping[str, Decimal] = {
        "HASL": sum(hasl.values(), ZERO),
        "CAPACITYTRADES": snapshot.capacity_trades_mw[place],
        "DAYAHEAD": snapshot.day_ahead_mw[place],
        "ENERGYTRADES": snapshot.energy_trades_mw[place],
        "DCIMP": sum((each[place] for each in ties.values()), ZERO),
    }
    return total(given(name + ending, mw, "MW", *sources) for name, mw in figures.items() if mw)
