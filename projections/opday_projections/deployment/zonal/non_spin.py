"""The deployment of Non-Spinning Reserve (6.7.4)."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from opday_events import Decision, Period
from opday_events.balancing import StackPosition
from opday_events.calls import Reserve
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff
from opday_events.instructions import InstructedService
from opday_events.reserves import LoadReserve
from opday_events.resources import Resource
from opday_events.schedules import Schedule
from opday_events.services import CapacityService
from opday_projections.deployment.issuing import OPERATING, Slot, open_slots, reconcile
from opday_projections.deployment.providers import proportion, provided, total_mw
from opday_projections.deployment.zonal.reserve_wants import Want, called_for, instruct, post
from opday_projections.deployment.zonal.reserves_in_use import non_spin_spans
from opday_projections.engine.arithmetic import KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal import reserves
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION, PIP210

_HELD = Want(NO_MW, "non-spin stays deployed for at least an hour", ())


class _Provider(NamedTuple):
    """A QSE's portfolio, or with a `block` one of its loads that is deployed whole."""

    qse: str
    block: str = ""


_Amounts = dict[_Provider, Decimal]


def _deploy(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    for slot in open_slots(book):
        yield from _deploy_slot(book, rules, slot)


def _deploy_slot(book: Book, rules: Rules, slot: Slot) -> Iterator[Decision]:
    """Keep what has not had its hour, then meet each zone's call, and the system's last."""
    wants = called_for(book, Reserve.NSRS, slot, _triggered(book, rules, slot.interval))
    provisions = provided(book, slot.interval.whole_hour, CapacityService.NSRS)
    room = _room(book, rules, slot.interval, {qse: each.mw for qse, each in provisions.items()})
    deployed = _held(book, rules, slot, room)
    for zone in sorted(wants, key=lambda zone: (not zone, zone)):
        located = _located(book, slot.interval, zone) if zone else provisions.keys()
        offers = {provider: mw for provider, mw in room.items() if provider.qse in located}
        more = wants[zone].mw - sum(deployed[zone].values())
        for provider, mw in _select(more, offers, rules[MINIMUM_INSTRUCTION]).items():
            deployed[zone][provider] = deployed[zone].get(provider, NO_MW) + mw
            room[provider] -= mw
    wants = dict.fromkeys(deployed, _HELD) | wants
    drafts = [
        instruct(slot, Reserve.NSRS, wants[zone], provisions[qse], mw, (qse, zone, block))
        for zone, amounts in sorted(deployed.items())
        for (qse, block), mw in sorted(amounts.items())
    ]
    yield from reconcile(book, slot, InstructedService.NSRS, drafts)
    yield from post(book, slot, Reserve.NSRS, wants, drafts, total_mw(provisions))


def _triggered(book: Book, rules: Rules, interval: Period) -> Want | None:
    """Enough to bring the use of the hour's Up stack back to the trigger (6.7.4(1))."""
    stack = book.get(StackPosition, interval)
    if stack is None:
        return None
    percent = rules[reserves.NON_SPIN_TRIGGER]
    beyond = (
        stack.up_deployed_mw + max(NO_MW, stack.shortfall_mw) - stack.up_hour_mw * percent / 100
    )
    if beyond <= 0:
        return None
    mw = rounded(max(beyond, rules[MINIMUM_INSTRUCTION]), KILOWATTS)
    return Want(mw, f"more than {percent}% of the Up stack is needed", (stack.id,))


def _room(book: Book, rules: Rules, interval: Period, by_qse: dict[str, Decimal]) -> _Amounts:
    """What each provider can deliver. Under `pip210` a load's block stands apart (6.7.4(11))."""
    room = {_Provider(qse): mw for qse, mw in by_qse.items()}
    for load in book.during(LoadReserve, interval.whole_hour) if rules.on(PIP210) else ():
        largest = min(rules[reserves.LARGEST_NON_SPIN_BLOCK], room.get(_Provider(load.qse), NO_MW))
        if load.service is Reserve.NSRS and load.block and 0 < load.mw <= largest:
            room[_Provider(load.qse)] -= load.mw
            room[_Provider(load.qse, load.resource)] = load.mw
    return room


def _held(book: Book, rules: Rules, slot: Slot, room: _Amounts) -> dict[str, _Amounts]:
    """By zone, the MW first deployed within the last hour (6.7.4(8)). They come out of `room`."""
    since = slot.second - int(rules[reserves.NON_SPIN_LEAST_TIME])
    risen: dict[tuple[str, _Provider], Decimal] = defaultdict(Decimal)
    last: dict[tuple[str, _Provider], tuple[int, Decimal]] = {}
    for span, _ in non_spin_spans(book, since, slot.second):
        key = span.zone, _Provider(span.qse, span.resource)
        ended, before = last.get(key, (span.start, NO_MW))
        if span.start > since:
            risen[key] += max(NO_MW, span.mw - (before if ended == span.start else NO_MW))
        last[key] = span.end, span.mw
    held: dict[str, _Amounts] = defaultdict(dict)
    for (zone, provider), mw in sorted(risen.items()):
        ended, level = last[zone, provider]
        kept = min(mw, level, room.get(provider, NO_MW)) if ended == slot.second else NO_MW
        if kept and kept >= rules[MINIMUM_INSTRUCTION]:
            held[zone][provider] = kept
            room[provider] -= kept
    return held


def _located(book: Book, interval: Period, zone: str) -> set[str]:
    """The QSEs that have a resource in a zone, by the register or by their schedules."""
    scheduled = (each for each in book.during(Schedule, interval) if each.resource_mwh)
    located: tuple[Resource | Schedule, ...] = (*book.all(Resource), *scheduled)
    return {each.qse for each in located if each.zone == zone}


def _select(mw: Decimal, offers: _Amounts, least: Decimal) -> _Amounts:
    """Pro rata (6.7.4(3)). Blocks fill their joint part, or what portfolios cannot, if they fit."""
    offered = sum(offers.values())
    if mw <= 0 or not offered:
        return {}
    portfolios = {provider: room for provider, room in offers.items() if not provider.block}
    flexible = sum(portfolios.values())
    for_blocks = mw * (offered - flexible) / offered
    chosen: _Amounts = {}
    for budget in (for_blocks, mw):
        for provider, size in sorted(offers.items()):
            taken = sum(chosen.values())
            wanted = budget is for_blocks or mw - taken > flexible
            if provider.block and provider not in chosen and wanted and 0 < size <= budget - taken:
                chosen[provider] = size
    return chosen | proportion(mw - sum(chosen.values()), portfolios, least)


NON_SPIN = Duty(_deploy, at=OPERATING, turn=50)
