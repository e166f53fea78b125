"""One resource through a day or several: what it did and was awarded, and at what prices."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import Any

from opday_events import Period
from opday_events.capacity import Award
from opday_events.market_time import HOUR_SECONDS, first_second, hours
from opday_events.metering import MeterReading
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.nodal.real_time import BasePoints
from opday_events.nodal.resources import ResourceParameters
from opday_events.rtc.results import EnergyAward
from opday_events.services import CapacityService
from opday_projections.queries.rtc.sced import award_array
from opday_services.console import price_curves
from opday_services.console.charts import Series, Step, by_period, by_second, over_time
from opday_services.console.content import Panel
from opday_services.console.price_curves import series_of
from opday_services.console.ranges import Range
from opday_services.console.reader import DayReader


class ResourceDay:
    """A resource's series on one day, from only the events that the reader may see."""

    def __init__(self, reader: DayReader, name: str) -> None:
        self._reader, self._day, self._name = reader, reader.day, name
        self.runs = reader.in_runs.get(name)
        self._sales = reader.track(ResourceEnergyAwards, name)
        unit = reader.get(ResourceParameters, name)
        points = [each.series.settlement_point for each in (self.runs, self._sales) if each]
        self.point = next(filter(None, points), unit.settlement_point if unit else "")

    def position(self) -> Iterator[Series]:
        """What it sold day-ahead, what it was told to do, and what it did."""
        cleared = self._own(self._reader.all(EnergyAward))
        sold = {first_second(self._day, each.period): each.mw for each in cleared}
        if self._sales:
            sold |= {second: mw.value for second, mw in self._sales.figures("kw").items()}
        hourly = ((second, second + HOUR_SECONDS, mw) for second, mw in sorted(sold.items()))
        yield Series("Day-ahead award", by_second(self._day, hourly), "filled")
        told = (
            (second, second + run.every_seconds, mw)
            for run in self._own(self._reader.all(BasePoints))
            for second, mw in zip(run.seconds, run.mw, strict=True)
        )
        yield Series("Base point", self._by_run("base_point_kw") or by_second(self._day, told))
        read = ((each.period, 4 * each.mwh) for each in self._own(self._reader.all(MeterReading)))
        yield Series("Output", self._by_run("output_kw") or by_period(self._day, read))

    def state_of_charge(self) -> Iterator[Series]:
        """A battery's, as each run saw it."""
        yield Series("State of charge", self._by_run("soc_kwh"), "filled")

    def day_ahead_awards(self) -> Iterator[Series]:
        """Those that were published, or else those that were cleared here."""
        won: dict[str, dict[Period, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        for award in self._own(self._reader.all(Award)):
            won[award.service][award.period] += award.mw
        for row in self._own(self._reader.all(PublishedAward)):
            for service in CapacityService:
                won[service][row.period] = row.mw(service)
        for service in CapacityService if won else ():
            hourly = ((hour, won[service][hour]) for hour in hours(self._day))
            yield Series(service, by_period(self._day, hourly), "stacked")

    def real_time_awards(self) -> Iterator[Series]:
        """In a run that the resource was in, no award is an award of nothing."""
        for service in CapacityService:
            yield Series(service, self._by_run(award_array(service), absent=Decimal(0)), "stacked")

    def energy_prices(self) -> Iterator[Series]:
        """At its settlement point."""
        for name, curves in (
            ("Day-ahead", price_curves.day_ahead_energy(self._reader, [self.point])),
            ("Real-time", price_curves.real_time_energy(self._reader, [self.point])),
        ):
            yield from (each._replace(name=name) for each in series_of(self._reader, curves))

    def day_ahead_mcpcs(self) -> list[Series]:
        """The market's."""
        return series_of(self._reader, price_curves.day_ahead_capacity(self._reader))

    def real_time_mcpcs(self) -> list[Series]:
        """The market's."""
        return series_of(self._reader, price_curves.real_time_capacity(self._reader))

    def _own(self, events: Iterable[Any]) -> list[Any]:
        return [each for each in events if each.resource == self._name]

    def _by_run(self, array: str, absent: Decimal | None = None) -> list[Step]:
        runs = self.runs
        if runs is None:
            return []
        sent = {run: each.value for run, each in runs.figures(array).items()}
        values = dict.fromkeys(runs.series.seconds, absent) | sent
        holds = ((start, end, values.get(run)) for run, start, end in self._reader.holds)
        return by_second(self._day, holds)


_CHARTS: tuple[tuple[str, str, str, Callable[[ResourceDay], Iterable[Series]]], ...] = (
    ("Position", "Charging is negative", "MW", ResourceDay.position),
    ("State of charge", "As each dispatch run saw it", "MWh", ResourceDay.state_of_charge),
    ("Energy prices", "At its settlement point", "$/MWh", ResourceDay.energy_prices),
    ("Day-ahead awards", "Of ancillary services, stacked", "MW", ResourceDay.day_ahead_awards),
    ("Real-time awards", "In each dispatch run, stacked", "MW", ResourceDay.real_time_awards),
    ("Day-ahead service prices", "MCPCs", "$/MW", ResourceDay.day_ahead_mcpcs),
    ("Real-time service prices", "MCPCs, by the interval", "$/MW", ResourceDay.real_time_mcpcs),
)


def charts_of(span: Range, name: str) -> list[Panel]:
    """Those that have anything to show. The position has the page's whole width."""
    days, panels = [ResourceDay(reader, name) for reader in span.readers()], []
    for title, note, unit, series in _CHARTS:
        if chart := over_time(span.window, unit, (each for day in days for each in series(day))):
            panels.append(Panel(title, note, chart, half=series is not ResourceDay.position))
    return panels
