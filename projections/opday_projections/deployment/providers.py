"""Who provides a capacity service in an hour, and how a deployment is shared among them."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from opday_events import Period
from opday_events.capacity import NO_MW, Award, Obligation
from opday_events.nodal.commitments import RucCommitment
from opday_events.services import CapacityService
from opday_events.shortfalls import EmergencyAward, Forfeit
from opday_projections.engine.arithmetic import KILOWATTS, apportion
from opday_projections.engine.book import Book
from opday_projections.queries.held_capacity import held_mw

K = TypeVar("K", bound=Any)


class Provision(NamedTuple):
    """The MW that a QSE stands ready to deliver, and the events that say so."""

    mw: Decimal
    sources: tuple[str, ...]


NOTHING = Provision(NO_MW, ())


def provided(book: Book, hour: Period, service: CapacityService) -> dict[str, Provision]:
    """What each QSE is bound to provide, with the decisions that bind it."""
    sources: dict[str, list[str]] = defaultdict(list)
    decided: tuple[Obligation | Award | EmergencyAward | Forfeit, ...] = (
        *(each for each in book.during(Obligation, hour) if each.self_arranged_mw > 0),
        *book.during(Award, hour),
        *book.during(EmergencyAward, hour),
        *book.during(Forfeit, hour),
    )
    for decision in decided:
        if decision.service is service:
            sources[decision.qse].append(decision.id)
    for ordered in book.during(RucCommitment, hour):
        if service in (ordered.services_mw or {}):
            sources[ordered.qse].append(ordered.id)
    held = held_mw(book, hour, service)
    return {qse: Provision(mw, tuple(sources[qse])) for qse, mw in held.items()}


def total_mw(provisions: Mapping[str, Provision]) -> Decimal:
    """What they come to."""
    return sum((provision.mw for provision in provisions.values()), NO_MW)


def proportion(mw: Decimal, offers: Mapping[K, Decimal], least: Decimal) -> dict[K, Decimal]:
    """Share MW pro rata, up to what is offered. A share under `least` goes to the others (6.7)."""
    left = {key: offer for key, offer in offers.items() if offer > 0}
    while left and mw > 0:
        shares = apportion(min(mw, sum(left.values())), left, KILOWATTS)
        if min(shares.values()) >= least:
            return {key: share for key, share in shares.items() if share}
        del left[min(sorted(left, reverse=True), key=left.__getitem__)]
    return {}
