"""Records each QSE's share of regulation, and each interval's signal and energy (6.7.2)."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second
from opday_events.regulation import (
    QseRegulationEnergy,
    RegulationEnergy,
    RegulationShare,
    RegulationSignal,
    SystemScan,
)
from opday_events.services import CapacityService
from opday_projections.deployment.control_signal import interval_signal
from opday_projections.deployment.issuing import second_of
from opday_projections.deployment.providers import NOTHING, provided, total_mw
from opday_projections.engine.arithmetic import ZERO, apportion, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules

_WATT_HOURS = 6
"""The decimal places to which MWh are kept."""


def shares(book: Book, hour: Period) -> Sequence[RegulationShare]:
    """Each provider's part of an hour's regulation, whether or not that is recorded yet."""
    if recorded := book.during(RegulationShare, hour):
        return recorded
    up = provided(book, hour, CapacityService.REGUP)
    down = provided(book, hour, CapacityService.REGDN)
    total_up, total_down = total_mw(up), total_mw(down)
    return [
        RegulationShare(
            period=hour,
            qse=qse,
            up_mw=up.get(qse, NOTHING).mw,
            down_mw=down.get(qse, NOTHING).mw,
            total_up_mw=total_up,
            total_down_mw=total_down,
            sources=up.get(qse, NOTHING).sources + down.get(qse, NOTHING).sources,
        )
        for qse in sorted(up.keys() | down.keys())
    ]


def _regulate(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """Record every interval that has scans and is over, and the shares of the hour that is next."""
    for interval in book.periods(SystemScan):
        over = first_second(book.day, interval) + INTERVAL_SECONDS <= second_of(cutoff)
        if over and not book.get(RegulationSignal, interval):
            yield from _fix_shares(book, interval.whole_hour)
            if signal := interval_signal(book, rules, interval):
                yield signal
                yield from _integrate(book, interval)
    if cutoff.kind is Kind.DISPATCH:
        yield from _fix_shares(book, cutoff.period.whole_hour)


def _fix_shares(book: Book, hour: Period) -> Sequence[RegulationShare]:
    return () if book.during(RegulationShare, hour) else shares(book, hour)


def _integrate(book: Book, interval: Period) -> Iterator[Decision]:
    (signal,) = book.during(RegulationSignal, interval)
    up = _mwh(sum(kw for kw in signal.kw if kw and kw > 0) * signal.step)
    down = _mwh(sum(-kw for kw in signal.kw if kw and kw < 0) * signal.step)
    yield RegulationEnergy(
        period=interval,
        up_mwh=up,
        down_mwh=down,
        missing_seconds=signal.kw.count(None) * signal.step,
        sources=(signal.id,),
    )
    providers = book.during(RegulationShare, interval.whole_hour)
    ups = _parts(up, {share.qse: share.up_mw for share in providers})
    downs = _parts(down, {share.qse: share.down_mw for share in providers})
    for share in providers:
        yield QseRegulationEnergy(
            period=interval,
            qse=share.qse,
            up_mwh=ups[share.qse],
            down_mwh=downs[share.qse],
            sources=(signal.id, share.id),
        )


def _mwh(kilowatt_seconds: int) -> Decimal:
    return rounded(Fraction(kilowatt_seconds, 1000 * HOUR_SECONDS), _WATT_HOURS)


def _parts(mwh: Decimal, weights: dict[str, Decimal]) -> dict[str, Decimal]:
    if not any(weights.values()):
        return dict.fromkeys(weights, rounded(ZERO, _WATT_HOURS))
    return apportion(mwh, weights, _WATT_HOURS)


REGULATION = Duty(_regulate, at=(Kind.DISPATCH, Kind.CLOSE), turn=0)
