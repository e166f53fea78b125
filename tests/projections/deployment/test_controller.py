"""The control law by itself, in kW."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opday_projections.deployment.controller import Capacity, Control, Controller, Reading

CONTROLLER = Controller(Fraction(5, 4), ramp_seconds=600, response_seconds=60, dead_band=5)
# 125% of 480 MW over the 300 cycles of ten minutes is 2 MW a cycle; of 240 MW, 1 MW.
CAPACITY = Capacity(up_kw=480_000, down_kw=240_000)


def after(kw, deviation, controller=CONTROLLER):
    return controller.step(Control(kw, 0), Reading(0, 2, deviation, -600), CAPACITY).kw


@pytest.mark.parametrize(
    ("kw", "deviation", "expected"),
    [
        (7_000, -5, 7_000),  # within the dead band
        (7_000, -6, 8_200),  # 6,000 MW/Hz x 0.006 Hz = 36 MW; x 2 s / 60 s = 1.2 MW
        (7_000, 6, 5_800),
        (7_000, -50, 9_000),  # 10 MW is wanted, and 2 allowed
        (-7_000, 50, -8_000),  # the Down providers allow 1
        (-7_000, -50, -6_000),  # and it is they who come back
        (500, 50, -1_000),  # across zero, no further than one Down step
        (479_000, -50, 480_000),
        (-239_500, 50, -240_000),
    ],
)
def test_one_cycle(kw, deviation, expected):
    assert after(kw, deviation) == expected


def test_a_five_minute_ramp_doubles_the_rate():
    assert after(0, -50, replace(CONTROLLER, ramp_seconds=300)) == 4_000


@pytest.mark.parametrize(("second", "expected"), [(599, 102_000), (600, 2_000)])
def test_the_signal_starts_afresh_after_a_lapse_of_ten_minutes(second, expected):
    control = CONTROLLER.step(Control(100_000, 0), Reading(second, 2, -50, -600), CAPACITY)
    assert control == Control(expected, second + 2)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    st.lists(st.integers(-2000, 2000), max_size=400),
    st.integers(0, 2_000_000),
    st.integers(0, 2_000_000),
)
def test_no_frequency_breaks_the_rate_limit_or_the_capacity(deviations, up_kw, down_kw):
    control, capacity = Control(), Capacity(up_kw, down_kw)
    for number, deviation in enumerate(deviations):
        before = control.kw
        control = CONTROLLER.step(control, Reading(2 * number, 2, deviation, -600), capacity)
        assert -down_kw <= control.kw <= up_kw
        assert abs(max(0, control.kw) - max(0, before)) <= 1.25 * up_kw / 300
        assert abs(min(0, control.kw) - min(0, before)) <= 1.25 * down_kw / 300
