"""What the real-time charges of one settlement run all work from."""

from collections.abc import Iterable
from functools import cached_property

from opday_events import Event, Period
from opday_events.market_time import WHOLE_DAY, first_second, intervals
from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.prices import RealTimeMcpcs, RealTimePrices
from opday_events.rtc.statements import StatementAwards, StatementMcpcs
from opday_projections.queries.rtc.absences import absences
from opday_projections.queries.rtc.sced import Sced
from opday_projections.queries.rtc.sites import sites
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.rtc.by_run import ADDERS, LMPS, MCPCS, RESOURCES, ByRun
from opday_projections.settlement.rtc.prices import Prices
from opday_projections.settlement.worksheet import Worksheet

_BY_INTERVAL: tuple[type[Event], ...] = (
    RealTimePrices,
    RealTimeMcpcs,
    ResourceMeter,
    StatementAwards,
    StatementMcpcs,
)


class RealTime:
    """The day's runs, prices and resources. Families share one, through `Worksheet.shared`."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, book = sheet, sheet.book
        self.sced = Sced(book, sheet.rules)
        self.runs = ByRun(self.sced, sheet.rules)
        self.prices = Prices(book, sheet.rules, self.runs)
        self.sites = sites(book, self.sced)
        self._is_blank = not (self.sced.runs.stamps or any(book.all(k) for k in _BY_INTERVAL))
        self._starts = {each: first_second(book.day, each) for each in intervals(book.day)}

    def intervals(self, charge: Charge, qse: str) -> Iterable[tuple[Period, int]]:
        """Those in which to work out a QSE's charge, each with its first second.

        Of a day that has only its day-ahead results there are none, and one gap says so.
        """
        if self._is_blank:
            with self._sheet.or_gap(charge, WHOLE_DAY, qse):
                raise MissingInputError("the day's SCED runs", ADDERS, MCPCS, LMPS, RESOURCES)
            return ()
        return self._starts.items()

    @cached_property
    def awaited(self) -> set[str]:
        """The resources of the day-ahead market that are in no run, although they should be."""
        return absences(self._sheet.book, self.sced).awaited
