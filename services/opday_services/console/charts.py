"""What a chart shows. `static/charts.js` hands it to Plotly, which does the drawing."""

import math
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct

from opday_events import Period
from opday_events.market_time import (
    CENTRAL,
    HOUR_SECONDS,
    INTERVAL_SECONDS,
    clock_time,
    first_second,
    interval_at,
    seconds_in,
    time_of_day,
)

_TOUCHING = 0.005
"""Two lines hide each other where they are within this part of the chart's height."""


class Step(NamedTuple):
    """A value that holds from one place on the horizontal axis to another. Time is Unix time."""

    start: float
    end: float
    value: float


class Series(NamedTuple):
    """Steps that do not overlap. The line breaks wherever there is none."""

    name: str
    steps: Sequence[Step]
    style: str = ""
    """`limit` is dashed and grey, `faint` is only grey, `filled` is shaded down to zero, and
    those that are `stacked` are shaded one on top of another."""


class Window(NamedTuple):
    """The time that a chart covers, in Unix time."""

    start: int
    end: int

    @classmethod
    def of(cls, days: Sequence[date], hour: Period | None = None) -> "Window":
        """Some days in order, or an hour of the only one."""
        if hour:
            start = moment(days[0], first_second(days[0], hour))
            return cls(start, start + HOUR_SECONDS)
        return cls(moment(days[0], 0), moment(days[-1], seconds_in(days[-1])))


class Line(Struct, frozen=True):
    """A series' value between each two of a chart's edges.

    Lines that run together each have a `lane`, and are drawn side by side so that none is hidden.
    """

    name: str
    style: str
    values: Sequence[float | None]
    lane: int


class Mark(Struct, frozen=True):
    """A labelled point."""

    x: float
    y: float
    label: str


class Chart(Struct, frozen=True):
    """Lines that step at the same `edges`, with a label for each stretch between two.

    `summary` is for those who cannot see it. The vertical axis takes in `base`.
    """

    summary: str
    unit: str
    edges: Sequence[float]
    labels: Sequence[str]
    lines: Sequence[Line]
    is_time: bool = True
    base: float = 0
    x_label: str = ""
    mark: Mark | None = None


def moment(day: date, second: int) -> int:
    """A second of a day in Unix time, in which the steps of several days can be put together."""
    return int(clock_time(day).timestamp()) + second


def by_second(day: date, spans: Iterable[tuple[int, int, Decimal | float | None]]) -> list[Step]:
    """A step for each stretch of a day that has a value. A missing one leaves a gap."""
    midnight = moment(day, 0)
    return [Step(midnight + a, midnight + b, float(v)) for a, b, v in spans if v is not None]


def by_period(day: date, values: Iterable[tuple[Period, Decimal | None]]) -> list[Step]:
    """The same, of hours or intervals."""
    starts = ((first_second(day, period), period, value) for period, value in values)
    spans = (
        (at, at + (INTERVAL_SECONDS if p.interval else HOUR_SECONDS), v) for at, p, v in starts
    )
    return by_second(day, spans)


def over_time(window: Window, unit: str, series: Iterable[Series], base: float = 0) -> Chart | None:
    """A chart of some series, in which those of one name are one line.

    The axis keeps the clock of its first moment, so that the repeated hour has a place of its own.
    """
    joined: dict[tuple[str, str], list[Step]] = {}
    for name, steps, style in series:
        within = (step for step in steps if window.start <= step.start < window.end)
        joined.setdefault((name, style), []).extend(within)
    shown = [Series(name, steps, style) for (name, style), steps in joined.items() if steps]
    if not shown:
        return None
    edges = _edges(shown, *window)
    first, last = _local(window.start), _local(window.end - 1)
    ahead = (first.replace(tzinfo=UTC) - first).total_seconds()
    is_range = first.date() != last.date()
    return Chart(
        _summary(unit, shown),
        unit,
        [edge + ahead for edge in edges],
        [_when(int(start), int(end), is_range) for start, end in pairwise(edges)],
        _lines(shown, edges, base),
        base=base,
        x_label="" if first.dst() == last.dst() else f"The axis stays on {first:%Z} throughout",
    )


def supply_curve(
    steps: Sequence[Step], bought_mw: float, price: float | None, label: str
) -> Chart | None:
    """A bid stack, shaded as far as it was bought, with the point at which it cleared."""
    if not steps:
        return None
    taken = [s._replace(end=min(s.end, bought_mw)) for s in steps if s.start < bought_mw]
    both = [Series("Offered", steps, "faint"), Series("Bought", taken, "filled")]
    edges = _edges(both, 0, bought_mw)
    return Chart(
        f"{_summary('$/MW', both[:1])} {label}",
        "$/MW",
        edges,
        [f"{start:,.10g} to {end:,.10g} MW" for start, end in pairwise(edges)],
        _lines([each for each in both if each.steps], edges, 0),
        is_time=False,
        x_label="Cumulative MW",
        mark=None if price is None else Mark(bought_mw, price, label),
    )


def _edges(series: Sequence[Series], *ends: float) -> list[float]:
    return sorted({*ends, *(edge for each in series for step in each.steps for edge in step[:2])})


def _lines(series: Sequence[Series], edges: Sequence[float], base: float) -> list[Line]:
    places = {edge: place for place, edge in enumerate(edges)}
    heights = [base, *(step.value for each in series for step in each.steps)]
    near = _TOUCHING * (max(heights) - min(heights))
    lines: list[Line] = []
    for name, steps, style in series:
        values: list[float | None] = [None] * (len(edges) - 1)
        for start, end, value in steps:
            values[places[start] : places[end]] = [value] * (places[end] - places[start])
        taken = {each.lane for each in lines if not style and _touch(each.values, values, near)}
        lines.append(Line(name, style, values, min(set(range(len(series))) - taken)))
    return lines


def _touch(first: Sequence[float | None], second: Sequence[float | None], near: float) -> bool:
    """Whether two lines run together for a quarter of the way. Any two may cross."""
    pairs = [(a, b) for a, b in zip(first, second, strict=True) if a is not None and b is not None]
    return 4 * sum(math.isclose(a, b, abs_tol=near) for a, b in pairs) > len(pairs)


def _local(second: int) -> datetime:
    return datetime.fromtimestamp(second, UTC).astimezone(CENTRAL)


def _when(start: int, end: int, with_day: bool) -> str:
    """A stretch of time as the market names it: its hour or interval, or else by the clock."""
    day = _local(start).date()
    second, length = start - moment(day, 0), end - start
    prefix = f"{day} " if with_day else ""
    if length in (HOUR_SECONDS, INTERVAL_SECONDS) and not second % length:
        interval = interval_at(day, second)
        return f"{prefix}{interval.whole_hour if length == HOUR_SECONDS else interval}"
    exact = bool(start % 60 or end % 60)
    since, until = (time_of_day(day, each, seconds=exact) for each in (second, second + length))
    return f"{prefix}{since} to {until}"


def _summary(unit: str, series: Iterable[Series]) -> str:
    ranges = ((each.name, [step.value for step in each.steps]) for each in series)
    return " ".join(f"{name}: {min(all_):g} to {max(all_):g} {unit}." for name, all_ in ranges)
