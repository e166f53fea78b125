"""Who pays for RUC: the QSEs that were short of capacity (5.7.4.1), and then load (5.7.4.2)."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from opday_events import Period
from opday_events.nodal.plans import CapacitySnapshot
from opday_events.nodal.snapshots import ADJUSTED, processes
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.nodal.ruc.make_whole import RUCMWAMT
from opday_projections.settlement.nodal.ruc.shortfalls import shortfalls
from opday_projections.settlement.nodal.ruc.units import CommittedUnit, committed_units
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, smaller, sources_of, total
from opday_projections.settlement.worksheet import Worksheet


def capacity_short_charge(rucsfrs: Term, rucsf: Term, make_whole: Term, ruccaptot: Term) -> Term:
    """RUCCSAMT: its share of a process's payments, up to twice their cost for each MW it lacked.

    The payments are negative, so `max` picks the smaller charge.
    """
    return -1 * larger(rucsfrs * make_whole, 2 * rucsf * make_whole / ruccaptot) / 4


def capacity_credit(rucsfrs: Term, rucsf: Term, ruccaptot: Term) -> Term:
    """RUCCAPCREDIT: the MW that it has paid for, which a later process does not charge again."""
    return smaller(rucsf, ruccaptot * rucsfrs)


RUCCSAMT = Charge(
    "RUCCSAMT", "5.7.4.1", "RUC Capacity-Short Charge", RUCMWAMT.pool, capacity_short_charge
)
LARUCAMT = Charge("LARUCAMT", "5.7.4.2", "RUC Make-Whole Uplift Charge", RUCMWAMT.pool, allocation)


class _Process(NamedTuple):
    """What one process cost in an hour, and the HSL that it committed."""

    name: str
    make_whole: Term
    capacity: Term


def _charge(sheet: Worksheet) -> None:
    inputs, units = NodalInputs(sheet), committed_units(sheet.book, sheet.rules)
    for hour in sheet.periods(RUCMWAMT.pool):
        paid = list(_processes(sheet, units, hour))
        for interval in hour.intervals:
            with sheet.or_gap(RUCCSAMT, interval, ""):
                sheet.require_whole(RUCMWAMT.pool, [hour], hour)
                for qse, terms in _amounts(inputs, paid, interval).items():
                    sheet.post(RUCCSAMT, interval, qse, total(terms))
    uplift(sheet, LARUCAMT)


def _processes(sheet: Worksheet, units: list[CommittedUnit], hour: Period) -> Iterator[_Process]:
    """Those that led to a payment, in the order in which they ran."""
    commitments = {(u.qse, u.name): u.committed[hour] for u in units if hour in u.committed}
    for name in processes(sheet.book.day):
        own = {unit: each for unit, each in commitments.items() if each.process == name}
        paid = sheet.pooled(RUCMWAMT.pool, [hour])
        lines = [line for line in paid if (line.subject.qse, line.subject.resource) in own]
        if lines and (mw := sum(each.high_mw for each in own.values())):
            capacity = given("RUCCAPTOT", mw, "MW", *own.values())
            yield _Process(name, sheet.sum_of("RUCMWAMTRUCTOT", lines), capacity)


def _amounts(inputs: NodalInputs, paid: list[_Process], interval: Period) -> dict[str, list[Term]]:
    charges: dict[str, list[Term]] = defaultdict(list)
    credits: dict[str, list[Term]] = defaultdict(list)
    for process, make_whole, capacity in paid:
        gross = dict(shortfalls(inputs, process, interval))
        short = {
            qse: larger(0, mw - total(credits[qse])).named("RUCSF", "MW")
            for qse, mw in gross.items()
        }
        whole = _total_shortfall(inputs, process, interval, short)
        for qse, rucsf in short.items():
            if rucsf:
                share = (rucsf / whole).named("RUCSFRS")
                charge = capacity_short_charge(share, rucsf, make_whole, capacity)
                charges[qse].append(charge.named(f"RUCCSAMT_{process}", "$"))
                # Without its working, which would double the line's size at each later process.
                credit = capacity_credit(share, rucsf, capacity).value
                sources = _cited_once(inputs.sheet, gross[qse], whole, capacity)
                credits[qse].append(given(f"RUCCAPCREDIT_{process}", credit, "MW", *sources))
    return charges


def _cited_once(sheet: Worksheet, *terms: Term) -> list[str]:
    """The sources of some terms, less those that a market total among them stands for."""
    names = dict.fromkeys(name for term in terms for name in sources_of(term.parts))
    within = {each for name in names if name in sheet.totals for each in sheet.totals[name].sources}
    return [name for name in names if name not in within]


def _total_shortfall(
    inputs: NodalInputs, process: str, interval: Period, short: dict[str, Term]
) -> Term:
    snapshots = inputs.book.during(CapacitySnapshot, interval.whole_hour)
    sources = [
        *(each for each in snapshots if each.snapshot in (process, ADJUSTED)),
        *(each for readings in inputs.loads(interval).values() for each in readings),
    ]
    return inputs.sheet.market_total("RUCSFTOT", total(short.values()).value, "MW", sources)


CHARGES = Family(_charge, (RUCCSAMT, LARUCAMT), Phase.ALLOCATIONS)
