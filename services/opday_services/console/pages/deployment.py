"""Deployment against frequency, on one axis of time."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from statistics import fmean

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second, hours, seconds_in
from opday_events.regulation import NOMINAL_MILLIHERTZ, RegulationSignal, SystemScan
from opday_events.rulebook import Design
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import rounded
from opday_projections.queries.rtc.sced import award_array
from opday_services.console.charts import Series, Step, Window, by_period, by_second, over_time
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.ranges import range_of
from opday_services.console.reader import DayReader
from opday_services.console.tables import Row, period_of, table_of

_Samples = list[tuple[int, int]]
"""Seconds of the day, each with a value in thousandths: millihertz, or kW."""
_DAY_WINDOW, _HOUR_WINDOW = 120, 10
_REACH = 6
"""Days. Each has tens of thousands of scans."""
_LEAD = "What was deployed to keep supply and demand in balance. Down is negative."


def deployment(reader: DayReader, asked: Asked) -> Content:
    """The whole day, or one hour of it more closely."""
    day = reader.day
    select = choose(asked, "hour", "Time", hours(day), blank="Whole day")
    hour = next((each for each in hours(day) if str(each) == select.chosen), None)
    span = range_of(reader, asked, _REACH)
    readers, shown = (
        ([reader], Window.of([day], hour)) if hour else ([*span.readers()], span.window)
    )
    cycle = max(_longest_cycle(each.all(SystemScan)) for each in readers)
    window = max(_HOUR_WINDOW if hour else _DAY_WINDOW, cycle)
    hertz = [Series("Frequency", _means(e.day, _frequency(e), window)) for e in readers]
    signal = [Series("Regulation", _means(e.day, _signal(e), window), "filled") for e in readers]
    unseen = "" if reader.sees_operations else "The system's scans are for operators and auditors."
    panels = [
        Panel(
            "Frequency",
            f"The mean of each {window} seconds",
            over_time(shown, "Hz", hertz, NOMINAL_MILLIHERTZ / 1000),
            empty=unseen or "The system's frequency was not scanned.",
        ),
        Panel(
            "Regulation",
            "The control signal for the whole system (Section 6.7.2)",
            over_time(shown, "MW", signal),
            empty="No regulation signal has been recorded.",
        ),
    ]
    if reader.design is Design.RTC:
        drawn = [each for each in panels if each.chart]  # public files have no scans
        panels = [*_dispatch(readers, shown), *drawn]
    else:
        note = "The mean net MW of each interval, over the instructions that you may see"
        chart = over_time(shown, "MW", (series for e in readers for series in _instructed(e)))
        none = "There is no instruction for energy that you may see."
        panels.append(Panel("Dispatch Instructions", note, chart, empty=none))
    if reader.design in (None, Design.ZONAL):
        table = table_of(_within(reader.rows("reserves"), hour)).paged(asked)
        none = "No responsive or non-spinning reserve was deployed."
        panels.append(Panel("Reserve deployments", table=table, empty=none))
    figures, form = list(_figures(reader, _frequency(reader), hour)), Form([select, *span.selects])
    return Content("Deployment", _LEAD, form=form, figures=figures, panels=panels)


def _frequency(reader: DayReader) -> _Samples:
    scans = reader.all(SystemScan)
    return [pair for scan in scans for pair in zip(scan.seconds, scan.millihertz, strict=True)]


def _longest_cycle(scans: Iterable[SystemScan]) -> int:
    """A shorter window would have no reading in it now and then, and look like a gap."""
    return max((scan.cycle_seconds for scan in scans), default=0)


def _signal(reader: DayReader) -> _Samples:
    return [
        (first_second(reader.day, signal.period) + second, kw)
        for signal in reader.all(RegulationSignal)
        for second in range(0, INTERVAL_SECONDS, min(signal.step, _HOUR_WINDOW))
        if (kw := signal.kw_at(second)) is not None
    ]


def _means(day: date, samples: _Samples, window: int) -> list[Step]:
    windows: dict[int, list[int]] = defaultdict(list)
    for second, value in samples:
        windows[second - second % window].append(value)
    end = seconds_in(day)
    means = ((at, min(at + window, end), fmean(each) / 1000) for at, each in windows.items())
    return by_second(day, means)


def _instructed(reader: DayReader) -> list[Series]:
    megawatts: dict[str, dict[Period, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for row in reader.rows("instructions"):
        if row["mwh"]:
            mean = row["mwh"] * (HOUR_SECONDS // INTERVAL_SECONDS)
            megawatts[row["service"]][period_of(row)] += mean
    return [
        Series(service, by_period(reader.day, by_interval.items()), "filled")
        for service, by_interval in sorted(megawatts.items())
    ]


def _dispatch(readers: list[DayReader], shown: Window) -> list[Panel]:
    """What SCED, the five-minute dispatch, gave the resources."""
    energy = {"Base points": "base_point_kw", "Output": "output_kw"}
    services = {str(service): award_array(service) for service in CapacityService}
    return [
        Panel(
            title,
            "In each dispatch run, over the resources that you may see",
            over_time(shown, "MW", (series for e in readers for series in _summed(e, arrays))),
            empty="No run has a resource that you may see.",
        )
        for title, arrays in (("Energy", energy), ("Ancillary service awards", services))
    ]


def _summed(reader: DayReader, arrays: dict[str, str]) -> Iterator[Series]:
    resources = [track.series for track in reader.in_runs.values()]
    for name, array in arrays.items():
        kw: Counter[int] = Counter()
        for each in resources:
            for run, entry in zip(each.seconds, getattr(each, array), strict=False):
                if entry is not None:
                    kw[run] += entry
        held = ((start, end, kw[run] / 1000) for run, start, end in reader.holds if run in kw)
        style = "stacked" if name in tuple(CapacityService) else ""
        yield Series(name, by_second(reader.day, held), style)


def _within(rows: Iterable[Row], hour: Period | None) -> list[Row]:
    return [row for row in rows if hour in (None, period_of(row).whole_hour)]


def _figures(reader: DayReader, frequency: _Samples, hour: Period | None) -> Iterator[Figure]:
    start = first_second(reader.day, hour) if hour else None
    readings = [mhz for at, mhz in frequency if start is None or 0 <= at - start < HOUR_SECONDS]
    if readings:
        yield Figure("Lowest frequency", Decimal(min(readings)).scaleb(-3), "Hz, in one scan")
        yield Figure("Highest frequency", Decimal(max(readings)).scaleb(-3), "Hz, in one scan")
    if energy := _within(reader.rows("regulation"), hour):
        for way in ("up", "down"):
            mwh = sum(row[f"{way}_mwh"] for row in energy)
            yield Figure(f"Regulation {way}", rounded(mwh, 1), "MWh")
