"""An hour's bids as the blocks of a programme, and the blocks' awards as the bids'."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal

from opday_events.capacity import CapacityBid
from opday_events.clearing import Product
from opday_events.services import CapacityService
from opday_projections import clearing
from opday_projections.procurement.stack import Block

_Stacks = dict[Product, list[Block]]
_USUAL = {service: Product(service) for service in CapacityService}


class Blocks:
    """By resource. A QSE's bids that name no resource are those of its portfolio."""

    def __init__(self, offered: Iterable[Block]) -> None:
        links: dict[tuple[str, ...], _Stacks] = defaultdict(lambda: defaultdict(list))
        for block in sorted(offered, key=lambda each: (each.bid.price, each.bid.bid)):
            if block.mw > 0:
                links[_link(block.bid)][block.bid.as_product or _USUAL[block.bid.service]] += [
                    block
                ]
        self.of: dict[str, list[clearing.Block]] = defaultdict(list)
        self._bids: dict[str, dict[Product, CapacityBid]] = {}
        for link in sorted(links):
            for mw, bids in _slices(links[link]):
                name, prices = f"{len(self._bids):07}", {p: bid.price for p, bid in bids.items()}
                resource = max(bid.resource for bid in bids.values()) or f"{link[0]} portfolio"
                self.of[resource].append(clearing.Block(name, mw, prices))
                self._bids[name] = bids

    def bids_in(self, block: str, service: CapacityService) -> list[CapacityBid]:
        """The bids of a service that a block stands for."""
        return [bid for bid in self._bids.get(block, {}).values() if bid.service is service]

    def accepted(self, awards: Iterable[clearing.Award], service: CapacityService) -> list[Block]:
        """What each bid won of a service, cheapest first."""
        won: dict[tuple[Decimal, str, str], Block] = {}
        for award in awards:
            if award.product.service is service:
                bid = self._bids[award.block][award.product]
                key = bid.price, bid.qse, bid.bid
                won[key] = Block(bid, award.mw + won[key].mw if key in won else award.mw)
        return [won[key] for key in sorted(won)]


def _link(bid: CapacityBid) -> tuple[str, ...]:
    return (bid.qse, bid.link) if bid.link else (bid.qse, bid.bid, bid.service)


def _slices(stacks: _Stacks) -> Iterator[tuple[Decimal, dict[Product, CapacityBid]]]:
    """Where a link has several bids of a product, each product's cheapest MW are the same MW."""
    while stacks:
        mw = min(stack[0].mw for stack in stacks.values())
        yield mw, {product: stack[0].bid for product, stack in stacks.items()}
        stacks = {
            product: [Block(first.bid, first.mw - mw), *rest] if first.mw > mw else rest
            for product, (first, *rest) in stacks.items()
            if rest or first.mw > mw
        }
