"""What is cleared: one hour or one dispatch, as plain data. Nothing depends on its order."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from types import MappingProxyType
from typing import NamedTuple

from opday_events.clearing import Product
from opday_events.services import CapacityService

Figure = Decimal | float

DOWN = frozenset({Product.REGDN})
OFF_LINE = frozenset({Product.OFFEC, Product.OFFNS})
UP = frozenset(Product) - DOWN - OFF_LINE
"""The products that need room above a resource's output."""


class Step(NamedTuple):
    """So many more MW of a curve, at one price."""

    mw: Figure
    price: Figure


class Block(NamedTuple):
    """MW that may go to any of the products that it prices: a linked offer (4.4.7.2.1)."""

    name: str
    mw: Figure
    prices: Mapping[Product, Figure]


class Limit(NamedTuple):
    """The most that some products' awards may add up to, such as a capability."""

    name: str
    products: Collection[Product]
    mw: Figure


class Energy(NamedTuple):
    """An energy offer. Its steps start at `lsl`, which is below zero for what can take energy.

    `lsl` and `hsl` are the low and high sustained limits. `ldl` and `hdl`, the dispatch limits, are
    where a ramp can take the resource by the next dispatch, and count only within those two. Prices
    must not fall from step to step, and MW past the last step can hold reserves but give no energy.
    """

    lsl: Figure
    hsl: Figure
    steps: Sequence[Step] = ()
    bus: str = ""
    ldl: Figure | None = None
    hdl: Figure | None = None

    @classmethod
    def bid(cls, steps: Iterable[Step], bus: str = "") -> "Energy":
        """A bid to buy each step at up to its price. What it buys is a negative base point."""
        rising = sorted(steps, key=lambda step: (step.price, step.mw))
        return cls(-sum(Decimal(str(step.mw)) for step in rising), 0, rising, bus)


class Storage(NamedTuple):
    """A battery's state of charge, and its limits, in MWh. They overrule its ramp."""

    soc: Figure
    min_soc: Figure
    max_soc: Figure


class Resource(NamedTuple):
    """Whatever offers or bids, under a name of its own.

    With no `energy`, only its blocks and `limits` bound its awards, as for a load or an AS-only
    offer. With no `blocks` it trades energy alone. `storage` counts only with `energy`.
    """

    name: str
    energy: Energy | None = None
    blocks: Sequence[Block] = ()
    limits: Sequence[Limit] = ()
    storage: Storage | None = None


class Line(NamedTuple):
    """A limit on a flow in one direction, which may be passed at `penalty` for each MW.

    The flow is each bus's output less its load, times its shift factor. An unlisted bus has none.
    """

    name: str
    limit: Figure
    shift_factors: Mapping[str, Figure]
    penalty: Figure


class Balance(NamedTuple):
    """Base points must add up to the load, which is given by bus.

    `shortage_price` and `surplus_price` are system lambda where they fall short of it, or pass it.
    """

    load: Mapping[str, Figure]
    shortage_price: Figure
    surplus_price: Figure
    lines: Sequence[Line] = ()


class GivenPrices(NamedTuple):
    """Energy is not balanced: each resource sells what it likes at the price of its bus."""

    by_bus: Mapping[str, Figure]


class Market(NamedTuple):
    """One clearing. A service with no curve in `demand` is neither bought nor priced.

    A fixed need is a curve of one step, at the price of a shortage. `limits` are on the awards of
    all resources together. `hours` is how long a base point holds, and `durations` for how many
    hours a battery must be able to keep up each product; only `Storage` needs those two.
    """

    resources: Sequence[Resource]
    demand: Mapping[CapacityService, Sequence[Step]]
    energy: Balance | GivenPrices
    limits: Sequence[Limit] = ()
    hours: Figure = 1
    durations: Mapping[Product, Figure] = MappingProxyType({})
