"""Base point deviation (6.6.5), in the interval from 10:00 to 10:15."""

from datetime import timedelta

import pytest

from opday_services.errors import UnusableInputError
from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained
from tests.support.scans import give_telemetry


def telemeter(market, mw, status="ON", minutes=range(15), hour=10):
    rows = (f"{hour}:{minute:02},GEN,G1,{mw},{status}" for minute in minutes)
    give_telemetry(market, day.table("time,qse,resource,mw,status", rows))


def follow(market, base_point, mw, dollars=40, high="", **choices):
    day.open_day(market, **choices)
    day.dispatch(market, f"10:00,{f'{base_point} ' * 3},sced,{high}")
    telemeter(market, mw, minutes=range(14))
    day.price(market, [11], dollars)
    day.consume(market, [11])


@pytest.mark.parametrize(
    ("base_point", "mw", "dollars", "charged"),
    [
        (200, 210, 40, "0"),  # 5%
        (200, 214, 40, "40.00"),  # 4 MW for a quarter of an hour
        (200, 214, 12, "20.00"),
        (40, 45, 40, "0"),  # 5 MW
        (40, 45.4, 40, "4.00"),
        (200, 190, 40, "0"),
        (200, 186, 40, "20.00"),
        (200, 186, -50, "50.00"),
        (40, 35, 40, "0"),
        (40, 34.6, 40, "2.00"),
    ],
)
def test_energy_beyond_the_tolerance_is_charged(market, base_point, mw, dollars, charged):
    follow(market, base_point, mw, dollars)
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(("mw", "paid"), [(214, ("-30.00", "-10.00")), (186, ("-15.00", "-5.00"))])
def test_the_charges_are_paid_to_load(market, mw, paid):
    follow(market, 200, mw)
    market.settle()
    assert market.amounts("LABPDAMT") == dict(zip(("CITY", "COOP"), paid, strict=True))
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(("off", "charged"), [((), "200.00"), (("nprr377",), "300.00")])
def test_a_base_point_is_ramped_to_or_averaged_with_the_last(market, off, charged):
    day.open_day(market, off=off)
    day.dispatch(market, "09:55,40", "10:00,70")
    telemeter(market, 90, minutes=range(14))
    day.price(market, [11], 40)
    # AABP is (55 + 70 + 70) / 3 = 65 ramped, so 20 MW over. Halfway, it is 55 throughout: 30 over.
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(
    ("time", "off", "charged"),
    [("10:14", (), "40.00"), ("10:14", ("nprr377",), "40.00"), ("10:13:59", ("nprr377",), "0")],
)
def test_before_nprr377_a_short_sced_interval_excuses(market, time, off, charged):
    follow(market, 200, 214, off=off)
    day.dispatch(market, f"{time},200")
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(
    ("mw", "high", "charged"),
    [
        (110, "120 120 120", "0"),
        (114, "120 120 120", "40.00"),
        (114, "120 100 120", "0"),  # it was not curtailed throughout
        (20, "120 120 120", "0"),
    ],
)
def test_wind_pays_only_for_excess_while_it_is_curtailed(market, mw, high, charged):
    follow(market, 100, mw, high=high, category="wind")
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize("kind", ["rmr", "dynamically_scheduled", "qualifying_facility"])
def test_some_kinds_of_unit_are_exempt(market, kind):
    follow(market, 200, 214, **{kind: "Y"})
    assert day.settled(market, "BPDAMT") == "0"


def test_a_qualifying_facility_that_offers_is_not(market):
    follow(market, 200, 214, qualifying_facility="Y")
    market.given(energy_offer_curves="qse,resource,mw,prices\nGEN,G1,40 100,10 20")
    assert day.settled(market, "BPDAMT") == "40.00"


LATER = ("later-deviation-exemptions",)


@pytest.mark.parametrize("in_scans", [True, False])
@pytest.mark.parametrize(
    ("status", "on", "charged"),
    [("ONTEST", (), "0"), ("STARTUP", (), "40.00"), ("STARTUP", LATER, "0")],
)
def test_some_statuses_are_exempt(market, in_scans, status, on, charged):
    follow(market, 200, 214, on=on)
    if in_scans:
        give_telemetry(market, f"time,qse,resource,mw,status\n10:07:30,GEN,G1,214,{status}")
    else:
        day.statuses(market, f"10:14,{status}")
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(("base_point", "charged"), [(39, "0"), (40, "50.00")])
def test_the_later_edition_excuses_a_base_point_under_lsl(market, base_point, charged):
    follow(market, base_point, 50, on=LATER)
    day.plan(market, [11], "ON")
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(
    ("start", "off", "exempt"),
    [
        ("10:05", ("nprr377",), {"1"}),
        ("10:06", ("nprr377",), {"1", "2"}),
        ("10:00", (), {"1"}),
        ("10:06", (), {"2"}),
    ],
)
def test_a_quick_start_is_exempt_while_it_starts(market, start, off, exempt):
    day.open_day(market, off=off, quick_start="Y")
    day.statuses(market, "00:00,OFFQS")
    day.dispatch(market, "09:50,0", f"{start},90 90 90 90 90 90 90")
    telemeter(market, 0, minutes=range(44))
    day.price(market, [11], 40)
    market.settle()
    charged = {each for (each,) in market.report("statement", "interval", charge="BPDAMT")}
    assert charged == {"1", "2", "3"} - exempt


@pytest.mark.parametrize(("on", "charged"), [((), "40.00"), (LATER, "0")])
def test_the_later_edition_excuses_an_emergency_base_point(market, on, charged):
    follow(market, 200, 214, on=on)
    day.dispatch(market, "10:11,200,emergency")
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(
    ("millihertz", "on", "charged"),
    [(59949, LATER, "0"), (59950, LATER, "40.00"), (60051, LATER, "40.00"), (59949, (), "40.00")],
)
def test_the_later_edition_excuses_output_that_helps_frequency(market, millihertz, on, charged):
    follow(market, 200, 214, on=on)
    market.given(system_scans=f"time,millihertz,bias\n10:05,{millihertz},-600")
    assert day.settled(market, "BPDAMT") == charged


def test_regulation_is_expected_too(market):
    day.open_day(market)
    day.dispatch(market, "10:00,60 60 60")
    rows = (f"10:{minute:02},GEN,G1,79,10" for minute in range(14))
    give_telemetry(market, day.table("time,qse,resource,mw,regulation_mw", rows))
    day.price(market, [11], 40)
    assert day.settled(market, "BPDAMT") == "40.00"  # 79 - (60 + 10 + 5) MW


@pytest.mark.parametrize(
    ("minutes", "status", "choices", "named"),
    [
        ((), "ON", {}, "telemetered output for G1 in HE11.1 (telemetry.csv)"),
        (range(9), "ON", {}, "telemetered output for G1 in HE11.1 (telemetry.csv)"),
        (range(14), "ONREG", {}, "regulation instruction for G1 in HE11.1 (telemetry.csv)"),
        (range(14), "ON", {}, "price at NODE in HE11.1 (settlement_point_prices.csv)"),
        (
            range(14),
            "ON",
            {"category": "wind"},
            "HSL used by SCED for G1 in HE11.1 (base_points.csv, telemetry.csv)",
        ),
    ],
)
def test_a_missing_input_is_named(market, minutes, status, choices, named):
    day.open_day(market, **choices)
    day.dispatch(market, "10:00,60 60 60")
    if minutes:
        telemeter(market, 90, status, minutes)
    assert day.missing(market, "BPDAMT") == {named}
    assert day.missing(market, "LABPDAMT") == {f"BPDAMT in HE11.1 ({named.partition('(')[2]}"}


def test_output_before_any_base_point_is_a_gap(market):
    follow(market, 200, 200)
    telemeter(market, 200, minutes=range(14), hour=8)
    assert day.missing(market, "BPDAMT") == {"base points for G1 in HE09.1 (base_points.csv)"}


@pytest.mark.parametrize(
    ("times", "on", "charged"),
    [
        ("10:00,10:15", (), "40.00"),
        ("10:00,10:15", LATER, "0"),
        ("10:02,10:08", LATER, "0"),
        ("10:15,10:30", LATER, "40.00"),
        ("09:50,10:00", LATER, "40.00"),
        ("09:50,10:30", LATER, "0"),
        ("09:30,10:30", LATER, "40.00"),  # recalled
    ],
)
def test_the_later_edition_excuses_an_interval_with_responsive_reserve(market, times, on, charged):
    follow(market, 200, 214, on=on)
    market.given(
        reserve_calls=f"time,until_time,service,mw\n{times},RRS,20",
        recalls="time,service\n09:40,RRS",
    )
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.parametrize(("off", "charged"), [((), "200.00"), (("nprr377",), "300.00")])
def test_the_first_base_point_follows_on_from_the_day_before(market, off, charged):
    day.open_day(market, off=off)
    day.dispatch(market, "23:55,40")
    market.settle()
    market.day += timedelta(days=1)
    day.open_day(market, off=off)
    day.dispatch(market, "00:00,70")
    telemeter(market, 90, minutes=range(14), hour="00")
    day.price(market, [1], 40)
    # As at any other time: 90 - 5 - 65 ramped, or 90 - 5 - 55 halfway, for a quarter hour at $40.
    assert day.settled(market, "BPDAMT") == charged


@pytest.mark.usefixtures("unbounded")
def test_the_largest_base_point_is_charged_exactly_and_a_larger_one_is_refused(market):
    follow(market, 2_000_000, 1_800_000)
    # 100,000 MW under the tolerance of 5%, for a quarter of an hour, at $20.
    assert day.settled(market, "BPDAMT") == "500000.00"
    with pytest.raises(UnusableInputError, match="column mw: a base point is at most 2,000,000 MW"):
        day.dispatch(market, "11:00,2000000.001,sced,")


@pytest.mark.parametrize(
    ("limits", "telemetered", "charged"),
    [
        ("120,110", 100, "40.00"),
        ("120,100", 120, "0"),  # only its ramp held it under its HSL
        (",110", 100, "40.00"),
        ("120,", 100, "40.00"),
        (",", 120, "40.00"),
        (",", 100, "0"),
    ],
)
def test_wind_is_curtailed_below_its_hdl_or_else_its_hsl(market, limits, telemetered, charged):
    day.open_day(market, category="wind")
    header = "qse,resource,time,mw,high_mw,dispatch_limit_mw"
    market.given(base_points=f"{header}\nGEN,G1,10:00,100,{limits}")
    rows = (f"10:{minute:02},GEN,G1,114,{telemetered}" for minute in range(14))
    give_telemetry(market, day.table("time,qse,resource,mw,high_mw", rows))
    day.price(market, [11], 40)
    assert day.settled(market, "BPDAMT") == charged  # 114 - 110 MW for a quarter of an hour


def wind_group(market, second_mw, highs=(150, 150), off=()):
    """Each has a base point of 100 MW. G1 gives 130 MW at $40, and G2's price is $60."""
    day.open_day(market, costs={"G1": 0, "G2": 0}, category="wind", wind_group="WG", off=off)
    points = (f"GEN,G{n},10:00,100,{high}" for n, high in enumerate(highs, 1))
    market.given(
        resource_parameters="resource,settlement_point,category,wind_group\nG2,FAR,wind,WG",
        base_points=day.table("qse,resource,time,mw,high_mw", points),
        settlement_point_prices="hour,interval,settlement_point,price\n11,1,NODE,40\n11,1,FAR,60",
    )
    outputs = {"G1": 130} | ({"G2": second_mw} if second_mw else {})
    rows = (f"10:{m:02},GEN,{name},{mw}" for m in range(14) for name, mw in outputs.items())
    give_telemetry(market, day.table("time,qse,resource,mw", rows))


SHARED = [("G1", "40.00"), ("G2", "60.00")]


@pytest.mark.parametrize(
    ("second_mw", "highs", "off", "lines"),
    [
        (90, (150, 150), (), []),  # together they are allowed 220 MW
        (98, (150, 150), (), SHARED),  # 8 MW over is 1 MWh each
        (98, (100, 150), (), SHARED),  # one that is curtailed is enough
        (98, (100, 100), (), []),
        (90, (150, 150), ("nprr425",), [("G1", "200.00")]),  # 20 MW over by itself
    ],
)
def test_a_wind_group_is_judged_on_its_sums(market, second_mw, highs, off, lines):
    wind_group(market, second_mw, highs, off)
    assert not day.missing(market, "BPDAMT")
    assert market.report("statement", "resource", "amount", charge="BPDAMT") == lines
    if lines:
        assert_every_line_is_explained(market.log, market.day)


def test_a_wind_group_waits_for_each_member_that_was_dispatched(market):
    wind_group(market, None)
    assert day.missing(market, "BPDAMT") == {"telemetered output for G2 in HE11.1 (telemetry.csv)"}
