"""Merit order (6.6.3.1(5))."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from opday_events.capacity import CapacityBid
from opday_projections.engine.arithmetic import KILOWATTS, apportion


class Block(NamedTuple):
    """Some MW of a bid."""

    bid: CapacityBid
    mw: Decimal


def accept(offered: Iterable[Block], required_mw: Decimal) -> list[Block]:
    """Take the cheapest MW until the requirement is met, cheapest first in the result.

    The marginal block is taken in part, and blocks at the marginal price share pro rata.
    """
    accepted: list[Block] = []
    stack = sorted(offered, key=lambda block: block.bid.price)
    for _, group in groupby(stack, key=lambda block: block.bid.price):
        tied = {(block.bid.qse, block.bid.bid): block for block in group if block.mw}
        taken = min(required_mw, sum(block.mw for block in tied.values()))
        if taken > 0:
            shares = apportion(taken, {name: block.mw for name, block in tied.items()}, KILOWATTS)
            accepted += [Block(tied[name].bid, mw) for name, mw in shares.items() if mw]
            required_mw -= taken
    return accepted
