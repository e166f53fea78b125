"""A replacement market: finds the hours of need, and then clears each hour."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.replacement import Cause, OutOfMeritCapacityCall, ReplacementBid, ReplacementCall
from opday_events.resources import Resource
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement.zonal.replacement import causes, postings, screening, units
from opday_projections.procurement.zonal.replacement.awards import Draft, awards
from opday_projections.procurement.zonal.replacement.causes import Taking
from opday_projections.procurement.zonal.replacement.clearing import clear, violations
from opday_projections.procurement.zonal.replacement.offers import (
    Offer,
    offers,
)
from opday_projections.procurement.zonal.replacement.system import schedules, system
from opday_projections.queries.zonal.replacement_bids import PricedBid, open_bids, run_length
from opday_projections.rulebook.zonal.replacement import MARKET_SOLUTION_BIDDERS


class _Market:
    def __init__(self, book: Book, rules: Rules, name: str, hours: Collection[Period]) -> None:
        self._book, self._rules, self._name = book, rules, name
        calls = book.all(OutOfMeritCapacityCall)
        self._calls = [call for call in calls if call.market == name and call.mw]
        self._systems = {hour: system(book, hour, name, self._committed(hour)) for hour in hours}
        self._needed = {hour for hour in hours if violations(self._systems[hour])}
        called = {call.period for call in self._calls}
        self._bids = {hour: open_bids(book, hour, name) for hour in sorted({*hours, *called})}

    def decisions(self) -> Iterator[Decision]:
        for hour in self._bids:
            if hour in self._systems:
                yield from self._clear(hour)
            else:
                drafts = list(self._called(hour))
                yield from awards(self._book, hour, self._name, drafts, self._priced(hour))

    def _clear(self, hour: Period) -> Iterator[Decision]:
        book, name, found, bids = self._book, self._name, self._systems[hour], self._priced(hour)
        priced = {resource: (each.bid, each.price) for resource, each in bids.items()}
        offered = list(offers(book, hour, priced, self._committed(hour)))
        if hour not in self._needed:
            offered = []
        clearing = clear(found, offered)
        bidders = self._rules[MARKET_SOLUTION_BIDDERS]
        unsolved = causes.without_market_solution(found, offered, bidders) if offered else set()
        unsolved |= clearing.unresolved_mw.keys()
        drafts = list(self._called(hour))
        for taking in causes.takings(found, clearing, unsolved):
            own = bids.get(taking.offer.resource)
            hours = own.hours if own else run_length(book.day, hour, self._needed)
            drafts.append(Draft(taking, hours))
        made: list[str] = []
        for award in awards(book, hour, name, drafts, bids):
            made += award.sources
            yield award
        taken = [draft.taking for draft in drafts]
        sources = (*found.sources, *dict.fromkeys(made))
        yield from postings.zone_prices(hour, name, clearing, taken, sources)
        yield from postings.constraints(hour, name, clearing, taken, unsolved)
        if any(map(postings.at_the_mcpc, taken)):
            yield from postings.snapshots(hour, name, schedules(book, hour, name))

    def _priced(self, hour: Period) -> dict[str, PricedBid]:
        """A start is spread over the unbroken hours of need for which the resource bid (3)."""
        needed = self._needed if hour in self._needed else {call.period for call in self._calls}
        priced = {}
        for resource, bid in self._bids[hour].items():
            own = {each for each in needed if resource in self._bids[each]}
            priced[resource] = PricedBid(bid, run_length(self._book.day, hour, own))
        return priced

    def _committed(self, hour: Period) -> dict[str, Decimal]:
        committed = units.committed_mw(self._book, hour)
        for call in self._calls:
            if call.period == hour:
                committed[call.resource] += call.mw
        return committed

    def _called(self, hour: Period) -> Iterator[Draft]:
        for call in self._calls:
            if call.period == hour and (unit := self._book.get(Resource, call.resource)):
                offer = Offer(unit.qse, unit.resource, unit.zone, call.mw, None)
                own = {each.period for each in self._calls if each.resource == call.resource}
                taking = Taking(offer, call.mw, Cause.OPERATOR, "", in_merit=False)
                yield Draft(taking, run_length(self._book.day, hour, own), (call.id,))


def _hours(book: Book, market: str) -> set[Period]:
    """The hours in the operator's notice, or with no notice those for which bids came."""
    noticed = {call.period for call in book.all(ReplacementCall) if call.market == market}
    return noticed or {bid.period for bid in book.all(ReplacementBid) if bid.market == market}


def _buy(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    yield from screening.rejections(book, rules, cutoff.label)
    yield from _Market(book, rules, cutoff.label, _hours(book, cutoff.label)).decisions()


REPLACEMENT = Duty(_buy, at=(Kind.REPLACEMENT,))
