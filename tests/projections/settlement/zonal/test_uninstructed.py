"""The Uninstructed Resource Charge.

R regulates at a steady 300 MW, which is 75 MWh in the interval: UF = (75 - 25) / (125 - 25) = 0.5.
Gas is $5, so over-generation is charged above 7 x 5 = $35. The MCPE is $40 unless a test says
otherwise, so each MWh of deviation costs $20. A is scheduled for 1,000 MWh in the North.
"""

from datetime import timedelta

import pytest

from opday_events.regulation import SystemScan
from tests.support.explanations import assert_every_line_is_explained
from tests.support.providers import buy

AT = "24,2"
WIND = {
    "resources": "resource,qse,zone,kind,high_mw\nWIND,A,NORTH,renewable,900",
    "resource_plans": "hour,qse,resource,status,mw,high_mw\n24,A,WIND,on,400,400",
}
MILL = {
    "resources": "resource,qse,zone,kind,high_mw\nMILL,A,NORTH,load,200",
    "resource_plans": "hour,qse,resource,status,mw,low_mw,high_mw\n24,A,MILL,on,0,40,200",
}


def regulate(market, mw, by="R"):
    """The frequency is so far off for two intervals that the signal stays at its capacity."""
    buy(market, "REGUP" if mw > 0 else "REGDN", [24], **{by: abs(mw)})
    readings = (59_500 if mw > 0 else 60_500,) * 15
    market.given(
        *(
            SystemScan(day=market.day, second=at, millihertz=readings, bias=-600, cycle_seconds=60)
            for at in (82_800, 83_700)
        )
    )


def settle(market, made, *, scheduled=None, mw=-300, by="R", prices=(40, 60), meter="", **tables):
    made = made if isinstance(made, dict) else {"NORTH": made}
    schedules = (f"{AT},A,{z},{mwh},0" for z, mwh in (scheduled or {"NORTH": 1000}).items())
    readings = (f"{AT},A,{zone},generation,{mwh}," for zone, mwh in made.items())
    if mw:
        regulate(market, mw, by)
    tables = {"fuel_prices": "price\n5"} | tables
    market.given(
        schedules="\n".join(["hour,interval,qse,zone,resource_mwh,load_mwh", *schedules]),
        meter="\n".join(
            ["hour,interval,qse,zone,kind,mwh,resource", f"{AT},L,NORTH,load,10,", *readings, meter]
        ),
        energy_prices=f"hour,interval,zone,price\n{AT},NORTH,{prices[0]}\n{AT},WEST,{prices[1]}",
        **{name: text for name, text in tables.items() if text},
    )
    market.settle()
    return market.amounts("URC").get("A")


def gaps(market):
    return market.report("gaps", "charge", "missing")


def test_the_charge_goes_to_load_with_the_other_imbalances(market):
    assert settle(market, 1100) == "2000.00"  # 100 MWh x $40 x 0.5
    # A is paid $4,000 of RI and L pays $400 of LI, so load bears 4,000 - 2,000 - 400.
    assert market.amounts("BENA") == {"L": "1600.00"}
    assert market.report("notes") == []
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("on", "scheduled", "made", "expected"),
    [
        ((), 1000, 1015, None),  # 1.5%
        ((), 1000, 1015.1, "302.00"),  # the whole deviation is charged
        ((), 100, 105, None),  # 5 MWh is the wider
        ((), 100, 105.1, "102.00"),
        (("price-chasing-notice",), 1000, 1010, None),
        (("price-chasing-notice",), 1000, 1010.1, "202.00"),
        (("price-chasing-notice",), 100, 103, None),
        (("price-chasing-notice",), 100, 103.1, "62.00"),
    ],
)
def test_the_dead_band(market, on, scheduled, made, expected):
    market.under(on=on)
    assert settle(market, made, scheduled={"NORTH": scheduled}) == expected


@pytest.mark.parametrize(
    ("mw", "expected"), [(-100, None), (-104, "40.00"), (-496, "3960.00"), (-600, "4000.00")]
)
def test_the_factor_slides_from_25_to_125_megawatt_hours(market, mw, expected):
    assert settle(market, 1100, mw=mw) == expected  # 25, 26, 124 and 150 MWh


@pytest.mark.parametrize(
    ("made", "mw", "price", "expected"),
    [
        (1100, -300, 35, None),
        (1100, -300, 35.02, "1751.00"),
        (1100, 300, 40, None),  # it helped
        (900, 300, 0, None),
        (900, 300, -10, "500.00"),  # -100 MWh x -$10 x 0.5
        (985, 300, -10, None),
        (900, -300, -10, None),
    ],
)
def test_direction_and_price(market, made, mw, price, expected):
    assert settle(market, made, mw=mw, prices=(price, 60)) == expected


@pytest.mark.parametrize(
    ("north", "west", "by", "expected"),
    [
        (1060, 520, "R", [("NORTH", "1200.00"), ("WEST", "600.00")]),
        (1100, 470, "R", [("NORTH", "1400.00")]),  # the net 70 MWh, where it was over
        # A ignored 75 MWh of Regulation Down. No zone deviates, so it goes 2 to 1 by the meters.
        (1000, 500, "A", [("NORTH", "1000.00"), ("WEST", "750.00")]),
        (950, 475, "A", []),
    ],
)
def test_the_total_is_shared_among_zones(market, north, west, by, expected):
    made, scheduled = {"NORTH": north, "WEST": west}, {"NORTH": 1000, "WEST": 500}
    settle(market, made, scheduled=scheduled, by=by)
    assert market.report("statement", "zone", "amount", charge="URC") == expected


def test_instructed_energy_is_no_deviation(market):
    buy(market, "RRS", [24], A=600)
    charged = settle(
        market,
        1100,
        energy_bids="hour,qse,zone,direction,price,mw,ramp\n24,A,NORTH,up,30,200,50",
        balancing_need=f"hour,interval,zone,mw\n{AT},NORTH,160",
        reserve_calls="time,until_time,service,mw\n23:20,23:30,RRS,120",
        excused_energy=f"hour,interval,qse,governor_mwh,interrupted_mwh\n{AT},A,12,2",
    )
    assert charged == "600.00"  # 100 - 40 of BES - 20 of RRS - 12 from governors + 2 = 30 MWh
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("wind", "mw", "price", "expected"),
    [
        (150, -300, 40, None),
        (170, -300, 40, "400.00"),
        (50, 300, -10, None),
        (30, 300, -10, "100.00"),
    ],
)
def test_renewables_are_excused_half_their_schedule(market, wind, mw, price, expected):
    meter = f"{AT},A,NORTH,generation,{wind},WIND"  # against 400 MW, or 100 MWh
    assert settle(market, 900, mw=mw, prices=(price, 60), meter=meter, **WIND) == expected
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("off", "taken", "waiver", "expected"),
    [
        ((), 50, "", None),
        ((), 20, "", "600.00"),  # 30 MWh under its upper limit of 50
        ((), 0, "", "800.00"),  # it counts only down to its lower limit of 10
        (("pip112",), 20, "", None),
        ((), 20, "23,2", None),  # this is the fourth interval after the request
        ((), 20, "23,1", "600.00"),
    ],
)
def test_a_load_resource_counts_as_generation(market, off, taken, waiver, expected):
    market.under(off=off)
    waivers = waiver and f"hour,interval,qse,resource\n{waiver},A,MILL"
    meter = f"{AT},A,NORTH,load,{taken},MILL"
    assert settle(market, 1000, meter=meter, load_waivers=waivers, **MILL) == expected


def test_constant_frequency_is_all_instructed(market):
    calls = "time,until_time,qse\n23:29,23:30,A"
    assert settle(market, 1100, constant_frequency=calls) is None


@pytest.mark.parametrize(("hour", "expected"), [(23, None), (22, "2000.00")])
def test_non_spin_is_all_instructed_until_it_has_ramped_back(market, hour, expected):
    buy(market, "NSRS", [hour], A=50)  # its deployment ends with that hour
    assert settle(market, 1100, reserve_calls=f"time,service,mw\n{hour - 1}:45,NSRS,50") == expected


def test_a_missing_fuel_price_is_a_gap_only_where_it_matters(market):
    assert settle(market, 1010, fuel_prices="") is None
    assert gaps(market) == []
    market.given(meter=f"hour,interval,qse,zone,kind,mwh\n{AT},A,NORTH,generation,1100")
    market.settle()
    assert gaps(market) == [
        ("BENA", "URC in HE24.2 (fuel_prices.csv)"),
        ("URC", "fuel price for 2003-07-15 (fuel_prices.csv)"),
    ]
    market.given(fuel_prices="price\n5")
    market.settle()
    assert (market.amounts("URC"), gaps(market)) == ({"A": "2000.00"}, [])


@pytest.mark.parametrize(
    ("tables", "missing"),
    [
        (WIND, "generation meter reading for WIND in HE24.2 (meter.csv)"),
        (MILL, "load meter reading for MILL in HE24.2 (meter.csv)"),
    ],
)
def test_a_missing_reading_is_a_gap(market, tables, missing):
    assert settle(market, 1100, **tables) is None
    assert ("URC", missing) in gaps(market)


def test_without_a_regulation_signal_there_is_no_charge_and_nothing_waits(market):
    assert settle(market, 1100, mw=0) is None
    assert (market.amounts("BENA"), gaps(market)) == ({"L": "3600.00"}, [])
    assert market.report("notes", "interval", "charge", "note") == [
        ("2", "URC", "none, for want of a regulation signal")
    ]


def after_midnight(market, made, meter="", **tables):
    """The usual interval, but as the next day's second."""
    market.settle()
    market.day += timedelta(days=1)
    buy(market, "REGDN", [1], R=300)
    scans = (
        SystemScan(
            day=market.day, second=at, millihertz=(60_500,) * 15, bias=-600, cycle_seconds=60
        )
        for at in (0, 900)
    )
    market.given(
        *scans,
        schedules="hour,interval,qse,zone,resource_mwh,load_mwh\n1,2,A,NORTH,1000,0",
        meter=f"hour,interval,qse,zone,kind,mwh,resource\n1,2,A,NORTH,generation,{made},{meter}",
        energy_prices="hour,interval,zone,price\n1,2,NORTH,40",
        fuel_prices="price\n5",
        **tables,
    )
    market.settle()
    return market.amounts("URC").get("A")


@pytest.mark.parametrize(("hour", "expected"), [(24, None), (23, "2000.00")])
def test_non_spin_ramps_back_past_midnight(market, hour, expected):
    buy(market, "NSRS", [hour], A=50)
    market.given(reserve_calls=f"time,service,mw\n{hour - 1}:45,NSRS,50")
    assert after_midnight(market, 1100) == expected


@pytest.mark.parametrize(("interval", "expected"), [(2, None), (1, "600.00")])
def test_a_waiver_covers_four_intervals_past_midnight_too(market, interval, expected):
    market.given(load_waivers=f"hour,interval,qse,resource\n24,{interval},A,MILL")
    mill = MILL | {"resource_plans": MILL["resource_plans"].replace("24,A", "1,A")}
    # The load gives 200 / 4 - 20 = 30 MWh, at $20 each.
    assert after_midnight(market, 1000, "\n1,2,A,NORTH,load,20,MILL", **mill) == expected
