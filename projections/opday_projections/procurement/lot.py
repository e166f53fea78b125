"""What one auction is for."""

from typing import NamedTuple, TypeVar

from opday_events import Period
from opday_events.capacity import MarketFact
from opday_events.services import CapacityService
from opday_projections.engine.book import Book

F = TypeVar("F", bound=MarketFact)


class Lot(NamedTuple):
    """One service, for one hour, in one market. It is the identity of a plan row and of a price."""

    period: Period
    service: CapacityService
    market: str

    @classmethod
    def of(cls, fact: MarketFact) -> "Lot":
        """The lot that a fact was sent for."""
        return cls(fact.period, fact.service, fact.market)

    def facts(self, book: Book, kind: type[F]) -> list[F]:
        """The facts of a type that were sent for this lot."""
        rows = book.during(kind, self.period)
        return [row for row in rows if row.service is self.service and row.market == self.market]

    def __str__(self) -> str:
        return f"{self.service} for {self.period} in {self.market}"
