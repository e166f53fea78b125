"""The balancing energy power schedule (6.10.4.3)."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from math import inf
from typing import NamedTuple

import numpy as np

from opday_events.balancing import RampPosition
from opday_events.market_time import INTERVAL_SECONDS, clock_time, seconds_in
from opday_events.overnight import LastRamp
from opday_projections.engine.rules import Rules
from opday_projections.performance.telemetry.orders import Curve
from opday_projections.performance.telemetry.series import STEP, Integers, point, points_in, whole
from opday_projections.queries.instructed import Span
from opday_projections.rulebook.zonal.balancing import PIP110
from opday_projections.rulebook.zonal.expected_power import BALANCING_LEAD, BALANCING_RAMP


class Target(NamedTuple):
    """The second at which a ramp starts, the kW that it heads for, and its bid's MW a minute."""

    second: int
    kw: float
    rate: Decimal | None


class Leg(NamedTuple):
    """A ramp from some kW toward a target, which takes `length` seconds unless it is cut short."""

    kw: float
    target: Target
    length: float


def legs(
    day: date, rules: Rules, spans: Sequence[Span], before: RampPosition | LastRamp | None
) -> Iterator[Leg]:
    """One curve's ramps, each from wherever the last has got to. The first is the day before's.

    `spans` are its instructions in order of time, and `before` where the day before left it.
    """
    lead = int(rules[BALANCING_LEAD])
    if isinstance(before, LastRamp):
        level, first = float(before.from_kw), Target(before.second, before.to_kw, before.rate)
        midnight_mw = Decimal(before.to_kw) / 1000
    else:
        midnight_mw = before.mw if before else Decimal(0)
        level = float(midnight_mw * 1000)
        first = Target(-lead, level, before.ramp if before else None)
    targets = [first, *_targets(day, lead, spans, midnight_mw, first)]
    fixed, at_bid_rate = float(rules[BALANCING_RAMP]), rules.on(PIP110)
    for target, end in zip(targets, [*(t.second for t in targets[1:]), inf], strict=True):
        start, kw, rate = target
        change = kw - level
        length = abs(change) * 60 / float(rate * 1000) if at_bid_rate and rate else fixed
        yield Leg(level, target, length)
        level = kw if end - start >= length else level + change * ((end - start) / length)


def balancing_power(day: date, ramps: Sequence[Leg]) -> Integers:
    """One curve's deployment in kW."""
    power, seconds = np.full(points_in(day), ramps[0].kw), np.arange(0.0, seconds_in(day), STEP)
    ends = [*(each.target.second for each in ramps[1:]), seconds_in(day)]
    for (level, (start, kw, _), length), end in zip(ramps, ends, strict=True):
        own = slice(max(0, point(start)), max(0, point(end)))
        if length:
            power[own] = level + (kw - level) * np.minimum(1, (seconds[own] - start) / length)
        else:
            power[own] = kw
    return whole(power)


def last_ramp(
    day: date, rules: Rules, curve: Curve, leg: Leg, spans: Sequence[Span]
) -> LastRamp | None:
    """A curve's last ramp in the next day's seconds, unless it is at rest at zero by then."""
    (start, kw, rate), lead = leg.target, int(rules[BALANCING_LEAD])
    start -= seconds_in(day)
    if leg.kw != kw and start + leg.length > -lead:
        return LastRamp(*curve, start, round(leg.kw), round(kw), rate)
    rate = spans[-1].instruction.ramp if spans else rate
    return LastRamp(*curve, -lead, round(kw), round(kw), rate) if kw else None


def _targets(
    day: date, lead: int, spans: Sequence[Span], midnight_mw: Decimal, first: Target
) -> Iterator[Target]:
    """Each change of level. What was known before its interval starts `lead` seconds early.

    A recall to zero goes at the rate of the instruction that it ends (6.5.2(19)).
    """
    midnight, level = clock_time(day), midnight_mw
    last, rate = max(-lead, first.second), first.rate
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
