"""The regulation controller: a frequency reading in, a signal out. All in whole kW and mHz."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from opday_projections.engine.rules import Rules
from opday_projections.rulebook import regulation


class Capacity(NamedTuple):
    """The regulation that the hour has, each way as a magnitude."""

    up_kw: int
    down_kw: int


class Reading(NamedTuple):
    """One control cycle's input. `deviation` is in mHz, and `bias` in MW per 0.1 Hz."""

    second: int
    cycle_seconds: int
    deviation: int
    bias: int


class Control(NamedTuple):
    """The controller's whole state: its signal, and the second at which the next scan is due."""

    kw: int = 0
    due: int = 0


@dataclass(frozen=True)
class Controller:
    """Integrates the area control error, within the rate limit and the hour's capacity.

    In `ramp_seconds` the signal can cover `rate` times the capacity (6.10.5.3, 8.1.1.4.1(1)).
    """

    rate: Fraction
    ramp_seconds: int
    response_seconds: int
    dead_band: int

    @classmethod
    def under(cls, rules: Rules) -> "Controller":
        """A rulebook's controller. The designs differ only in their rate limit."""
        limit = rules.piece(regulation.RateLimit)
        return cls(
            rate=Fraction(rules[limit.percent]) / 100,
            ramp_seconds=max(1, int(rules[limit.seconds])),
            response_seconds=int(rules[regulation.RESPONSE_TIME]),
            dead_band=int(rules[regulation.DEAD_BAND]),
        )

    def step(
        self, control: Control, reading: Reading, capacity: Capacity, *, released: bool = False
    ) -> Control:
        """The state after a reading. While control is `released` to a QSE, the signal winds down.

        A reading that comes before the last cycle is over changes nothing. After a lapse as long as
        the ramp period the providers are back on schedule, and the signal starts again from zero.
        """
        if reading.second < control.due:
            return control
        kw = control.kw if reading.second - control.due < self.ramp_seconds else 0
        wanted = 0 if released else kw + self._correction(reading)
        up, down = (self._most(side, reading.cycle_seconds) for side in capacity)
        # Each side moves at its own providers' rate, so a step across zero obeys both.
        highest = kw + up if kw >= 0 else min(kw + down, up)
        lowest = kw - down if kw <= 0 else max(kw - up, -down)
        kw = max(lowest, min(highest, wanted))
        kw = max(-capacity.down_kw, min(capacity.up_kw, kw))
        return Control(kw, reading.second + reading.cycle_seconds)

    def _correction(self, reading: Reading) -> int:
        """One cycle's part of the control error, -10 x bias x deviation, with the opposite sign."""
        if abs(reading.deviation) <= self.dead_band:
            return 0
        error_kw = -10 * reading.bias * abs(reading.deviation)
        cycle = reading.cycle_seconds
        size = error_kw * cycle // max(cycle, self.response_seconds)
        return -size if reading.deviation > 0 else size

    def _most(self, capacity_kw: int, cycle_seconds: int) -> int:
        top, bottom = self.rate.as_integer_ratio()
        return capacity_kw * cycle_seconds * top // (bottom * self.ramp_seconds)
