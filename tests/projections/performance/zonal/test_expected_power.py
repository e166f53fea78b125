"""The terms of the Schedule Control Error (6.10.4), worked out from the rule."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opday_events import Period
from opday_events.balancing import MidnightDeployment, RampPosition
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import instant, interval_at
from opday_events.regulation import SystemScan
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Availability, ResourcePlan, Schedule
from opday_events.telemetry import Scan
from opday_projections.engine.rules import Rules
from opday_projections.performance.processor import Performance
from opday_projections.performance.zonal.expected_power.base_power import base_power
from opday_projections.rulebook.catalogue import rulebook
from tests.support.scans import portfolio_of

DAY = date(2003, 7, 15)
FIRST = Period(1, interval=1)
SCHEDULE = Schedule(
    day=DAY, period=FIRST, qse="A", zone="N", resource_mwh=Decimal(25), load_mwh=Decimal(0)
)


def portfolio(*events, off=()):
    processor = Performance(DAY)
    for event in events:
        processor.apply_scans([event]) if isinstance(event, Scan) else processor.apply(event)
    return portfolio_of(processor.book, Rules(rulebook(DAY, off=off)), "A")


def told(second, mw, service=InstructedService.BES, notice=600, ramp=None):
    return Instruction(
        day=DAY,
        at=instant(DAY, second - notice),
        period=interval_at(DAY, second),
        service=service,
        qse="A",
        zone="N",
        second=second,
        mw=Decimal(mw),
        ramp=ramp and Decimal(ramp),
        reason="",
    )


def megawatts(series, *seconds):
    return [series.at(second) / 1000 for second in seconds]


def test_the_base_curve_passes_halfway_between_two_intervals():
    # 25 and 50 MWh are 100 and 200 MW, so the curve crosses at 150. In the middle of the first,
    # (100 + 150) / 2 + 6 * (100 - 125) / 4 = 87.5. A point is the mean of its two seconds.
    curve = base_power([Decimal(25), Decimal(50), None])
    assert megawatts(curve, 450, 898, 900) == pytest.approx([87.5, 150, 150], abs=0.25)
    assert curve.at(1800) is None


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.integers(0, 5_000_000), min_size=1, max_size=8))
def test_the_base_curve_integrates_to_each_schedule(kwh):
    sums, _ = base_power([Decimal(each) / 1000 for each in kwh]).sums(900)
    assert sums.tolist() == [each * 1800 for each in kwh]  # a kWh is 1,800 kW for two seconds


def test_balancing_energy_ramps_for_ten_minutes_from_five_before():
    # 60 MW for 900 to 1800 s: up from 600 to 1200, and down again from 1500 to 2100.
    power = portfolio(told(900, 60, ramp=30), off=["pip110"]).balancing
    assert megawatts(power, 600, 750, 900, 1200, 1500, 1800, 2100) == [0, 15, 30, 60, 60, 30, 0]


def test_under_pip110_it_ramps_at_the_bids_rate_from_wherever_it_stands():
    # At 2 MW a minute from 600 s it has 30 of its 60 MW by 1500, and then turns toward 20.
    power = portfolio(told(900, 60, ramp=2), told(1800, 20, ramp=2)).balancing
    assert megawatts(power, 900, 1500, 1650, 1800, 2000) == [10, 30, 25, 20, 20]


def test_under_pip110_a_recall_goes_at_the_bids_rate_too():
    # 6.5.2(19). 60 MW at 30 MW a minute: up from 600 to 720 s, and down from 1500 to 1620.
    power = portfolio(told(900, 60, ramp=30)).balancing
    assert megawatts(power, 660, 720, 1500, 1560, 1620) == [30, 60, 60, 30, 0]


def test_an_instruction_without_notice_ramps_from_its_own_second():
    power = portfolio(told(1000, -60, notice=0)).balancing
    assert megawatts(power, 1000, 1300) == [0, -30]


def test_a_ramp_crosses_midnight():
    before = MidnightDeployment(day=DAY, positions=(RampPosition("A", "N", Decimal(40)),))
    assert megawatts(portfolio(before, told(0, 60)).balancing, 0, 300) == [50, 60]


@pytest.mark.parametrize(
    ("millihertz", "expected"), [(59_864, 20), (59_964, 0), (60_020, 0), (60_086, -10)]
)
def test_governors_answer_the_error_beyond_the_dead_band(millihertz, expected):
    # -20 MW per 0.1 Hz: 136 mHz low is 100 beyond the band, and 86 high is 50 beyond it.
    frequency = SystemScan(day=DAY, second=0, millihertz=(millihertz,), bias=-600)
    response = portfolio(frequency, Scan(day=DAY, qse="A", second=0, bias_kw=-20_000)).governor
    assert megawatts(response, 0) == [expected]
    assert response.at(62) is None  # the frequency has lapsed


@pytest.mark.parametrize(("consumed", "response"), [(35, 0), (22, 8), (1, 25)])
def test_every_term_of_the_sce(consumed, response):
    # The load's response is max(0, min(30 - consumed, 30 - 5)).
    high = Decimal(30)
    own = portfolio(
        SCHEDULE,
        Resource(day=DAY, resource="G", qse="A", zone="N", high_mw=Decimal(200)),
        Resource(day=DAY, resource="L", qse="A", zone="N", high_mw=high, kind=ResourceKind.LOAD),
        ResourcePlan(
            day=DAY,
            period=Period(1),
            qse="A",
            resource="L",
            status=Availability.ON,
            mw=high,
            low_mw=Decimal(5),
            high_mw=high,
        ),
        told(0, 10, InstructedService.RRS),
        told(0, 6, InstructedService.NSRS),
        told(0, 50, InstructedService.BUL),
        Scan(
            day=DAY,
            qse="A",
            second=0,
            kw=(120_000, consumed * 1000),
            dynamic_kw=7_000,
            up_load_kw=2_000,
        ),
    )
    # 120 generated, less 100 base, 7 dynamic, 10 + 6 instructed and 2 signalled as BUL.
    assert megawatts(own.sce, 0) == [-5 + response]


def test_what_is_missing_is_a_gap_and_never_zero():
    units = [Resource(day=DAY, resource=r, qse="A", zone="N", high_mw=Decimal(9)) for r in "GH"]
    only_one = Scan(day=DAY, qse="A", second=0, resources=("G",), kw=(1,))
    too_many = Scan(day=DAY, qse="A", second=2, kw=(1, 2, 3))
    unscheduled = Scan(day=DAY, qse="A", second=900, kw=(1, 2))
    own = portfolio(SCHEDULE, *units, only_one, too_many, unscheduled)
    assert not own.sce.valid.any()
    assert (own.generation.at(2), own.generation.at(900)) == (None, 3)
    assert own.readings.unmatched() == 1


@pytest.mark.parametrize(("off", "expected"), [((), [30, 20, 0]), (["pip110"], [20, 0, 0])])
def test_a_recall_at_midnight_goes_at_the_rate_that_was_carried_in(off, expected):
    # 40 MW from 23:55: at 2 MW a minute it takes 20 minutes, and over the fixed period 10.
    position = RampPosition("A", "N", Decimal(40), ramp=Decimal(2))
    power = portfolio(MidnightDeployment(day=DAY, positions=(position,)), SCHEDULE, off=off)
    assert megawatts(power.balancing, 0, 300, 900) == expected
