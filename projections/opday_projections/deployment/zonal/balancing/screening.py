"""The checks that a bid must pass to enter the stack, each with its own refusal."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import pairwise

from opday_events import Decision, Period
from opday_events.balancing import BlockBid, EnergyBid, Premium
from opday_events.cutoffs import Cutoff, Kind
from opday_events.resources import Resource, ResourceKind
from opday_events.services import Direction
from opday_events.topics import Stage
from opday_projections.deployment.zonal.balancing.bids import Curve, block_holder, blocks, curves
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, rejection, screen
from opday_projections.engine.rules import Rules
from opday_projections.queries.qualification import unqualified, unregistered
from opday_projections.queries.rmr_agreements import rmr_agreement
from opday_projections.rulebook.zonal.balancing import (
    ENERGY_BID_CAP,
    LARGEST_LOAD_BLOCK,
    MINIMUM_ENERGY_BID,
    PIP112,
    PIP210,
)


def _screen(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    hour, stage = cutoff.period, Stage.DEPLOYMENT
    yield from screen(stage, partial(blocks, book, hour), partial(check_block, book, rules))
    premiums = partial(book.during, Premium, hour)
    yield from screen(stage, premiums, partial(check_premium, book, rules))
    while True:
        yield from screen(stage, partial(_steps, book, hour), partial(check_step, book, rules))
        crooked = [curve for curve in curves(book, hour) if not _is_monotonic(curve)]
        if not crooked:
            return
        for curve in crooked:
            yield from _refuse_curve(curve)


def _steps(book: Book, hour: Period) -> list[EnergyBid]:
    return [step for curve in curves(book, hour) for step in curve.steps]


def _is_monotonic(curve: Curve) -> bool:
    return all(curve.sign * (b.price - a.price) >= 0 for a, b in pairwise(curve.steps))


def _refuse_curve(curve: Curve) -> Iterator[Decision]:
    """A curve is refused whole; but its revised steps go first, as the old curve may be sound."""
    direction = curve.steps[0].direction
    wrong_way = "fall" if direction is Direction.UP else "rise"
    reason = f"the prices of the {direction} curve in {curve.holder.zone} {wrong_way} with its MW"
    for step in [step for step in curve.steps if step.supersedes] or curve.steps:
        yield rejection(Stage.DEPLOYMENT, step, Refusal("not-monotonic", "6.5.2(1)", reason))


def check_step(book: Book, rules: Rules, step: EnergyBid) -> Refusal | None:
    """The first rule that one step of a curve breaks by itself."""
    return (
        unqualified(book, step.qse, "BES")
        or _too_small(rules, step.mw)
        or _beyond_cap(rules, step.price)
        or (_check_rmr(book, step) if step.resource else None)
    )


def _check_rmr(book: Book, step: EnergyBid) -> Refusal | None:
    contract = rmr_agreement(book, step.resource)
    if contract is None or (contract.qse, contract.zone) != (step.qse, step.zone):
        reason = f"{step.resource} is not an RMR unit of {step.qse} in {step.zone}"
        return Refusal("not-an-rmr-unit", "6.5.9(7)", reason)
    if step.direction is Direction.DOWN:
        return _only_up(step.resource)
    return None


def _only_up(resource: str) -> Refusal:
    return Refusal("rmr-down-bid", "6.5.9(11)", f"the RMR unit {resource} may only bid Up")


def check_block(book: Book, rules: Rules, block: BlockBid) -> Refusal | None:
    """The first rule that a block bid breaks."""
    if not block.resource and not rules.on(PIP112):
        return Refusal("no-such-service", "6.5.2(1)", "Balancing Up Load needs the switch pip112")
    return (
        unqualified(book, block.qse, block_holder(block).service)
        or _too_small(rules, block.mw)
        or _beyond_cap(rules, block.price)
        or (_check_load_block(book, rules, block) if block.resource else None)
    )


def _check_load_block(book: Book, rules: Rules, block: BlockBid) -> Refusal | None:
    section, load = "6.7.1.1(11)", book.get(Resource, block.resource)
    if not rules.on(PIP210):
        return Refusal("no-block-bids", section, "a load's block bid needs the switch pip210")
    if not load or (load.kind, load.qse, load.zone) != (ResourceKind.LOAD, block.qse, block.zone):
        reason = f"{block.resource} is not a load resource of {block.qse} in {block.zone}"
        return Refusal("not-a-load-resource", section, reason)
    if block.mw > (largest := rules[LARGEST_LOAD_BLOCK]):
        return Refusal("block-too-large", section, f"a block of {block.mw} MW is over {largest} MW")
    return None


def check_premium(book: Book, rules: Rules, premium: Premium) -> Refusal | None:
    """The first rule that a premium breaks."""
    resource = book.get(Resource, premium.resource)
    if resource is None or resource.qse != premium.qse:
        reason = f"{premium.resource} is not a resource of {premium.qse}"
        return Refusal("unknown-resource", "6.7.1.2(5)", reason)
    if premium.direction is Direction.DOWN and rmr_agreement(book, premium.resource):
        return _only_up(premium.resource)
    return unregistered(book, premium.qse) or _beyond_cap(rules, premium.price)


def _too_small(rules: Rules, mw: Decimal) -> Refusal | None:
    if mw < (minimum := rules[MINIMUM_ENERGY_BID]):
        reason = f"an energy bid offers {mw} MW, under the minimum of {minimum} MW"
        return Refusal("below-minimum", "6.5.2(21)", reason)
    return None


def _beyond_cap(rules: Rules, price: Decimal) -> Refusal | None:
    if abs(price) > (cap := rules[ENERGY_BID_CAP]):
        return Refusal("beyond-cap", "6.5.2(1)", f"{price} $/MWh is beyond the cap of {cap}")
    return None


SCREENING = Duty(_screen, at=(Kind.ADJUSTMENT,), turn=10)
