"""Who serves the load: Load Ratio Shares (6.6.2), and the shares of obligations (4.2.1.2)."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import partial
from itertools import groupby

from opday_events import Event, Period
from opday_events.capacity import LoadShare
from opday_events.load_history import LoadHistory
from opday_events.market_time import WHOLE_DAY, twin_hour
from opday_events.metering import MeterKind, MeterReading
from opday_projections.queries.placeholders import LOAD
from opday_projections.settlement.allocation import share_out
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.inputs import Meter, MissingInputError, energy
from opday_projections.settlement.terms import Term, given, total
from opday_projections.settlement.worksheet import Worksheet


def load_allocation(cost: Term, share: Term) -> Term:
    """Load bears what the operator paid out in an interval, or gets what it took in, by LRS."""
    return -1 * cost * share


class Load:
    """The shares of the QSEs whose load is above zero. If nothing says, a placeholder has all."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, self._book = sheet, sheet.book
        readings = (each for each in self._book.all(MeterReading) if each.kind is MeterKind.LOAD)
        self.meters = sorted({Meter(each.qse, each.zone, each.kind) for each in readings})
        """Those that were read at any time. Each must be read in every interval."""
        self._ratios: dict[Period, dict[str, Term]] = {}

    def ratio_shares(self, period: Period) -> dict[str, Term]:
        """LRS of an interval, or HLRS of an hour. With no load metered, the shares as given."""
        if period not in self._ratios:
            name = "LRS" if period.interval else "HLRS"
            self._ratios[period] = (
                self._metered(name, period)
                if self.meters
                else self._given(name, period.whole_hour) or _placeholder(name)
            )
        return self._ratios[period]

    def obligation_shares(self, hour: Period) -> dict[str, Term]:
        """Those that were given, or else the load of the latest such hour and weekday settled.

        An import gives the placeholder every hour for want of better, so that comes last.
        """
        shares = self._given("DALRS", hour)
        if shares.keys() - {LOAD}:
            return shares
        return self._earlier("DALRS", hour) or shares or _placeholder("DALRS")

    def _metered(self, name: str, period: Period) -> dict[str, Term]:
        read: dict[str, list[MeterReading]] = defaultdict(list)
        for interval in period.intervals:
            for meter in self.meters:
                read[meter.qse] += self._sheet.inputs.readings(interval, meter)
        loads = {qse: given("RTAML", energy(own), "MWh", *own) for qse, own in read.items()}
        everyone = [reading for own in read.values() for reading in own]
        if shares := self._shares(name, loads, everyone):
            return shares
        raise MissingInputError(f"metered load in {period}", MeterReading)

    def _given(self, name: str, hour: Period) -> dict[str, Term]:
        rows = (*self._book.during(LoadShare, WHOLE_DAY), *self._book.during(LoadShare, hour))
        standing = {row.qse: row for row in rows}  # a row for the hour beats one for the day
        weights = {qse: given("SHARE", row.share, "", row) for qse, row in standing.items()}
        return self._shares(name, weights, standing.values())

    def _earlier(self, name: str, hour: Period) -> dict[str, Term]:
        history = self._book.get(LoadHistory) or LoadHistory(day=self._book.day)
        for table in sorted(history.tables, key=lambda each: each.day, reverse=True):
            if (twin := twin_hour(hour, table.day)) in table.hours:
                mwh: dict[str, Decimal] = defaultdict(Decimal)
                for row in table.rows:
                    if not row.renewable:
                        mwh[row.qse] += row.mwh[table.hours.index(twin)]
                loads = {qse: given("RTAML", own, "MWh", history) for qse, own in mwh.items()}
                if shares := self._shares(name, loads, [history]):
                    return shares
        return {}

    def _shares(
        self, name: str, weights: Mapping[str, Term], sources: Iterable[Event]
    ) -> dict[str, Term]:
        counted = {qse: weight for qse, weight in sorted(weights.items()) if weight > 0}
        if not counted:
            return {}
        (part,) = next(iter(counted.values())).determinants
        summed = sum(each.value for each in counted.values())
        whole = self._sheet.market_total(f"{part.name}TOT", summed, part.unit, sources)
        return {qse: (weight / whole).named(name) for qse, weight in counted.items()}


def allocate_by_load(sheet: Worksheet, charge: Charge) -> None:
    """Empty the charge's pool in each interval. Each charge in the pool has a total of its own."""
    for period in sheet.periods(charge.pool):
        lines = sorted(sheet.pooled(charge.pool, [period]), key=lambda line: line.charge.code)
        by_code = groupby(lines, key=lambda line: line.charge.code)
        cost = total(sheet.sum_of(f"{code}TOT", list(own)) for code, own in by_code)
        share_out(sheet, charge, [period], cost, partial(_allocated, sheet, period, cost))


def _allocated(sheet: Worksheet, period: Period, cost: Term) -> dict[str, Term]:
    shares = sheet.shared(Load).ratio_shares(period)
    return {qse: load_allocation(cost, share) for qse, share in shares.items()}


def _placeholder(name: str) -> dict[str, Term]:
    return {LOAD: given(name, 1, "").marked(note="no file says who serves the load")}
