"""The day-ahead clearing prices for capacity: NP4-188-CD for a day, and NP4-181-ER for a year."""

from collections.abc import Iterable, Iterator

from opday_events.metering import ComparisonPrice
from opday_events.units import Price
from opday_services.intake.ercot.products import whole_service, with_a_service
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.headings import EACH_SERVICE, ISSUED, MCPC, SERVICE
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step

_NOTICE = "Published MCPCs are only shown beside ours, in `opday report prices`."


def _by_row(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    remarks.notify(_NOTICE)
    for extract in extracts:
        price = extract.column(MCPC)
        rows = with_a_service(extract).filled(price)
        service = rows.values(rows.column(SERVICE), whole_service)
        yield from rows.facts(
            ComparisonPrice, price, service=service, mcpc=rows.figures(price, Price)
        )


def _by_column(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    """The services come and go by year. ECRS has empty cells until June 2023."""
    remarks.notify(_NOTICE)
    for extract in extracts:
        empty = 0
        for price in extract.family(EACH_SERVICE):
            rows = extract.where(extract.is_filled(price))
            empty += len(extract) - len(rows)
            service = rows.same(whole_service(price))
            yield from rows.facts(
                ComparisonPrice, price, service=service, mcpc=rows.figures(price, Price)
            )
        if empty:
            remarks.notify(f"{extract.name}: {empty:,} cells are empty, and give no price.")


DAILY_MCPC = Report(
    "NP4-188-CD",
    "a day's MCPCs",
    (Shape("a day's MCPCs", Step.HOUR, (SERVICE, MCPC), uses=(ISSUED,)),),
    _by_row,
    Rank.SECOND_SOURCE,
)
YEARLY_MCPC = Report(
    "NP4-181-ER",
    "a year's MCPCs",
    (Shape("a year's MCPCs", Step.HOUR, (EACH_SERVICE,)),),
    _by_column,
)
