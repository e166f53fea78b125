"""The Black Start agreements that cover a day, for deployment and settlement alike (6.5.8)."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events.black_start import BlackStartAgreements, BlackStartContract
from opday_projections.engine.book import Book


class Agreement(NamedTuple):
    """Who stands by, since when, for how many dollars an hour, and the id of its event."""

    qse: str
    since: date
    price: Decimal
    source: str


def agreements_in_force(book: Book) -> dict[str, Agreement]:
    """By resource: this year's awards, from 1 January, unless a contract says otherwise."""
    found = {}
    if carried := book.get(BlackStartAgreements):
        new_year = date(book.day.year, 1, 1)
        for award in carried.agreements:
            if award.year == new_year.year:
                found[award.resource] = Agreement(award.qse, new_year, award.price, carried.id)
    for each in book.all(BlackStartContract):
        if each.is_in_force:
            found[each.resource] = Agreement(each.qse, each.since, each.price, each.id)
    return found
