"""Records what the next day's settlement needs of this one."""

from collections.abc import Iterator
from operator import attrgetter

from opday_events import Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import hours, seconds_in
from opday_events.nodal.commitments import RucCommitment, RucDecommitment
from opday_events.nodal.evening import ClosingEvening, Evening, LastBasePoint
from opday_events.nodal.real_time import BasePointKind, BasePoints, StatusChange
from opday_events.nodal.snapshots import ADJUSTED, DRUC, process_for
from opday_events.reserves import ForcedOutage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.base_points import base_points
from opday_projections.queries.nodal.committed import bought_back
from opday_projections.queries.nodal.costs import latest_fuel_prices
from opday_projections.queries.nodal.evening import ACROSS_MIDNIGHT, evening_before
from opday_projections.queries.nodal.exempt_statuses import exempt_statuses
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import is_self_committed, plans_at
from opday_projections.settlement.nodal.ruc.shortfalls import NOTICE

_BEFORE_DRUC = process_for(Period(16))
"""The day's last snapshot before the next day's DRUC, at 14:30."""
_IN_TURN = attrgetter("resource", "second")


def _record(book: Book, rules: Rules, _: Cutoff) -> Iterator[ClosingEvening]:
    if not rules.has(ACROSS_MIDNIGHT):
        return
    end, last = seconds_in(book.day), hours(book.day)[-1]
    gas, oil = latest_fuel_prices(book)
    statuses = {e.resource: e.status for e in sorted(book.all(StatusChange), key=_IN_TURN)}
    outages = {e.resource: end - e.second for e in sorted(book.all(ForcedOutage), key=_IN_TURN)}
    evening = Evening(
        fuel_price=gas,
        oil_price=oil,
        base_points=dict(sorted(_last_base_points(book))),
        exempt_statuses={r: each for r, each in statuses.items() if each in exempt_statuses(rules)},
        outages={name: seconds for name, seconds in outages.items() if seconds <= NOTICE},
        decommitted=tuple(each.resource for each in book.during(RucDecommitment, last)),
        bought_back=tuple(sorted(name for name, hour in bought_back(book, rules) if hour == last)),
        self_committed=_self_committed(book, rules, last),
    )
    if evening != Evening():
        yield ClosingEvening(evening=evening)


def _last_base_points(book: Book) -> Iterator[tuple[str, LastBasePoint]]:
    """An emergency may outlast a whole day, and its last ordinary base point is then handed on."""
    owners = {each.resource: each.qse for each in book.all(BasePoints)}
    earlier = {name: each.sced_mw for name, each in evening_before(book).base_points.items()}
    for name, points in base_points(book).items():
        ordinary = (each.mw for each in reversed(points) if each.kind is BasePointKind.SCED)
        last = LastBasePoint(
            qse=owners[name],
            seconds=seconds_in(book.day) - points[-1].second,
            mw=points[-1].mw,
            kind=points[-1].kind,
            limit_mw=points[-1].limit_mw,
            sced_mw=next(ordinary, earlier.get(name)),
        )
        yield name, last


def _self_committed(book: Book, rules: Rules, last: Period) -> dict[str, str]:
    def planned(snapshot: str) -> set[str]:
        plans = plans_at(book, last, snapshot).items()
        return {name for name, p in plans if is_self_committed(p, parameters_of(book, name), rules)}

    ordered = {each.resource for each in book.during(RucCommitment, last)}
    ordered |= {each.resource for each in book.during(RucDecommitment, last)}
    early, first_hourly = planned(_BEFORE_DRUC), process_for(Period(1))
    return {
        name: DRUC if name in early else first_hourly
        for name in sorted(planned(ADJUSTED) - ordered)
    }


RECORDING = Duty(_record, at=(Kind.SETTLEMENT,), turn=12)
