"""The balancing energy power schedule (6.10.4.3)."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from opday_events.balancing import RampPosition
from opday_events.market_time import INTERVAL_SECONDS, clock_time, seconds_in
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.series import STEP, Integers, point, points_in, whole
from opday_projections.queries.instructed import Span
from opday_projections.rulebook.zonal.balancing import PIP110
from opday_projections.rulebook.zonal.expected_power import BALANCING_LEAD, BALANCING_RAMP


class Target(NamedTuple):
    """The second at which a ramp starts, the kW that it heads for, and its bid's MW a minute."""

    second: int
    kw: float
    rate: Decimal | None


def balancing_power(
    day: date, rules: Rules, spans: Sequence[Span], before: RampPosition | None = None
) -> Integers:
    """One curve's deployment in kW, ramping from wherever it stands to each new level.

    `spans` are its instructions in order of time, and `before` where the day before left it.
    """
    midnight_mw, rate = (before.mw, before.ramp) if before else (Decimal(0), None)
    power = np.full(points_in(day), float(midnight_mw * 1000))
    targets = list(_targets(day, int(rules[BALANCING_LEAD]), spans, midnight_mw, rate))
    fixed, at_bid_rate = float(rules[BALANCING_RAMP]), rules.on(PIP110)
    seconds, level = np.arange(0.0, seconds_in(day), STEP), float(midnight_mw * 1000)
    ends = [*(target.second for target in targets[1:]), seconds_in(day)]
    for (start, kw, rate), end in zip(targets, ends, strict=False):
        change = kw - level
        length = abs(change) * 60 / float(rate * 1000) if at_bid_rate and rate else fixed
        own = slice(max(0, point(start)), max(0, point(end)))
        if length:
            power[own] = level + change * np.minimum(1, (seconds[own] - start) / length)
        else:
            power[own] = kw
        level = kw if end - start >= length else level + change * ((end - start) / length)
    return whole(power)


def _targets(
    day: date, lead: int, spans: Sequence[Span], midnight_mw: Decimal, rate: Decimal | None
) -> Iterator[Target]:
    """Each change of level. What was known before its interval starts `lead` seconds early.

    A recall to zero goes at the rate of the instruction that it ends (6.5.2(19)).
    """
    midnight, level, last = clock_time(day), midnight_mw, -lead
    for second, mw, span in _levels(day, spans):
        rate = span.instruction.ramp if span else rate
        if mw != level:
            begins = second - lead if second % INTERVAL_SECONDS == 0 else second
            if span:
                sent = int((span.instruction.at - midnight).total_seconds())
                begins = max(begins, min(sent, second))
            level, last = mw, max(last, begins)
            yield Target(last, float(mw * 1000), rate)


def _levels(day: date, spans: Sequence[Span]) -> Iterator[tuple[int, Decimal, Span | None]]:
    """The level from each second on. Between instructions it is zero."""
    reached = 0
    for span in spans:
        if span.start > reached:
            yield reached, Decimal(0), None
        yield span.start, span.instruction.mw, span
        reached = span.end
    if reached < seconds_in(day):
        yield reached, Decimal(0), None
