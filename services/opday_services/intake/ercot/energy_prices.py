"""Prices at settlement points: day-ahead by the hour, and in real time by the quarter-hour."""

from collections.abc import Iterable, Iterator

import numpy

from opday_events.metering import PublishedEnergyPrice
from opday_events.nodal.day_ahead_energy import DayAheadPrices
from opday_events.rtc.prices import RealTimePrices
from opday_events.units import Price
from opday_projections.rulebook.rtc.design import FIRST_DAY
from opday_services.intake.columns.figures import decimals, units
from opday_services.intake.columns.frame import Coded
from opday_services.intake.files.headers import squashed
from opday_services.intake.importing.extract import DAY, Extract, Found, read_name
from opday_services.intake.importing.grouping import series
from opday_services.intake.importing.headings import ISSUED, POINT, POINT_PRICE, Heading
from opday_services.intake.importing.report import Remarks, Report
from opday_services.intake.importing.selection import ENERGY_WEIGHTED
from opday_services.intake.importing.shape import Shape, Step
from opday_services.intake.tables import Row, Table

POINT_TYPE = Heading("settlement point type", "settlementpointtype|locationtype", is_key=True)


def point_name(text: str) -> str:
    """A settlement point's name, as all of ERCOT's files have it."""
    return str(read_name(text)).upper()


def day_ahead_prices(rows: Extract, price: str) -> Iterator[Found]:
    """The prices of rows that have one."""
    subject = {"settlement_point": rows.values(rows.column(POINT), point_name)}
    return series(rows, DayAheadPrices, price, subject, {"price_cents": units(rows, price, Price)})


def real_time_prices(rows: Extract, price: str) -> Iterator[Found]:
    """A load zone is listed twice, as LZ and as LZEW. These are two prices, not a repeat."""
    point, kind = rows.column(POINT), rows.column(POINT_TYPE)

    def zone(table: Table, row: Row) -> str:
        name = table.value(row, point, point_name)
        if not table.value(row, kind, squashed).endswith(("ew", "energyweighted")):
            return name
        return name.removesuffix(ENERGY_WEIGHTED) + ENERGY_WEIGHTED

    zones = rows.distinct([point, kind], zone)
    cents, is_earlier = units(rows, price, Price), rows.integers(DAY) < FIRST_DAY.toordinal()
    if is_earlier.any():
        if any(each.endswith(ENERGY_WEIGHTED) for each in zones.values):
            rows.notify(
                "A load zone's energy-weighted price (LZEW) is under its name with _EW added."
            )
        yield from rows.where(is_earlier).facts(
            PublishedEnergyPrice,
            price,
            zone=Coded(zones.values, zones.codes[is_earlier]),
            price=decimals(cents[is_earlier], Price),
        )
    codes, cents = zones.codes[~is_earlier], cents[~is_earlier]
    is_weighted = Coded([each.endswith(ENERGY_WEIGHTED) for each in zones.values], codes).mask()
    points = Coded([each.removesuffix(ENERGY_WEIGHTED) for each in zones.values], codes)
    arrays = {
        "price_cents": numpy.where(is_weighted, numpy.nan, cents),
        "energy_weighted_cents": numpy.where(is_weighted, cents, numpy.nan),
    }
    subject = {"settlement_point": points}
    yield from series(rows.where(~is_earlier), RealTimePrices, price, subject, arrays)


def _read(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    for extract in extracts:
        read = day_ahead_prices if extract.shape.step is Step.HOUR else real_time_prices
        price = extract.column(POINT_PRICE)
        yield from read(extract.filled(price), price)


_HOURLY = Shape("day-ahead prices", Step.HOUR, (POINT, POINT_PRICE), (ISSUED,), (POINT_TYPE,))
_QUARTERLY = Shape("15-minute prices", Step.INTERVAL, (POINT, POINT_TYPE, POINT_PRICE), (ISSUED,))
DAY_AHEAD_PRICES = Report("NP4-190-CD", "day-ahead prices (also NP4-180-ER)", (_HOURLY,), _read)
REAL_TIME_PRICES = Report("NP6-905-CD", "15-minute prices (also NP6-785-ER)", (_QUARTERLY,), _read)
