"""The limit on regulation in each control cycle (8.1.1.4.1(1))."""

import pytest

from opday_events.regulation import RegulationShare, RegulationSignal, SystemScan
from tests.support.commitment import offers, plans
from tests.support.nodal_performance import nodal
from tests.support.providers import buy


def test_the_signal_covers_125_percent_of_regulation_in_five_minutes(market):
    buy(nodal(market), "REGUP", [24], A=360, B=120)
    low = (59_900,) * 225
    market.given(
        SystemScan(day=market.day, second=23 * 3600, millihertz=low, bias=-600, cycle_seconds=4)
    )
    market.settle()
    # 125% x 480 MW / 75 cycles = 8 MW a cycle, until all 480 MW are deployed.
    (signal,) = market.events(RegulationSignal)
    assert [signal.kw_at(second) for second in (0, 4, 232, 236, 240)] == [
        *(8_000, 16_000, 472_000, 480_000, 480_000)
    ]
    # 8 x (1 + ... + 60) x 4 s + 480 x 660 s = 375,360 MW s, of which A has three quarters.
    assert market.report("regulation-by-qse", "up_mwh", qse="A") == [("78.200000",)]


@pytest.mark.parametrize(("ramp", "replaced"), [(5, 30), (0.25, 15)])
def test_regulation_that_ruc_replaces_moves_to_the_committed_units_qse(market, ramp, replaced):
    # 5.5.2(10). QA asks for 30 of its 120 MW to be replaced, and FAR has 60 x its ramp to give.
    buy(nodal(market), "REGUP", [17], QA=120)
    market.given(
        operating_plans=plans([17], "QA,BASE,ON,100,900", "QB,FAR,OFF,20,100"),
        load_forecast="hour,zone,mw\n17,NORTH,500",
        three_part_offers=offers(("FAR", 100, 20)),
        resource_parameters=f"resource,settlement_point,ramp_up\nFAR,N,{ramp}",
        service_requests="hour,qse,service,mw\n17,QA,REGUP,30",
    )
    market.given(SystemScan(day=market.day, second=16 * 3600, millihertz=(59_900,), bias=-600))
    market.settle()
    market.expect(RegulationShare, hour=17, qse="QA", up_mw=120 - replaced, total_up_mw=120)
    market.expect(RegulationShare, hour=17, qse="QB", up_mw=replaced)
