"""Records each QSE's capacity as a process saw it, for the capacity-short charge (5.7.4.1.1)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal

from opday_events import Decision, Period
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.commitments import (
    BuyBack,
    DecommitmentAnswer,
    RucCommitment,
    RucDecommitment,
)
from opday_events.nodal.plans import (
    ByInterval,
    CapacitySnapshot,
    OperatingPlan,
    Side,
    Trade,
    TradeKind,
)
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.snapshots import ADJUSTED, process_for
from opday_events.nodal.solution import RucSolution
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.snapshots import (
    is_self_committed,
    is_standing_by,
    plans_at,
    superseded_configurations,
    trades_at,
)


def _before_process(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """Of the hours that it commits, and of its own, in which a quick-start unit may yet start."""
    process = process_for(cutoff.period)
    solution = book.get(RucSolution, process)
    hours = {each.period for each in solution.committed} if solution else set()
    for hour in sorted(hours | ({cutoff.period} if cutoff.period.hour else set())):
        yield from _snapshots(book, rules, hour, process)


def _after_adjustment(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    return _snapshots(book, rules, cutoff.period, ADJUSTED)


def _snapshots(book: Book, rules: Rules, hour: Period, snapshot: str) -> Iterator[Decision]:
    plans, trades = plans_at(book, hour, snapshot).values(), defaultdict(list)
    wind = {each.resource for each in book.all(ResourceParameters) if each.is_wind}
    credited: dict[str, list[OperatingPlan]] = {plan.qse: [] for plan in plans}
    for plan in _credited(book, rules, hour, plans):
        credited[plan.qse].append(plan)
    for trade in trades_at(book, hour, snapshot):
        trades[trade.qse].append(trade)
    for qse in sorted(credited.keys() | trades.keys()):
        own, traded = sorted(credited.get(qse, []), key=lambda p: p.resource), trades[qse]
        imports = [t for t in traded if t.kind is TradeKind.DC_TIE and t.side is Side.PURCHASE]
        exports = [t for t in traded if t.oklaunion and t.side is Side.SALE]
        yield CapacitySnapshot(
            period=hour,
            snapshot=snapshot,
            qse=qse,
            hasl_mw={plan.resource: plan.hasl_mw for plan in own if plan.resource not in wind},
            wind_mw=sum((plan.high_mw for plan in own if plan.resource in wind), NO_MW),
            capacity_trades_mw=_net(traded, TradeKind.CAPACITY),
            day_ahead_mw=_net(traded, TradeKind.DAY_AHEAD),
            energy_trades_mw=_net(traded, TradeKind.ENERGY),
            dc_imports_mw={
                tie: _net([t for t in imports if t.settlement_point == tie], TradeKind.DC_TIE)
                for tie in sorted({trade.settlement_point for trade in imports})
            },
            dc_exports_mw=_net(exports, TradeKind.DC_TIE, sign=-1),
        )


def _credited(
    book: Book, rules: Rules, hour: Period, plans: Iterable[OperatingPlan]
) -> list[OperatingPlan]:
    """What a QSE committed itself or has standing by; not what RUC has put on or taken off."""
    ordered = {each.resource for each in book.during(RucCommitment, hour)}
    ordered -= {each.resource for each in book.during(BuyBack, hour)}
    ordered |= {each.resource for each in book.during(RucDecommitment, hour)}
    ordered |= {each.resource for each in book.during(DecommitmentAnswer, hour) if each.approved}
    units = {each.resource: each for each in book.all(ResourceParameters)}
    own = [
        plan
        for plan in plans
        if plan.resource not in ordered
        if is_self_committed(plan, unit := units.get(plan.resource), rules)
        or is_standing_by(plan, unit, rules)
    ]
    idle = superseded_configurations(book, own)
    return [plan for plan in own if plan.resource not in idle]


def _net(trades: list[Trade], kind: TradeKind, sign: int = 1) -> ByInterval:
    def net(interval: int) -> Decimal:
        return sum((sign * t.net_mw(interval) for t in trades if t.kind is kind), NO_MW)

    return net(1), net(2), net(3), net(4)


BEFORE_PROCESS = Duty(_before_process, at=(Kind.COMMITMENT,), turn=-5)
AFTER_ADJUSTMENT = Duty(_after_adjustment, at=(Kind.ADJUSTMENT,))
