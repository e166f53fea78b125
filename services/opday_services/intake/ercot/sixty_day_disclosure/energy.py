"""Reads the awards of energy, and the prices at their settlement points."""

from collections.abc import Iterator

import numpy

from opday_events.nodal.day_ahead_energy import (
    EnergyBidAwards,
    EnergyOfferAwards,
    ResourceEnergyAwards,
)
from opday_events.units import Megawatts, SignedMegawatts
from opday_services.intake.columns.figures import units
from opday_services.intake.ercot.energy_prices import day_ahead_prices, point_name
from opday_services.intake.ercot.sixty_day_disclosure import shapes
from opday_services.intake.ercot.sixty_day_disclosure.awards import qses
from opday_services.intake.importing.extract import Extract, Found, read_name
from opday_services.intake.importing.grouping import series
from opday_services.intake.importing.headings import POINT, POINT_PRICE, QSE, RESOURCE
from opday_services.intake.importing.placeholders import UNKNOWN_POINT


def resource_energy(extract: Extract) -> Iterator[Found]:
    """An empty award is no award. It is kept as 0 MW, so that a reissued file takes one back."""
    if column := extract.column(shapes.ENERGY):
        point = extract.column(POINT)
        rows = extract.where(extract.is_filled(column) | extract.is_filled(point or column))
        subject = {
            "qse": qses(rows),
            "resource": rows.names(RESOURCE),
            "settlement_point": rows.optional(point, point_name, UNKNOWN_POINT),
        }
        mw = numpy.nan_to_num(units(rows, column, SignedMegawatts))
        yield from series(rows, ResourceEnergyAwards, column, subject, {"kw": mw})
    yield from _prices(extract)


def energy_only(extract: Extract) -> Iterator[Found]:
    """A bid's award is a purchase, which the disclosure writes as negative and a QSE's XML not."""
    is_bid = extract.shape is shapes.ENERGY_BID_AWARDS
    column = extract.column(shapes.BOUGHT if is_bid else shapes.SOLD)
    rows = extract.filled(column)
    subject = {
        "qse": rows.names(QSE),
        "settlement_point": rows.values(rows.column(POINT), point_name),
        "bid": rows.optional(
            rows.column(shapes.BID_ID if is_bid else shapes.OFFER_ID), read_name, ""
        ),
    }
    mw = abs(units(rows, column, SignedMegawatts if is_bid else Megawatts))
    kind = EnergyBidAwards if is_bid else EnergyOfferAwards
    yield from series(rows, kind, column, subject, {"kw": mw}, adds=True)
    yield from _prices(extract)


def _prices(extract: Extract) -> Iterator[Found]:
    point, price = extract.column(POINT), extract.column(POINT_PRICE)
    if point and price:
        yield from day_ahead_prices(extract.where(extract.is_filled(price)), price)
