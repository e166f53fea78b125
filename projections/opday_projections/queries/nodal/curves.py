"""Prices along a resource's output."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from opday_events.nodal.offers import EnergyOfferCurve
from opday_projections.engine.arithmetic import Exact

Point = tuple[Fraction, Fraction]


@dataclass(frozen=True)
class Curve:
    """Straight lines between points of MW and $/MWh, and level beyond the first and the last."""

    points: tuple[Point, ...]

    @classmethod
    def of(cls, offer: EnergyOfferCurve) -> "Curve":
        """A QSE's offer."""
        pairs = zip(offer.mw, offer.prices, strict=True)
        return cls(tuple((Fraction(mw), Fraction(price)) for mw, price in pairs))

    def price_at(self, mw: Exact) -> Fraction:
        """The price at one level of output."""
        level = Fraction(mw)
        if level <= self.points[0][0]:
            return self.points[0][1]
        for (left, low), (right, high) in pairwise(self.points):
            if level <= right:
                return low + (high - low) * (level - left) / (right - left)
        return self.points[-1][1]

    def mean_price(self, low_mw: Exact, high_mw: Exact) -> Fraction:
        """The mean price of the output between two levels, or the price there if they meet."""
        low, high = sorted((Fraction(low_mw), Fraction(high_mw)))
        if low == high or len(self.points) == 1:
            return self.price_at(low)
        levels = [low, *(mw for mw, _ in self.points if low < mw < high), high]
        areas = ((b - a) * self.price_at((a + b) / 2) for a, b in pairwise(levels))
        return sum(areas, Fraction(0)) / (high - low)

    def capped(self, cap: "Curve") -> "Curve":
        """The lower of two curves at every level."""
        levels = sorted({mw for mw, _ in (*self.points, *cap.points)})
        gaps = [(mw, self.price_at(mw) - cap.price_at(mw)) for mw in levels]
        levels += [
            left + (right - left) * before / (before - after)
            for (left, before), (right, after) in pairwise(gaps)
            if before * after < 0
        ]
        return Curve(tuple((mw, min(self.price_at(mw), cap.price_at(mw))) for mw in sorted(levels)))
