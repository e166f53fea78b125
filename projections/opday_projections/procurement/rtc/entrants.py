"""An hour's day-ahead offers and bids, as the resources of a programme.

No unit is committed, so each is divisible from zero, and a battery's state of charge is ignored.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import NO_MW
from opday_events.market_time import WHOLE_DAY
from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource as Registered
from opday_events.rtc.offers import DayAheadBid, DayAheadOffer, EnergyOnly, EnergyOnlyOffer
from opday_events.rtc.results import EnergyAward
from opday_projections.clearing import Block, Energy, Limit, Resource, Step
from opday_projections.clearing.market import DOWN, OFF_LINE, UP
from opday_projections.clearing.rtc.demand import steps_of
from opday_projections.engine.book import Book
from opday_projections.procurement.nodal.co_optimisation.blocks import Blocks

_LONGEST_NAME = 128


class Entrants:
    """`energy` has each offer or bid of energy, by its name in the programme."""

    def __init__(self, book: Book, hour: Period) -> None:
        self._book, self._hour = book, hour
        curves = *book.during(DayAheadOffer, WHOLE_DAY), *book.during(DayAheadOffer, hour)
        self.energy: dict[str, DayAheadOffer | EnergyOnly] = {c.resource: c for c in curves}
        for block in (*book.during(EnergyOnlyOffer, hour), *book.during(DayAheadBid, hour)):
            # No name has a tab, so this one is no resource's and no other block's.
            self.energy[f"{block.qse}\t{block.bid}\t{block.type_name()}"] = block

    def resources(self, blocks: Blocks) -> Iterator[Resource]:
        """Whatever offers energy, services or both."""
        for name in self.energy.keys() | blocks.of.keys():
            entry, own = self.energy.get(name), blocks.of.get(name, ())
            if isinstance(entry, DayAheadOffer):
                yield self._running(entry, own)
            elif entry:
                step, point = Step(entry.mw, entry.price), entry.settlement_point
                is_bid = isinstance(entry, DayAheadBid)
                energy = Energy.bid([step], point) if is_bid else Energy(0, step.mw, [step], point)
                yield Resource(name, energy)
            else:
                yield Resource(name, blocks=own, limits=self._limits(name))

    def award(self, name: str, mw: Decimal) -> EnergyAward:
        """The event for what one of `energy` cleared."""
        entry = self.energy[name]
        is_curve = isinstance(entry, DayAheadOffer)
        return EnergyAward(
            period=self._hour,
            qse=entry.qse,
            resource=name if is_curve else "",
            bid=getattr(entry, "bid", ""),
            is_bid=isinstance(entry, DayAheadBid),
            settlement_point=self._point(entry),
            mw=mw,
            sources=(entry.id,),
        )

    @staticmethod
    def label(name: str) -> str:
        """What a reader is told of a name in the programme."""
        return " ".join(name.split("\t")[:2])[:_LONGEST_NAME]

    def _running(self, offer: DayAheadOffer, blocks: Sequence[Block]) -> Resource:
        """It gives no off-line service, and neither sells nor buys more than it has registered."""
        registered = self._book.get(Registered, offer.resource)
        most = registered.high_mw if registered else NO_MW
        hsl = most if offer.high_mw is None else min(offer.high_mw, most)
        steps = steps_of(offer.from_mw, offer.mw, offer.prices)
        on_line = [
            block._replace(prices={p: v for p, v in block.prices.items() if p not in OFF_LINE})
            for block in blocks
        ]
        energy = Energy(offer.from_mw, hsl, steps, self._point(offer), ldl=-most)
        return Resource(offer.resource, energy, on_line)

    def _limits(self, name: str) -> list[Limit]:
        """An AS-only offer has none."""
        registered = self._book.get(Registered, name)
        if registered is None:
            return []
        return [
            Limit("high sustained limit", UP | OFF_LINE, registered.high_mw),
            Limit("low limit", DOWN, registered.high_mw - registered.low_mw),
        ]

    def _point(self, entry: DayAheadOffer | EnergyOnly) -> str:
        if isinstance(entry, EnergyOnly):
            return entry.settlement_point
        parameters = self._book.get(ResourceParameters, entry.resource)
        assert parameters is not None, "screening has refused the offer of any other"
        return parameters.settlement_point
