"""Reads the offers. A block has one MW figure and a price for each of several services."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy

from opday_events.capacity import CapacityBid
from opday_events.clearing import Product
from opday_events.services import CapacityService
from opday_events.units import Megawatts, Price
from opday_services.intake.columns.figures import Floats, decimals, units
from opday_services.intake.columns.frame import FILE, Coded
from opday_services.intake.ercot.products import product_of, service_in
from opday_services.intake.ercot.sixty_day_disclosure import shapes
from opday_services.intake.ercot.sixty_day_disclosure.awards import qses
from opday_services.intake.importing.clock import with_repeats
from opday_services.intake.importing.extract import Extract, Found, When, read_name
from opday_services.intake.importing.headings import QSE, RESOURCE
from opday_services.intake.importing.report import Remarks

_KINDS = ("UP", "DOWN", "OFF")
"""A resource has a row for each kind of offer that it makes."""
_ENDINGS = tuple(f"-{kind}" for kind in _KINDS)
_LONGEST_ENDING = "-DOWN99.99"


def is_disclosed(bid: CapacityBid) -> bool:
    """Whether a bid is named as this reader names them."""
    resource = bid.resource
    return bid.bid.startswith(resource) and bid.bid.startswith(_ENDINGS, len(resource))


def offers(extract: Extract, *, by_product: bool = False) -> Iterator[Found]:
    """Each block as a bid for each of its services, or products, linked if it has several."""
    extract.notify(
        "Our auction takes any part of an offer, in any hour, even of a fixed or multi-hour block."
    )
    kinds = numpy.full(len(extract), len(_KINDS))
    for column, match in extract.family(shapes.BLOCK_PRICE).items():
        is_down = service_in(extract, column, match[2]) is CapacityService.REGDN
        kind = _KINDS.index("OFF" if match[2].startswith("off") else "DOWN" if is_down else "UP")
        kinds = numpy.where(extract.is_filled(column), numpy.minimum(kinds, kind), kinds)
    rows, kinds = extract.where(kinds < len(_KINDS)), kinds[kinds < len(_KINDS)]
    resources = rows.values(rows.column(RESOURCE), _name_with_room)
    when = with_repeats(rows, kinds).periods()
    names, kind_names = resources.listed(), Coded([*_KINDS], kinds).listed()
    again = _repeats(zip(rows.integers(FILE).tolist(), when, names, kind_names, strict=True))
    about = list(zip(when, qses(rows).listed(), names, kind_names, again, strict=True))
    for block, prices in _blocks(rows, by_product).items():
        yield from _bids(rows, block, prices, about)


def note_owners(extract: Extract, remarks: Remarks) -> None:
    """Whose each resource is, which a file of awards may not say."""
    if column := extract.column(QSE):
        rows = extract.where(extract.is_filled(column))
        owners = zip(
            rows.periods(), *(rows.names(e).listed() for e in (RESOURCE, QSE)), strict=True
        )
        remarks.owners |= {(day, resource): qse for (day, _), resource, qse in owners}


def _name_with_room(text: str) -> str:
    """A resource's name, which must leave room for what makes it a bid's."""
    read_name(text + _LONGEST_ENDING)
    return text


def _repeats(keys: Iterator[object]) -> Iterator[str]:
    """What sets a resource's second row of a kind apart from its first."""
    counts: Counter[object] = Counter()
    for key in keys:
        counts[key] += 1
        yield f".{counts[key]}" if counts[key] > 1 else ""


def _blocks(rows: Extract, by_product: bool) -> dict[int, dict[Product, Floats]]:
    """Two products of one service are the same MW, which in merit order clear at the cheaper."""
    blocks: dict[int, dict[Product, Floats]] = defaultdict(dict)
    for column, match in rows.family(shapes.BLOCK_PRICE).items():
        own, service = blocks[int(match[1][:9])], service_in(rows, column, match[2])
        cents = units(rows, column, Price)
        product = product_of(match[2]) if by_product else Product(service)
        own[product] = numpy.fmin(own.get(product, cents), cents)
    return blocks


def _bids(
    rows: Extract,
    block: int,
    prices: dict[Product, Floats],
    about: list[tuple[When, str, str, str, str]],
) -> Iterator[Found]:
    column = rows.tables[0].require(f"quantity mw{block}")
    mw, places = units(rows, column, Megawatts), rows.places()
    services = (~numpy.isnan(numpy.stack([*prices.values()]))).sum(0)
    rows.without((services > 0) & numpy.isnan(mw), f"block {block} has a price and no MW")
    for product, cents in prices.items():
        service = product.service
        special, ending = (None, "") if product.name == service else (product, f"-{product}")
        own = numpy.flatnonzero(~numpy.isnan(cents) & (mw > 0))
        figures = decimals(cents[own], Price), decimals(mw[own], Megawatts), services[own] > 1
        for index, price, size, is_linked in zip(own.tolist(), *figures, strict=True):
            (day, hour), qse, resource, kind, again = about[index]
            bid = f"{resource}-{kind}{block}{again}"
            fact = CapacityBid(
                day=day,
                period=hour,
                service=service,
                qse=qse,
                bid=bid + ending,
                price=price,
                mw=size,
                link=bid if is_linked else "",
                resource=resource,
                as_product=special,
            )
            yield Found(fact, *places[index], column)
