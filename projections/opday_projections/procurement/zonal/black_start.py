"""The yearly procurement of Black Start Service (6.5.8(3))."""

from collections.abc import Iterator, Mapping
from datetime import date
from functools import partial

from opday_events import Decision, Topic
from opday_events.black_start import (
    AwardedAgreement,
    BlackStartAgreements,
    BlackStartAward,
    BlackStartBid,
    BlackStartRequirement,
    BlackStartResult,
)
from opday_events.contracts import RmrContract
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.resources import Resource, ResourceKind
from opday_events.topics import Stage
from opday_events.validation import LAST_DAY
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, latest_day
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import cannot_black_start, unregistered
from opday_projections.queries.signs import NO_NEGATIVE_COSTS, negative_cost
from opday_projections.rulebook.earlier_days import READ_AFRESH


def _screen(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    if rules.has(NO_NEGATIVE_COSTS):
        yield from screen(Stage.PROCUREMENT, partial(book.all, BlackStartBid), negative_cost)


def _procure(book: Book, _: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    requirements = book.all(BlackStartRequirement)
    has_next_year = book.day.year < LAST_DAY.year
    if cutoff.label != DAY_AHEAD or not requirements or not has_next_year:
        return
    yield from screen(Stage.PROCUREMENT, partial(_bids, book), partial(_check, book))
    # Zones come first, because their units also count toward the system's number.
    for requirement in sorted(requirements, key=lambda each: not each.zone):
        yield from _meet(book, requirement)


def _bids(book: Book) -> list[BlackStartBid]:
    year = book.day.year + 1
    return [bid for bid in book.all(BlackStartBid) if bid.year == year]


def _check(book: Book, bid: BlackStartBid) -> Refusal | None:
    name, due = bid.resource, date(bid.year - 1, 10, 1)
    if refusal := unregistered(book, bid.qse):
        return refusal
    if bid.submitted > due:
        return Refusal("after-deadline", "6.5.8(3)", f"bids for {bid.year} were due by {due}")
    resource = book.get(Resource, name)
    if resource is None or resource.qse != bid.qse:
        reason = f"{name} is not a registered resource of {bid.qse}"
        return Refusal("unknown-resource", "6.5.8(3)", reason)
    if resource.kind is not ResourceKind.GENERATOR:
        return Refusal("cannot-self-start", "6.1.8", f"{name} is not a controllable generator")
    contract = book.get(RmrContract, name)
    if contract and contract.since.year <= bid.year and contract.stands_on(date(bid.year, 1, 1)):
        return Refusal("rmr-unit", "6.5.9(11)", f"{name} is under an RMR Agreement in {bid.year}")
    return cannot_black_start(book, bid.qse, name)


def _meet(book: Book, requirement: BlackStartRequirement) -> Iterator[Decision]:
    """Take the cheapest units that fit. Of equal bids, the larger unit goes first."""
    year = book.day.year + 1
    fitting = {
        unit.resource: unit
        for unit in book.all(Resource)
        if requirement.zone in ("", unit.zone) and unit.high_mw >= (requirement.minimum_mw or 0)
    }
    held = {each.resource for each in _agreements(book) if each.year == year} & fitting.keys()
    bids = [bid for bid in _bids(book) if bid.resource in fitting.keys() - held]
    bids.sort(key=lambda bid: (bid.price, -fitting[bid.resource].high_mw))
    accepted = bids[: max(requirement.units - len(held), 0)]
    for bid in accepted:
        zone = fitting[bid.resource].zone
        yield BlackStartAward(
            year=year, qse=bid.qse, resource=bid.resource, zone=zone, sources=(bid.id,)
        )
    yield BlackStartResult(
        year=year,
        zone=requirement.zone,
        required_units=requirement.units,
        units=len(held) + len(accepted),
        sources=(requirement.id,),
    )


def _agreements(book: Book) -> Iterator[AwardedAgreement]:
    """Those that a day was brought, and those that it made."""
    if carried := book.get(BlackStartAgreements):
        yield from carried.agreements
    for award in book.all(BlackStartAward):
        bid = book.find(award.sources[0])
        assert isinstance(bid, BlackStartBid), "an award cites its bid"
        yield AwardedAgreement(award.year, award.qse, award.resource, bid.price)


def _gather(day: date, sources: Mapping[date, Book]) -> BlackStartAgreements:
    made = (each for source in sources.values() for each in _agreements(source))
    return BlackStartAgreements(day=day, agreements=tuple(a for a in made if a.year >= day.year))


SCREENING = Duty(_screen, at=(Kind.REPLACEMENT, Kind.SETTLEMENT), turn=9)
BLACK_START = Duty(_procure, at=(Kind.REPLACEMENT,), turn=10)
AGREEMENTS = Carrier(
    kind=BlackStartAgreements,
    before=Kind.OPEN,
    sources=latest_day,
    topics=(Topic.CARRY_INS, Topic.CAPACITY_BIDS, Topic.AWARDS),
    gather=_gather,
    renewed=READ_AFRESH,
    reads=(BlackStartAgreements, BlackStartBid, BlackStartAward),
)
