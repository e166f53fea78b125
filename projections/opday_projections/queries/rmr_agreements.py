"""The RMR Agreements that cover a day, for every processor alike (6.5.9)."""

from opday_events.contracts import RmrContract
from opday_projections.engine.book import Book


def rmr_agreement(book: Book, resource: str) -> RmrContract | None:
    """A unit's RMR Agreement, if one is in force."""
    contract = book.get(RmrContract, resource)
    return contract if contract and contract.is_in_force else None
