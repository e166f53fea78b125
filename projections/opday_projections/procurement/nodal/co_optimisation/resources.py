"""What a resource may be awarded in an hour, given its limits and whether it is committed.

ERCOT does not publish its programme. The rules marked as inferred were read from its results.
"""

from collections.abc import Collection, Sequence
from decimal import Decimal
from math import fsum

from opday_events.clearing import Product
from opday_events.nodal.co_optimisation import DayAheadResource, Technology
from opday_projections.clearing import Block, Energy, Limit, Resource
from opday_projections.clearing.market import DOWN, OFF_LINE, UP
from opday_projections.clearing.offer_curves import steps_around
from opday_projections.engine.arithmetic import ZERO

_ON_LINE = UP | DOWN


def resource_of(
    row: DayAheadResource, before: DayAheadResource | None, blocks: Sequence[Block]
) -> Resource:
    """A resource with the offers that it is eligible for. `before` is its hour before."""
    if row.technology is Technology.LOAD:
        consumption = Limit("range of consumption", _ON_LINE, row.hsl - row.lsl)
        return Resource(row.resource, None, blocks, [consumption])
    blocks = _for(blocks, _eligible(row, before))
    limits = [Limit("high sustained limit, off line", OFF_LINE, row.hsl)]
    if _has_a_curve(row) and _for(blocks, _ON_LINE):
        return Resource(row.resource, _energy(row, blocks), blocks, limits)
    limits.append(Limit("high sustained limit", _ON_LINE, row.hsl))
    if row.status == "ONTEST":  # inferred
        limits.append(Limit("on test", DOWN, 0))
    return Resource(row.resource, None, blocks, limits)


def _eligible(row: DayAheadResource, before: DayAheadResource | None) -> frozenset[Product]:
    """On-line products need a unit that is on, and off-line ones a unit that has been off.

    That one with no LSL can be on for nothing, and that a shutdown takes an hour, are inferred.
    """
    is_running, commits_itself = row.energy_mw > 0, row.minimum_energy is None
    is_on_call = row.status.startswith("ON") or row.technology is Technology.BATTERY
    is_on = is_running or commits_itself or (row.lsl == 0 and is_on_call)
    is_off = not is_running and not (before and before.energy_mw > 0)
    return (_ON_LINE if is_on else frozenset()) | (OFF_LINE if is_off else frozenset())


def _for(blocks: Sequence[Block], products: Collection[Product]) -> list[Block]:
    kept = ((each, {p: c for p, c in each.prices.items() if p in products}) for each in blocks)
    return [Block(block.name, block.mw, prices) for block, prices in kept if prices]


def _has_a_curve(row: DayAheadResource) -> bool:
    """Inferred: one with more than two points at 0 MW is a battery's placeholder."""
    return bool(row.curve_mw) and row.curve_mw.count(ZERO) <= 2


def _energy(row: DayAheadResource, blocks: Sequence[Block]) -> Energy:
    """Inferred: energy and the up products share the larger of the MW offered for either."""
    assert row.energy_price is not None
    end: Decimal = max(row.curve_mw)
    high = min(float(row.hsl), max(float(end), fsum(each.mw for each in _for(blocks, UP))))
    low = ZERO if row.minimum_energy is None else min(row.lsl, end)
    points = list(zip(row.curve_mw, row.curve_prices, strict=True))
    return Energy(low, high, list(steps_around(points, low, row.energy_price)), row.resource)
