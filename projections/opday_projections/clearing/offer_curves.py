"""An energy offer curve, which is straight between its points, as the steps of a programme."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from opday_projections.clearing.market import Figure, Step

_NEAR = 10.0
_RISE = 0.02
_MOST_STEPS = 50


def steps_around(
    points: Sequence[tuple[Figure, Figure]], start: Figure, energy_price: Figure
) -> Iterator[Step]:
    """A curve of (MW, price), from `start` MW on. It is flat below its first point.

    Only the part near a known energy price can be marginal, so only that is cut finely: within $10,
    into steps of $0.02, but no more than 50 between two points. A step has its middle's price.
    """
    start, price = float(start), float(energy_price)
    curve = sorted((float(mw), float(own)) for mw, own in points)
    for (left, low), (right, high) in pairwise([(start, curve[0][1]), *curve]):
        if right <= max(left, start):
            continue
        if left < start:
            left, low = start, low + (high - low) * (start - left) / (right - left)
        if high <= low:
            yield Step(right - left, (low + high) / 2)
            continue
        for below, above in pairwise(_cuts(low, high, price)):
            if above > below:
                yield Step((right - left) * (above - below) / (high - low), (below + above) / 2)


def _cuts(low: float, high: float, price: float) -> list[float]:
    first, last = (min(max(each, low), high) for each in (price - _NEAR, price + _NEAR))
    count = min(ceil((last - first) / _RISE - 1e-9), _MOST_STEPS)
    return [low, *(first + (last - first) * each / count for each in range(count)), last, high]
