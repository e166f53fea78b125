"""A resource's constraints, written out a second time and apart from the model, to check it."""

from collections.abc import Iterator

from opday_events.clearing import ENERGY, Product
from opday_projections.clearing import Market, Resource

Terms = dict[tuple[str, str], float]
"""Coefficients, by block and product. `BASE_POINT` is the key of the base point."""
BASE_POINT = "", ENERGY


def constraints(resource: Resource, market: Market) -> Iterator[tuple[Terms, float]]:
    """Each sum, and the most that it may be. No product is off-line."""
    awards = [(block.name, product) for block in resource.blocks for product in block.prices]

    def of(*products: Product) -> Terms:
        return {award: 1.0 for award in awards if award[1] in products}

    for block in resource.blocks:
        yield {(block.name, product): 1.0 for product in block.prices}, float(block.mw)
    for limit in resource.limits:
        yield of(*limit.products), float(limit.mw)
    if resource.energy is None:
        return
    lsl, hsl, _, _, ldl, hdl = resource.energy
    assert ldl is not None
    assert hdl is not None
    up, down = of(*set(Product) - {Product.REGDN}), of(Product.REGDN)
    low, high = float(max(ldl, lsl)), float(min(hdl, hsl))
    if resource.storage:
        (soc, least, most), hours = map(float, resource.storage), float(market.hours)
        stored = {award: float(market.durations[Product(award[1])]) for award in (*up, *down)}
        yield {BASE_POINT: hours} | {award: stored[award] for award in up}, soc - least
        yield {BASE_POINT: -hours} | {award: stored[award] for award in down}, most - soc
        low, high = min(low, (soc - least) / hours), max(high, (soc - most) / hours)
    yield {BASE_POINT: 1.0} | up, float(hsl)
    yield {BASE_POINT: 1.0} | of(Product.REGUP), high
    yield {BASE_POINT: -1.0} | down, -low
