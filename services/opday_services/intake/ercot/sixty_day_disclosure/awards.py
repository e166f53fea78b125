"""Reads the awards of services, their MCPCs, and the MW that QSEs self-arranged."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy

from opday_events import Fact
from opday_events.capacity import SelfArrangement
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.rtc.day_ahead import AncillaryOnlyAwards
from opday_events.services import CapacityService
from opday_events.units import Megawatts, Price, SignedMegawatts
from opday_services.intake.columns.figures import Floats, decimals, units
from opday_services.intake.columns.frame import Coded, Integers
from opday_services.intake.ercot.products import service_in, service_of
from opday_services.intake.ercot.sixty_day_disclosure import shapes
from opday_services.intake.importing.extract import DAY, SECOND, Extract, Found, Subject, read_name
from opday_services.intake.importing.grouping import series
from opday_services.intake.importing.headings import MCPC, QSE, RESOURCE, SERVICE, Heading
from opday_services.intake.importing.placeholders import SUPPLY

_WHOLE_SERVICES = ("rrs", "ecrs")
"""Files of several years that were joined have a column for these beside those of their parts."""


def qses(extract: Extract) -> Coded[str]:
    """Each row's QSE, or the placeholder in a file that names none."""
    return extract.optional(extract.column(QSE), read_name, SUPPLY)


def by_service(extract: Extract, heading: Heading, unit: Any) -> dict[CapacityService, Floats]:
    """Each row's products, added up. A service none of whose cells is filled stays empty."""
    parts: dict[CapacityService, Floats] = {}
    wholes = {}
    for column, match in extract.family(heading).items():
        service, mw = service_in(extract, column, match[1]), units(extract, column, unit)
        if match[1] in _WHOLE_SERVICES:
            wholes[service] = mw
        else:
            both = numpy.stack([parts.get(service, mw * numpy.nan), mw])
            parts[service] = numpy.where(numpy.isnan(both).all(0), mw, numpy.nansum(both, 0))
    for service, mw in wholes.items():
        own = parts.get(service, mw)
        parts[service] = numpy.where((numpy.nan_to_num(own) == 0) & ~numpy.isnan(mw), mw, own)
    return parts


def awarded(extract: Extract) -> tuple[Extract, dict[str, list[Decimal]]]:
    """Rows, and their MW by field. A resource with no figure at all offered no service."""
    won = by_service(extract, shapes.AWARDED, Megawatts)
    has_any = numpy.zeros(len(extract), bool)
    for each in won.values():
        has_any |= ~numpy.isnan(each)
    return extract.where(has_any), {
        f"{service.lower()}_mw": decimals(numpy.nan_to_num(own[has_any]), Megawatts)
        for service, own in won.items()
    }


def resource_awards(extract: Extract) -> Iterator[Found]:
    """The awards and MCPCs, to be settled as they are."""
    rows, mw = awarded(extract)
    if mw:
        names, blamed = rows.names(RESOURCE), rows.column(RESOURCE)
        yield from rows.facts(PublishedAward, blamed, qse=qses(rows), resource=names, **mw)
    yield from service_prices(extract.unselected or extract, PublishedCapacityPrice, {})


def service_prices(extract: Extract, kind: type[Fact], market: Subject) -> Iterator[Found]:
    """The MCPCs, which stand beside every award."""
    for column, match in extract.family(shapes.PRICED).items():
        service = extract.same(service_in(extract, column, match[1]))
        yield from _prices(extract, kind, column, {"service": service, **market})


def as_only_awards(extract: Extract) -> Iterator[Found]:
    """What QSEs sold with no resource."""
    total = extract.column(shapes.TOTAL)
    rows = extract.filled(total)
    subject: Subject = {
        "qse": rows.names(QSE),
        "service": rows.values(rows.column(SERVICE), service_of),
        "bid": rows.optional(rows.column(shapes.OFFER_ID), read_name, ""),
    }
    mw = {"kw": units(rows, total, Megawatts)}
    yield from series(rows, AncillaryOnlyAwards, total, subject, mw, adds=True)
    if price := extract.column(MCPC):
        whole = extract.unselected or extract
        rows = whole.where(whole.is_filled(price))
        services = rows.values(rows.column(SERVICE), service_of)
        yield from _prices(rows, PublishedCapacityPrice, price, {"service": services})


def self_arrangements(extract: Extract) -> Iterator[Found]:
    """What each QSE provided for itself."""
    for service, mw in by_service(extract, shapes.ARRANGED, SignedMegawatts).items():
        rows, own = extract.where(~numpy.isnan(mw)), decimals(mw[~numpy.isnan(mw)], Megawatts)
        names, services = rows.names(QSE), rows.same(service)
        yield from rows.facts(
            SelfArrangement, rows.column(QSE), service=services, qse=names, mw=own
        )


def _prices(extract: Extract, kind: type[Fact], column: str, subject: Subject) -> Iterator[Found]:
    """Thousands of rows give each price, and only the first of them is made a fact."""
    cents = units(extract, column, Price)
    keys: list[Integers | Floats] = [extract.integers(DAY), extract.integers(SECOND), cents]
    keys += (each.codes for each in subject.values())
    filled = numpy.flatnonzero(~numpy.isnan(cents))
    order = filled[numpy.lexsort([key[filled] for key in keys])]
    is_first = numpy.zeros(len(extract), bool)
    is_first[order] = numpy.diff(numpy.stack(keys)[:, order], prepend=-1).any(0)
    own = {name: Coded(each.values, each.codes[is_first]) for name, each in subject.items()}
    mcpc = decimals(cents[is_first], Price)
    return extract.where(is_first).facts(kind, column, mcpc=mcpc, **own)
