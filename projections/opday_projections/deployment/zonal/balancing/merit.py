"""Merit order in one stack: the whole system's, or a congested zone's (6.5.2(3), (8) to (12))."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from opday_projections.deployment.zonal.balancing.offers import DOWN, UP, Holder, Offer, Take
from opday_projections.engine.arithmetic import apportion

level = itemgetter(0, 1)
"""An offer's price and direction, which tied offers have in common."""


class Selection(NamedTuple):
    """What to deploy. It stands only if no block had to be `skipped`."""

    takes: list[Take]
    skipped: list[Offer]


def select(stack: Sequence[Offer], net_kw: int, minimum_kw: int) -> Selection:
    """Deploy a net amount at least cost, from offers in order of `level`.

    Start with every Down offer deployed, and climb the stack, giving up Down offers and taking Up
    offers as they come. So Up and Down are deployed together only where their prices overlap.
    """
    if not stack:
        return Selection([], [])
    climb = net_kw + sum(offer.kw for offer in stack if offer.sign == DOWN)
    heights = [0, *accumulate(offer.kw for offer in stack)]
    margin = stack[bisect_left(heights, climb, 1, len(stack)) - 1]
    first = bisect_left(stack, level(margin), key=level)
    last = bisect_right(stack, level(margin), key=level)
    takes = [Take(offer, offer.kw) for offer in stack[:first] if offer.sign == UP]
    takes += [Take(offer, offer.kw) for offer in stack[last:] if offer.sign == DOWN]
    tied_kw = climb - heights[first] if margin.sign == UP else heights[last] - climb
    instructed = {take.offer.holder for take in takes}
    shared, skipped = _share(sorted(stack[first:last]), tied_kw, instructed, minimum_kw)
    return Selection(takes + shared, skipped)


def _share(
    tied: list[Offer], kw: int, instructed: Collection[Holder], minimum_kw: int
) -> Selection:
    """Blocks that fit go first, because only they cannot take what is left over."""
    takes, too_large = [], []
    for block in (offer for offer in tied if offer.block):
        if block.kw <= kw:
            takes.append(Take(block, block.kw))
            kw -= block.kw
        else:
            too_large.append(block)
    steps = [offer for offer in tied if not offer.block]
    if kw > sum(step.kw for step in steps) and too_large:
        return Selection([], too_large)
    return Selection(takes + _pro_rata(steps, kw, instructed, minimum_kw), [])


def _pro_rata(
    steps: list[Offer], kw: int, instructed: Collection[Holder], minimum_kw: int
) -> list[Take]:
    """A share too small to instruct goes to the others in its tie, the smallest first (6.7)."""
    while steps and kw > 0:
        sizes = dict(enumerate(step.kw for step in steps))
        shares = apportion(min(kw, sum(sizes.values())), sizes, 0)
        takes = [Take(steps[place], int(share)) for place, share in shares.items() if share]
        held: dict[Holder, int] = defaultdict(int)
        for offer, share in takes:
            held[offer.holder] += share
        small = [each for each in held if held[each] < minimum_kw and each not in instructed]
        if not small:
            return takes
        smallest = min(reversed(small), key=held.__getitem__)
        steps = [step for step in steps if step.holder != smallest]
    return []


def last_taken(stack: Sequence[Offer], takes: Sequence[Take], net_kw: int) -> Offer | None:
    """The offer that sets the MCPE without congestion (6.7.1.1(5), (10)).

    It is the dearest Up or the cheapest Down that is deployed. Where both are, it is the one taken
    in part, or failing that the one on the side of the need. With nothing deployed it is the
    highest Down.
    """
    if not takes:
        return max((offer for offer in stack if offer.sign == DOWN), default=None)
    side = next((offer.sign for offer, kw in takes if kw < offer.kw), UP if net_kw >= 0 else DOWN)
    taken = [offer for offer, _ in takes if offer.sign == side] or [offer for offer, _ in takes]
    return max(taken) if taken[0].sign == UP else min(taken)
