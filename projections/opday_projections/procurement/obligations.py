"""Each QSE's share of the plan (6.3.1(1)), and what it arranges for itself and others (6.6.1)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from opday_events.capacity import NO_MW, Obligation, Plan, Provision, SelfArrangement
from opday_projections.engine.arithmetic import KILOWATTS, apportion
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.load_limit import countable
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.shares import shares


class Allocation(NamedTuple):
    """A QSE's MW of one row of the plan, its LSEs' parts of them, and the source of its share."""

    mw: Decimal = NO_MW
    by_lse: dict[str, Decimal] | None = None
    source: str = ""


def allocations(book: Book, rules: Rules, plan: Plan) -> dict[str, Allocation]:
    """Share out one row of the plan. Every market of an hour uses the same shares (6.6.3.2)."""
    weights, sources = shares(book, rules, plan.period, plan.service)
    parts: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for (qse, lse), mw in (apportion(plan.mw, weights, KILOWATTS) if weights else {}).items():
        parts[qse][lse] = mw
    return {
        qse: Allocation(
            sum(own.values(), NO_MW),
            {lse: mw for lse, mw in own.items() if lse} or None,
            sources[qse],
        )
        for qse, own in parts.items()
    }


def obligations(book: Book, rules: Rules, plan: Plan) -> Iterator[Obligation]:
    """Self-arranged MW count only up to the obligation, with what was taken on for others."""
    lot, allocated = Lot.of(plan), allocations(book, rules, plan)
    arranged = {row.qse: row for row in lot.facts(book, SelfArrangement)}
    provisions = lot.facts(book, Provision)
    moved = _moved(provisions, allocated)
    for qse in sorted(allocated.keys() | arranged.keys() | moved.keys()):
        mw, by_lse, source = allocated.get(qse, Allocation())
        own, for_others = arranged.get(qse), moved.get(qse, NO_MW)
        counted = min(own.mw, countable(book, rules, own, mw + for_others)) if own else NO_MW
        agreed = (row.id for row in provisions if qse in (row.qse, row.for_qse))
        yield Obligation(
            **lot._asdict(),
            qse=qse,
            mw=mw,
            self_arranged_mw=counted,
            for_others_mw=for_others,
            excess_mw=own.mw - counted if own else NO_MW,
            by_lse=by_lse,
            sources=tuple(filter(None, (plan.id, source, own.id if own else "", *agreed))),
        )


def _moved(provisions: list[Provision], allocated: Mapping[str, Allocation]) -> dict[str, Decimal]:
    """The MW that each QSE takes on or is relieved of. None is relieved of more than its share."""
    offers: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for row in provisions:
        if row.mw:
            offers[row.for_qse][row.qse] = row.mw
    moved: dict[str, Decimal] = defaultdict(lambda: NO_MW)
    for relieved, providers in offers.items():
        mw = min(sum(providers.values(), NO_MW), allocated.get(relieved, Allocation()).mw)
        moved[relieved] -= mw
        for provider, part in apportion(mw, providers, KILOWATTS).items():
            moved[provider] += part
    return moved
