"""The terms of the Schedule Control Error that answer a signal (6.10.4.4). All are in kW."""

from collections.abc import Iterable
from datetime import date

import numpy as np

from opday_events.market_time import HOUR_SECONDS, first_second
from opday_events.regulation import RegulationShare
from opday_events.schedules import Availability, ResourcePlan
from opday_projections.performance.telemetry.series import STEP, Series, point, whole
from opday_projections.queries.instructed import Span

_MILLIHERTZ_PER_TENTH = 100


def governor_response(bias: Series, deviation: Series, dead_band: int) -> Series:
    """The bias times the frequency error beyond the dead band. Low frequency calls for more."""
    beyond = np.sign(deviation.values) * np.maximum(0, np.abs(deviation.values) - dead_band)
    kw = whole(bias.values * beyond / _MILLIHERTZ_PER_TENTH)
    return Series.where(bias.valid & (deviation.valid | (bias.values == 0)), kw)


def regulation_power(
    day: date, shares: Iterable[RegulationShare], signal: Series, *, exactly: bool = True
) -> Series:
    """A QSE's part of the signal, as `RegulationShare.signal_kw` gives it scan by scan.

    Several markets' awards can make a product that needs over 64 bits to be had `exactly`.
    """
    power = Series.zero(len(signal.values))
    for share in shares:
        hour = _hour(day, share)
        sides = (1, share.up_mw, share.total_up_mw), (-1, share.down_mw, share.total_down_mw)
        for sign, own, total in sides:
            if own and total:
                asked = np.maximum(0, sign * signal.values[hour])
                if exactly and int(asked.max()) * int(own * 1000) >= 2**63:
                    asked = asked.astype(object)
                kw = asked * int(own * 1000) // int(total * 1000)
                power.values[hour] += sign * kw.astype(np.int64)
                power.valid[hour] = signal.valid[hour]
    return power


def stepped_power(spans: Iterable[Span], points: int) -> Series:
    """Instructions that are due in full from the second at which they are given."""
    power = Series.zero(points)
    for start, end, instruction in spans:
        power.values[point(start) : point(end)] += int(instruction.mw * 1000)
    return power


def load_response(day: date, plans: Iterable[ResourcePlan], consumption: Series) -> Series:
    """MAX[0, MIN(upper limit - consumption, upper limit - lower limit)], while it is available."""
    response = Series.zero(len(consumption.values))
    for plan in plans:
        if plan.status is Availability.ON:
            hour, upper, lower = _hour(day, plan), int(plan.high_mw * 1000), int(plan.low_mw * 1000)
            shed = np.minimum(upper - consumption.values[hour], upper - lower)
            response.values[hour] = np.maximum(0, shed) * consumption.valid[hour]
            response.valid[hour] = consumption.valid[hour]
    return response


def _hour(day: date, event: RegulationShare | ResourcePlan) -> slice:
    first = first_second(day, event.period)
    return slice(first // STEP, (first + HOUR_SECONDS) // STEP)
