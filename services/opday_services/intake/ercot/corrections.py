"""NP4-196-M and NP4-197-M: the prices that ERCOT has corrected, day-ahead and in real time."""

from collections.abc import Iterable, Iterator

from opday_events.metering import ComparisonPrice
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.units import Price
from opday_services.intake.ercot.energy_prices import POINT_TYPE, day_ahead_prices, real_time_prices
from opday_services.intake.ercot.products import whole_service
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.headings import ISSUED, POINT, SERVICE, Heading, unused
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step

_MCPC, _PRICE = Heading("MCPC corrected"), Heading("SPP corrected")
_ORIGINAL = unused("spporiginal")
_MCPCS = Shape(
    "corrected MCPCs", Step.HOUR, (SERVICE, _MCPC), (ISSUED,), unused("mcpcoriginal"), True
)
_HOURLY = Shape(
    "corrected prices", Step.HOUR, (POINT, _PRICE), (ISSUED,), (*_ORIGINAL, POINT_TYPE), True
)
_QUARTERLY = Shape(
    "corrected prices", Step.INTERVAL, (POINT, POINT_TYPE, _PRICE), (ISSUED,), _ORIGINAL, True
)


def _mcpcs(rows: Extract, price: str) -> Iterator[Found]:
    """The price that settles, and the one that is shown beside ours."""
    service = rows.values(rows.column(SERVICE), whole_service)
    for kind in (PublishedCapacityPrice, ComparisonPrice):
        yield from rows.facts(kind, price, service=service, mcpc=rows.figures(price, Price))


def _read(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    remarks.notify("A corrected price replaces the first one. The next `opday run` settles it.")
    readers = {_MCPCS: _mcpcs, _HOURLY: day_ahead_prices, _QUARTERLY: real_time_prices}
    for extract in extracts:
        price = extract.column(_MCPC) or extract.column(_PRICE)
        yield from readers[extract.shape](extract.filled(price), price)


DAY_AHEAD = Report("NP4-196-M", "day-ahead corrections", (_MCPCS, _HOURLY), _read, Rank.CORRECTION)
REAL_TIME = Report("NP4-197-M", "real-time corrections", (_QUARTERLY,), _read, Rank.CORRECTION)
