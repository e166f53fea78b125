"""Deployment against frequency, on one axis of time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from statistics import fmean

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second, hours
from opday_events.regulation import NOMINAL_MILLIHERTZ, RegulationSignal, SystemScan
from opday_projections.engine.arithmetic import rounded
from opday_services.console.charts import Series, Step, by_period, over_time
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.reader import DayReader
from opday_services.console.tables import Row, period_of, table_of

_Samples = list[tuple[int, int]]
"""Seconds of the day, each with a value in thousandths: millihertz, or kW."""
_DAY_WINDOW, _HOUR_WINDOW = 120, 10
_LEAD = "The system's frequency, and what was deployed to hold it. Down is negative."


def deployment(reader: DayReader, asked: Asked) -> Content:
    """The whole day, or one hour of it more closely."""
    day = reader.day
    select = choose(asked, "hour", "Time", hours(day), blank="Whole day")
    hour = next((each for each in hours(day) if str(each) == select.chosen), None)
    scans = reader.all(SystemScan)
    window = max(_HOUR_WINDOW if hour else _DAY_WINDOW, _longest_cycle(scans))
    frequency = [pair for scan in scans for pair in zip(scan.seconds, scan.millihertz, strict=True)]
    hertz = Series("Frequency", _means(frequency, window))
    signal = Series("Regulation", _means(_signal(reader), window), "filled")
    unseen = "" if reader.sees_operations else "The system's scans are for operators and auditors."
    panels = [
        Panel(
            "Frequency",
            f"The mean of each {window} seconds",
            over_time(day, "Hz", [hertz], hour, NOMINAL_MILLIHERTZ / 1000),
            empty=unseen or "The system's frequency was not scanned.",
        ),
        Panel(
            "Regulation",
            "The control signal for the whole system (Section 6.7.2)",
            over_time(day, "MW", [signal], hour),
            empty="No regulation signal has been recorded.",
        ),
        Panel(
            "Dispatch Instructions",
            "The mean net MW of each interval, over the instructions that you may see",
            over_time(day, "MW", _instructed(reader), hour),
            empty="There is no instruction for energy that you may see.",
        ),
        Panel(
            "Reserve deployments",
            table=table_of(_within(reader.rows("reserves"), hour)).paged(asked),
            empty="No responsive or non-spinning reserve was deployed.",
        ),
    ]
    figures = list(_figures(reader, frequency, hour))
    return Content("Deployment", _LEAD, form=Form([select]), figures=figures, panels=panels)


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


def _means(samples: _Samples, window: int) -> list[Step]:
    windows: dict[int, list[int]] = defaultdict(list)
    for second, value in samples:
        windows[second - second % window].append(value)
    return [
        Step(start, start + window, fmean(each) / 1000) for start, each in sorted(windows.items())
    ]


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
