"""`python -m tests.faults.planted ...` is `opday ...` with a bug in the rules of procurement."""

from opday_events.capacity import CapacityBid
from opday_events.cutoffs import Kind
from opday_events.topics import Stage
from opday_projections.processors import PROCESSORS
from opday_services.cli import main

POISON = "poison"


def failing(stage, kind, is_poisoned):
    """A processor that raises at a kind of cutoff, for as long as its book is poisoned."""

    class Failing(PROCESSORS[stage]):
        def decide(self, cutoff):
            if cutoff.kind is kind and is_poisoned(self.book):
                raise ZeroDivisionError("a planted bug")
            return super().decide(cutoff)

    return Failing


def has_the_bid(book):
    return any(bid.bid == POISON for bid in book.all(CapacityBid))


if __name__ == "__main__":
    PROCESSORS[Stage.PROCUREMENT] = failing(Stage.PROCUREMENT, Kind.MARKET, has_the_bid)
    main()
