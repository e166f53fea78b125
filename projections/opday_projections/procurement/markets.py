"""Clears a market: each hour's services in turn (6.6.3.1(2))."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.capacity import CapacityPrice, Plan
from opday_events.capacity_postings import PriceSubstitution
from opday_events.cutoffs import Cutoff, Kind
from opday_events.services import CapacityService
from opday_events.shortfalls import Default
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement.auction import auction, is_called
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.price_review import reviewed


def _clear(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    named = {*book.periods(Plan), *book.periods(Default), *book.periods(PriceSubstitution)}
    for hour in sorted(named):
        prices = {}
        for service in CapacityService:
            lot = Lot(hour, service, cutoff.label)
            if is_called(book, lot) and book.get(CapacityPrice, *lot) is None:  # not co-optimised
                prices[service] = yield from auction(book, rules, lot)
        yield from reviewed(book, rules, hour, cutoff.label, prices)


CLEARING = Duty(_clear, at=(Kind.MARKET,))
