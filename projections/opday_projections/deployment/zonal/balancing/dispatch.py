"""An interval's balancing instructions and prices, ten minutes ahead (6.7.1.1)."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Decision, Period
from opday_events.balancing import BlockBid, EnergyBid, EnergyPrice, NeedForecast, StackPosition
from opday_events.congestion import CscFlow
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import Instruction
from opday_events.market_time import first_second
from opday_events.network import CscFactor
from opday_events.resources import Resource
from opday_events.schedules import Schedule
from opday_projections.deployment.zonal.balancing.clearing import Clearing, clear
from opday_projections.deployment.zonal.balancing.flows import flow_posting, scheduled_cscs
from opday_projections.deployment.zonal.balancing.need import Need, need
from opday_projections.deployment.zonal.balancing.offers import (
    DOWN,
    UP,
    Holder,
    Offer,
    injections,
    megawatts,
    net_by_holder,
)
from opday_projections.deployment.zonal.balancing.stack import Stack
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import PIP110, PIP138


def _dispatch(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    interval = cutoff.period
    needed = need(book, interval)
    if needed is None:
        return
    if rules.on(PIP138):
        for zone, kw in needed.zone_kw.items():
            yield NeedForecast(period=interval, zone=zone, mw=megawatts(kw), sources=needed.sources)
    stack = Stack(book, rules, interval)
    offers = stack.offers()
    clearing = clear(rules, offers, needed.zone_kw, scheduled_cscs(book, interval))
    yield from _instructions(book, rules, interval, stack, clearing)
    yield _position(interval, needed, stack, offers, clearing)
    added = injections(clearing.takes, needed.zone_kw)
    for csc, shadow_price in clearing.shadow_prices:
        yield flow_posting(book, interval, csc, csc.flow(added), shadow_price)
    flows = tuple(flow.id for flow in book.during(CscFlow, interval) if flow.shadow_price)
    sources = (clearing.marginal.source,) if clearing.marginal else flows
    for zone in sorted({*needed.zone_kw, *_zones(book, interval)}):
        yield EnergyPrice(period=interval, zone=zone, mcpe=clearing.mcpe(zone), sources=sources)


def instructed_ramp(rules: Rules, stack: Stack, holder: Holder, kw: int) -> Decimal | None:
    """The rate of the bid under `pip110`. Otherwise the ramp takes a fixed period (6.5.2(17))."""
    return stack.ramps.get((holder, UP if kw > 0 else DOWN)) if rules.on(PIP110) else None


def _instructions(
    book: Book, rules: Rules, interval: Period, stack: Stack, clearing: Clearing
) -> Iterator[Instruction]:
    sources: dict[Holder, list[str]] = defaultdict(list)
    for offer, _ in clearing.takes:
        sources[offer.holder].append(offer.source)
    for holder, kw in sorted(net_by_holder(clearing.takes).items()):
        if kw:
            yield Instruction(
                period=interval,
                second=first_second(book.day, interval),
                mw=megawatts(kw),
                ramp=instructed_ramp(rules, stack, holder, kw),
                reason="zonal congestion" if clearing.congested else "merit order",
                sources=tuple(sorted(sources[holder])),
                **holder._asdict(),
            )


def _position(
    interval: Period, needed: Need, stack: Stack, offers: list[Offer], clearing: Clearing
) -> StackPosition:
    need_kw = sum(needed.zone_kw.values())
    up_kw, down_kw = clearing.deployed_kw(UP), clearing.deployed_kw(DOWN)
    return StackPosition(
        period=interval,
        need_mw=megawatts(need_kw),
        zone_needs={zone: megawatts(kw) for zone, kw in needed.zone_kw.items()},
        up_hour_mw=megawatts(stack.up_in_an_hour_kw()),
        up_available_mw=megawatts(sum(offer.kw for offer in offers if offer.sign == UP)),
        up_deployed_mw=megawatts(up_kw),
        down_available_mw=megawatts(sum(offer.kw for offer in offers if offer.sign == DOWN)),
        down_deployed_mw=megawatts(down_kw),
        shortfall_mw=megawatts(clearing.shortfall_kw),
        left_to_regulation_mw=megawatts(need_kw - clearing.shortfall_kw - up_kw + down_kw),
        forecast_error_mw=megawatts(needed.error_kw),
        eecp=stack.eecp,
        sources=needed.sources,
    )


def _zones(book: Book, interval: Period) -> set[str]:
    """Every zone in which anything could be settled."""
    hour = interval.whole_hour
    return (
        {each.zone for each in book.during(EnergyBid, hour)}
        | {each.zone for each in book.during(BlockBid, hour)}
        | {each.zone for each in book.during(Schedule, interval)}
        | {each.zone for each in book.all(CscFactor)}
        | {each.zone for each in book.all(Resource)}
    )


DISPATCH = Duty(_dispatch, at=(Kind.DISPATCH,), turn=20)
