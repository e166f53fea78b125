"""Balancing energy that is recalled or deployed without notice, in an Unusual Event (6.7.1.3)."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import partial

from msgspec.structs import replace

from opday_events import Decision
from opday_events.balancing import EnergyPrice, StackPosition
from opday_events.congestion import CscFlow
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import Change, InstructedService, Instruction
from opday_events.interventions import UnusualAction, UnusualEvent
from opday_events.market_time import interval_at
from opday_events.services import Direction
from opday_events.topics import Stage
from opday_projections.deployment.zonal.balancing import remainders
from opday_projections.deployment.zonal.balancing.clearing import Clearing, clear
from opday_projections.deployment.zonal.balancing.dispatch import instructed_ramp
from opday_projections.deployment.zonal.balancing.flows import flow_posting, scheduled_cscs
from opday_projections.deployment.zonal.balancing.need import spread
from opday_projections.deployment.zonal.balancing.offers import (
    DOWN,
    SIGNS,
    UP,
    Csc,
    Take,
    dollars,
    injections,
    kilowatts,
    megawatts,
    net_by_holder,
)
from opday_projections.deployment.zonal.balancing.stack import Stack
from opday_projections.deployment.zonal.balancing.units import free_units
from opday_projections.deployment.zonal.balancing.unusual_checks import check_event
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, screen
from opday_projections.engine.rules import Rules

_REASON = "Unusual Event"


class _Response:
    """The answer to one event. It keeps to the CSC limits as far as the need allows."""

    def __init__(self, book: Book, rules: Rules, event: UnusualEvent) -> None:
        self._book, self._rules, self._event = book, rules, event
        self._interval = interval_at(book.day, event.second)
        self._direction = Direction.UP if event.mw > 0 else Direction.DOWN
        self._sign = SIGNS[self._direction]
        self._stack = Stack(book, rules, self._interval)
        (self._position,) = book.during(StackPosition, self._interval)
        self._flows = {flow.csc: flow for flow in book.during(CscFlow, self._interval)}

    def decisions(self) -> Iterator[Decision]:
        """Instructions first, then the postings that they change."""
        book, interval, event = self._book, self._interval, self._event
        zones = [event.zone] if event.zone else self._position.zone_needs
        needs = spread(book, interval, kilowatts(event.mw), zones)
        deploying = event.action is UnusualAction.DEPLOY
        source = remainders.undeployed if deploying else remainders.recallable
        offers = source(book, interval, self._stack, self._sign)
        zonal = last = clear(self._rules, offers, needs, self._cscs({}))
        yield from self._revisions(zonal.takes)
        if deploying:
            yield from self._prices(zonal)
        elif zonal.shortfall_kw:
            unmet = {zone: -kw for zone, kw in injections(zonal.takes, needs).items()}
            offers = remainders.unit_specific(book, interval, self._direction)
            last = clear(self._rules, offers, unmet, self._cscs({}))
            yield from self._unit_instructions(last.takes)
            needs = {zone: -kw for zone, kw in injections(last.takes, needs).items()}
        yield self._new_position(needs, zonal, last.shortfall_kw)
        for csc in self._cscs(injections(zonal.takes, needs)):
            shadow_price = self._flows[csc.name].shadow_price
            yield flow_posting(book, interval, csc, csc.scheduled_mw, shadow_price)

    def _cscs(self, added: Mapping[str, int]) -> list[Csc]:
        """The CSCs at their posted flows, once some zones put in more."""
        posted = (
            csc._replace(scheduled_mw=self._flows[csc.name].flow_mw)
            for csc in scheduled_cscs(self._book, self._interval)
            if csc.name in self._flows
        )
        return [csc._replace(scheduled_mw=csc.flow(added)) for csc in posted]

    def _revisions(self, takes: list[Take]) -> Iterator[Instruction]:
        for holder, change_kw in sorted(net_by_holder(takes).items()):
            old = self._book.get(Instruction, self._interval, *holder)
            old_kw = kilowatts(old.mw) if old else 0
            kw = old_kw + change_kw
            # A block is deployed for as long as its instruction cites it.
            moved = {offer.source for offer, _ in takes if offer.holder == holder}
            cited = set(old.sources if old and old_kw else ())
            cited = cited | moved if abs(kw) > abs(old_kw) else cited - moved
            change = Change.REVISED if old_kw else Change.ISSUED
            yield Instruction(
                period=self._interval,
                change=change if kw else Change.RECALLED,
                second=self._event.second,
                mw=megawatts(kw),
                ramp=instructed_ramp(self._rules, self._stack, holder, kw or old_kw),
                reason=_REASON,
                sources=(self._event.id, *sorted(cited)),
                **holder._asdict(),
            )

    def _unit_instructions(self, takes: list[Take]) -> list[Instruction]:
        interval, event = self._interval, self._event
        moved = {holder.resource: megawatts(kw) for holder, kw in net_by_holder(takes).items()}
        return [
            unit.instruction(
                InstructedService.LBES, interval, event.second, mw, _REASON, [event.id]
            )
            for unit in free_units(self._book, interval)
            if (mw := moved.get(unit.resource.resource))
        ]

    def _prices(self, clearing: Clearing) -> Iterator[EnergyPrice]:
        """The MCPE goes to the last price deployed; under congestion, each zone's to its own."""
        congested = clearing.congested or any(f.shadow_price for f in self._flows.values())
        for posted in self._book.during(EnergyPrice, self._interval):
            taken = [o for o, _ in clearing.takes if not congested or o.holder.zone == posted.zone]
            if taken:
                last = max(taken) if self._sign == UP else min(taken)
                price = dollars(last.cents)
                if posted.mcpe is None or self._sign * (price - posted.mcpe) > 0:
                    yield replace(posted, mcpe=price, sources=(self._event.id, last.source))

    def _new_position(
        self, needs: Mapping[str, int], zonal: Clearing, shortfall_kw: int
    ) -> StackPosition:
        """As in a dispatch, the need leaves out what single resources were told to give."""
        old, moved_kw = self._position, zonal.deployed_kw(self._sign)
        deployed = {UP: old.up_deployed_mw, DOWN: old.down_deployed_mw}
        if self._event.action is UnusualAction.DEPLOY:
            deployed[self._sign] += megawatts(moved_kw)
        else:
            deployed[-self._sign] -= megawatts(moved_kw)
        zone_needs = dict(old.zone_needs)
        for zone, kw in needs.items():
            zone_needs[zone] = zone_needs.get(zone, Decimal()) + megawatts(kw)
        left_kw = sum(needs.values()) - shortfall_kw - self._sign * moved_kw
        return replace(
            old,
            need_mw=old.need_mw + megawatts(sum(needs.values())),
            zone_needs=dict(sorted(zone_needs.items())),
            up_deployed_mw=deployed[UP],
            down_deployed_mw=deployed[DOWN],
            shortfall_mw=old.shortfall_mw + megawatts(shortfall_kw),
            left_to_regulation_mw=old.left_to_regulation_mw + megawatts(left_kw),
            eecp=self._stack.eecp,
            sources=(*old.sources, self._event.id),
        )


def _answer(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    if cutoff.is_for_declines:
        return
    due = partial(_events, book, int(cutoff.label))
    yield from screen(Stage.DEPLOYMENT, due, partial(check_event, book, rules))
    for event in due():
        yield from _Response(book, rules, event).decisions()


def _events(book: Book, second: int) -> list[UnusualEvent]:
    return [event for event in book.all(UnusualEvent) if event.second == second]


UNUSUAL_EVENTS = Duty(_answer, at=(Kind.REQUEST,), turn=20)
