"""Clears the day-ahead market an hour at a time: energy and all services at once (4.5.1)."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Decision, Period
from opday_events.capacity import NO_MW, CapacityPrice, PriceBasis, SelfArrangement
from opday_events.clearing import ENERGY, PriceReason
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import hours
from opday_events.nodal.co_optimisation import CapacitySolution
from opday_events.nodal.snapshots import DRUC
from opday_events.rtc.results import DayAheadLmps, EnergyPriceReason
from opday_projections.clearing import Balance, GivenPrices, Market, Outcome, Step, clear
from opday_projections.clearing.rtc.demand import balance_penalty, demand, planned, published_curves
from opday_projections.clearing.rtc.network import lines, registered_points
from opday_projections.clearing.rtc.prices import capped, lmps_at
from opday_projections.clearing.wording import in_words
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement.auction import awards
from opday_projections.procurement.bids import offered
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.nodal.co_optimisation.blocks import Blocks
from opday_projections.procurement.nodal.co_optimisation.market import (
    UNSOLVED,
    explained,
    fast_response_limits,
    priced,
)
from opday_projections.procurement.postings import bid_stack
from opday_projections.procurement.rtc.entrants import Entrants
from opday_projections.procurement.rtc.screening import was_cleared_by_ercot


def _clear(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    for hour in hours(book.day) if cutoff.label == DAY_AHEAD else ():
        yield from _Hour(book, rules, hour).cleared(cutoff)


class _Hour:
    """One for which nothing is offered has no market, and so no prices."""

    def __init__(self, book: Book, rules: Rules, hour: Period) -> None:
        self._book, self._rules, self._hour = book, rules, hour
        self._curves = {} if was_cleared_by_ercot(book, hour) else demand(book, rules, hour)
        lots = (Lot(hour, service, DAY_AHEAD) for service in self._curves)
        self._stacks = {lot: offered(book, lot) for lot in lots}
        self._blocks = Blocks(block for stack in self._stacks.values() for block in stack)
        self._entrants = Entrants(book, hour)

    def cleared(self, cutoff: Cutoff) -> Iterator[Decision]:
        if not (self._blocks.of or self._entrants.energy):
            return
        solution = CapacitySolution(cutoff=cutoff.name, period=self._hour)
        recorded = self._book.solutions.get(solution.slot)
        proof = recorded.proof if isinstance(recorded, CapacitySolution) else None
        outcome = clear(self._market(), proof)
        yield replace(solution, proof=outcome.proof)
        yield from self._energy(outcome)
        for lot, stack in self._stacks.items():
            yield bid_stack(self._rules, lot, stack)
            yield from self._service(outcome, lot)

    def _market(self) -> Market:
        book, rules, hour = self._book, self._rules, self._hour
        penalty = balance_penalty(rules, self._curves)
        balance = Balance({}, penalty, -penalty, lines(book, rules, hour, DRUC))
        return Market(
            list(self._entrants.resources(self._blocks)),
            {lot.service: _less(self._curves[lot.service], self._own(lot)) for lot in self._stacks},
            balance if self._entrants.energy else GivenPrices({}),
            fast_response_limits(book, hour),
        )

    def _own(self, lot: Lot) -> Decimal:
        return sum((row.mw for row in lot.facts(self._book, SelfArrangement)), NO_MW)

    def _energy(self, outcome: Outcome) -> Iterator[Decision]:
        """Energy has a price only if some was traded."""
        traded = {name: mw for name, mw in outcome.base_points.items() if mw}
        if not traded:
            return
        yield from (self._entrants.award(name, mw) for name, mw in traded.items())
        reason = self._reason(outcome, ENERGY)
        price = capped(self._rules, reason.price)
        yield EnergyPriceReason(period=self._hour, why=in_words(reason, price), reason=reason)
        why, known = self._book.get(EnergyPriceReason, self._hour), registered_points(self._book)
        assert why is not None
        yield DayAheadLmps(
            period=self._hour,
            system_lambda=price,
            lmps={point: lmp for point, lmp in lmps_at(outcome, price).items() if point in known},
            shadow_prices=outcome.shadow_prices,
            cause=reason.cause,
            sources=(why.id,),
        )

    def _service(self, outcome: Outcome, lot: Lot) -> Iterator[Decision]:
        accepted = self._blocks.accepted(outcome.awards, lot.service)
        yield from awards(lot, accepted)
        plan = planned(self._book, lot.period).get(lot.service)
        curve = published_curves(self._book, lot.period).get(lot.service)
        price = CapacityPrice(
            **lot._asdict(),
            required_mw=max((plan.mw if plan else NO_MW) - self._own(lot), NO_MW),
            mw=sum((block.mw for block in accepted), NO_MW),
            mcpc=None,
            basis=PriceBasis.NO_PRICE,
            doubt="" if outcome.proof else UNSOLVED,
            sources=tuple(fact.id for fact in (plan, curve) if fact),
        )
        if lot.service in outcome.reasons:
            reason = self._reason(outcome, lot.service)
            mcpc = capped(self._rules, reason.price)
            why = explained(self._book, lot, self._blocks, reason)
            yield replace(why, why=in_words(reason, mcpc))
            price = replace(priced(self._book, price, price.mw, reason), mcpc=mcpc)
        yield price

    def _reason(self, outcome: Outcome, product: str) -> PriceReason:
        reason = outcome.reasons[product]
        return replace(reason, resource=Entrants.label(reason.resource))


def _less(steps: Sequence[Step], arranged_mw: Decimal) -> list[Step]:
    """What is self-arranged meets the top of a curve. A negative amount adds to that."""
    left = []
    for mw, price in steps:
        if (wanted := Decimal(mw) - arranged_mw) > 0:
            left.append(Step(wanted, price))
        arranged_mw = max(-wanted, NO_MW)
    return left


DAY_AHEAD_MARKET = Duty(_clear, at=(Kind.MARKET,))
