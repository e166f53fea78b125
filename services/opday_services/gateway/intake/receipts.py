"""What has become of a fact."""

from collections import ChainMap
from datetime import date, datetime
from enum import StrEnum
from functools import lru_cache

import msgspec

from opday_events import Fact
from opday_events.balancing import BlockBid, EnergyBid
from opday_events.capacity import CapacityBid
from opday_events.cutoffs import DECIDERS, Cutoff, Kind
from opday_events.records import lanes
from opday_events.replacement import ReplacementBid, ReplacementWithdrawal
from opday_events.topics import AUDIT_TOPICS
from opday_projections.deployment.zonal.balancing.bids import blocks, curves
from opday_projections.engine.book import Book
from opday_projections.engine.fold.reading import late
from opday_projections.engine.processor import Refusal
from opday_projections.procurement.bids import is_open
from opday_services.driving.calls import is_adjustment_market, request_of
from opday_services.driving.timetable import regular_cutoffs
from opday_services.gateway.intake.day import IntakeDay


class Status(StrEnum):
    """`accepted` means that the fact counted at its deadline: a bid was in the auction."""

    PENDING = "pending"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    SUPERSEDED = "superseded"
    WITHDRAWN = "withdrawn"


class Receipt(msgspec.Struct, frozen=True, omit_defaults=True):
    """A fact that is in the log. A rejected one has the `rule` that it broke, and the `reason`."""

    id: str
    day: date
    type: str
    status: Status
    received: datetime | None = None
    repeat: bool = False
    """Whether this request found it there already."""
    rule: str = ""
    section: str = ""
    reason: str = ""


def receipt_for(held: IntakeDay, fact: Fact) -> Receipt:
    """How a fact that is in a day's book now stands."""
    head = fact.id, fact.day, fact.type_name()
    if refusal := _refusal(held, fact):
        return Receipt(*head, Status.REJECTED, fact.received, False, *refusal)
    book = held.view.book
    if book.get(type(fact), *fact.identity) is not fact:
        return Receipt(*head, Status.SUPERSEDED, fact.received)
    if not _is_decided(held, fact):
        return Receipt(*head, Status.PENDING, fact.received)
    return Receipt(
        *head, Status.WITHDRAWN if _is_withdrawn(book, fact) else Status.ACCEPTED, fact.received
    )


def _refusal(held: IntakeDay, fact: Fact) -> Refusal | None:
    """Lateness is known from the log before any processor has said so."""
    view = held.view
    if view.book.is_rejected(fact):
        if said := held.rejection_of(fact):
            return Refusal(said.rule, said.section, said.reason)
        return late(fact, next((n for n in fact.deadlines() if n in view.cutoffs), Kind.CLOSE))
    opening = view.cutoffs.get(Kind.OPEN)
    if opening and opening.live and fact.received and not fact.revisable:
        timed = ChainMap(_times_called_for(fact), _times_due(fact.day))
        for name in (*fact.deadlines(), Kind.CLOSE):
            due = view.cutoffs.get(name)
            if name in timed and fact.received >= timed[name] and (due is None or due.live):
                return late(fact, name)
    return None


@lru_cache(maxsize=16)
def _times_due(day: date) -> dict[str, datetime]:
    return {cutoff.name: cutoff.at for cutoff in regular_cutoffs(day)}


def _times_called_for(fact: Fact) -> dict[str, datetime]:
    """These are held at a fixed time for whoever asks, so it cannot matter who else has asked."""
    held = (each for each in fact.calls_for() if each.kind in (Kind.REPLACEMENT, Kind.COMMITMENT))
    return {cutoff.name: cutoff.at for cutoff in held if not is_adjustment_market(cutoff)}


def _is_decided(held: IntakeDay, fact: Fact) -> bool:
    """By the first cutoff that acts on it; failing that, or if it is revisable, by the next run."""
    known = held.view.cutoffs
    after = [known[name] for name in held.cutoffs_after(fact) if name in known]
    if not after:
        return False
    acting = set() if fact.revisable else {*fact.deadlines()} or {c.name for c in fact.calls_for()}
    if asked := request_of(fact):  # it may have shared another's cutoff
        acting |= {each.name for each in after if each.kind is Kind.REQUEST and each.at >= asked.at}
    deciding = (each for each in after if each.name in acting or each.kind is Kind.SETTLEMENT)
    return (first := next(deciding, None)) is not None and _is_complete(held, fact, first)


def _is_complete(held: IntakeDay, fact: Fact, cutoff: Cutoff) -> bool:
    """A completion in an audit topic comes after every rejection in that topic."""
    owner = fact.topic.owner
    topics = [owner.audit_topic] if owner in DECIDERS[cutoff.kind] else AUDIT_TOPICS
    return held.view.is_complete(cutoff, lanes(topics, held.partitions))


def _is_withdrawn(book: Book, fact: Fact) -> bool:
    match fact:
        case CapacityBid():
            return not is_open(book, fact, fact.market)
        case EnergyBid():
            return not any(fact in curve.steps for curve in curves(book, fact.period))
        case BlockBid():
            return fact not in blocks(book, fact.period)
        case ReplacementBid():
            taken = book.get(ReplacementWithdrawal, *_withdrawal_identity(fact))
            return taken is not None and book.follows(taken, fact)
    return False


def _withdrawal_identity(bid: ReplacementBid) -> list[object]:
    return [getattr(bid, field) for field in ReplacementWithdrawal.identified_by]
