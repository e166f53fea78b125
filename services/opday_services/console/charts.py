"""The geometry of charts. Places are percentages of the plot, so that one fits any screen."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import (
    HOUR_SECONDS,
    INTERVAL_SECONDS,
    first_second,
    seconds_in,
    time_of_day,
)

_TICKS = 5


class Step(NamedTuple):
    """A value that holds from one place on the horizontal axis to another."""

    start: float
    end: float
    value: float


class Series(NamedTuple):
    """Steps in order. The line breaks wherever one does not start at the end of the last."""

    name: str
    steps: Sequence[Step]
    style: str = ""
    """`limit` is dashed and grey, `faint` is only grey, and `filled` is shaded down to zero."""


class Tick(NamedTuple):
    """A label on an axis."""

    place: float
    label: str


class Line(NamedTuple):
    """A series as SVG paths, and the classes that colour them."""

    name: str
    classes: str
    path: str
    area: str


class Mark(NamedTuple):
    """A labelled point."""

    x: float
    y: float
    label: str


class Chart(NamedTuple):
    """What the template draws. `summary` is for those who cannot see it."""

    summary: str
    unit: str
    x_ticks: Sequence[Tick]
    y_ticks: Sequence[Tick]
    lines: Sequence[Line]
    x_label: str = ""
    mark: Mark | None = None


class Axis(NamedTuple):
    """A range of values, with a tick at every `step`."""

    low: float
    high: float
    step: float

    @classmethod
    def around(cls, values: Iterable[float]) -> "Axis":
        """The range between round numbers that holds some values."""
        values = list(values)
        low, high = min(values), max(values)
        rough = (high - low or 1) / _TICKS
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
        first = math.floor(round(low / step, 9))
        return cls(first * step, max(math.ceil(round(high / step, 9)), first + 1) * step, step)

    def place(self, value: float) -> float:
        """How far along the axis a value lies."""
        return round(100 * (value - self.low) / (self.high - self.low), 2)

    @property
    def values(self) -> list[float]:
        """Where the ticks are."""
        count = math.floor(round((self.high - self.low) / self.step, 6))
        return [self.low + index * self.step for index in range(count + 1)]

    @property
    def ticks(self) -> list[Tick]:
        """The ticks, labelled as numbers."""
        places = max(0, -math.floor(round(math.log10(self.step), 6)))
        labels = (f"{value:z,.{places}f}".replace("-", "\N{MINUS SIGN}") for value in self.values)
        return list(map(Tick, map(self.place, self.values), labels))


def by_period(day: date, values: Iterable[tuple[Period, Decimal | None]]) -> list[Step]:
    """A step for each hour or interval that has a value. A missing one leaves a gap."""
    return sorted(
        Step(start, start + (INTERVAL_SECONDS if period.interval else HOUR_SECONDS), float(value))
        for period, value in values
        if value is not None and (start := first_second(day, period)) >= 0
    )


def over_time(
    day: date, unit: str, series: Iterable[Series], hour: Period | None = None, base: float = 0
) -> Chart | None:
    """A chart of a day or one of its hours, whose vertical axis takes in `base`."""
    start = first_second(day, hour) if hour else 0
    x = (
        Axis(start, start + HOUR_SECONDS, 600)
        if hour
        else Axis(0, seconds_in(day), 4 * HOUR_SECONDS)
    )
    cut = (
        each._replace(steps=[s for s in each.steps if x.low <= s.start < x.high]) for each in series
    )
    shown = [each for each in cut if each.steps]
    if not shown:
        return None
    y = Axis.around([base, *(step.value for each in shown for step in each.steps)])
    ticks = [
        Tick(x.place(second), time_of_day(day, int(second), seconds=False)) for second in x.values
    ]
    return Chart(_summary(unit, shown), unit, ticks, y.ticks, _lines(shown, x, y))


def supply_curve(
    steps: Sequence[Step], bought_mw: float, price: float | None, label: str
) -> Chart | None:
    """A bid stack, shaded as far as it was bought, with the point at which it cleared."""
    if not steps:
        return None
    x = Axis.around([0, steps[-1].end, bought_mw])
    y = Axis.around([0, price or 0, *(step.value for step in steps)])
    taken = [s._replace(end=min(s.end, bought_mw)) for s in steps if s.start < bought_mw]
    series = [Series("Offered", steps, "faint"), Series("Up to the MW bought", taken, "filled")]
    mark = None if price is None else Mark(x.place(bought_mw), y.place(price), label)
    summary = f"{_summary('$/MW', series[:1])} {label}"
    lines = _lines([each for each in series if each.steps], x, y)
    return Chart(summary, "$/MW", x.ticks, y.ticks, lines, "Cumulative MW", mark)


def _lines(series: Sequence[Series], x: Axis, y: Axis) -> list[Line]:
    lines, colour = [], 0
    for name, steps, style in series:
        colour += style not in ("limit", "faint")
        floor = 100 - y.place(min(max(0, y.low), y.high))
        runs = _runs(steps, x, y)
        path = "".join(f"M{left},{top}{rest}" for left, top, rest in runs)
        area = "".join(f"M{left},{floor:.2f}V{top}{rest}V{floor:.2f}Z" for left, top, rest in runs)
        lines.append(Line(name, f"c{colour} {style}", path, area if style == "filled" else ""))
    return lines


def _runs(steps: Sequence[Step], x: Axis, y: Axis) -> list[tuple[float, float, str]]:
    """Each unbroken run of steps: where it starts, and the path from there."""
    runs: list[tuple[float, float, list[str]]] = []
    end = None
    for step in steps:
        top = round(100 - y.place(step.value), 2)
        if step.start != end:
            runs.append((x.place(step.start), top, []))
        runs[-1][2].append(f"V{top}H{x.place(step.end)}")
        end = step.end
    return [(left, top, "".join(moves)) for left, top, moves in runs]


def _summary(unit: str, series: Iterable[Series]) -> str:
    ranges = ((each.name, [step.value for step in each.steps]) for each in series)
    return " ".join(f"{name}: {min(all_):g} to {max(all_):g} {unit}." for name, all_ in ranges)
