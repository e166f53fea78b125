"""Balancing energy (6.10.5.2), single units (6.10.7, 6.10.9) and load forecasts (6.10.11)."""

from datetime import timedelta

from tests.support.monitoring import gaps, scans, schedule, scored
from tests.support.replacement import table

HOURS = (10, 11, 12, 13, 14)


def balance(market, **outputs):
    """Each QSE has 500 MW scheduled and 100 MW deployed from 09:00 to 14:00.

    Only the ten intervals from 10:00 to 12:30 are scored.
    """
    schedule(market, HOURS, **dict.fromkeys(outputs, 500))
    bids = (f"{hour},{qse},NORTH,up,30,100,50" for hour in HOURS for qse in outputs)
    needs = (f"{h},{i},NORTH,{100 * len(outputs)}" for h in HOURS for i in (1, 2, 3, 4))
    market.given(
        energy_bids=table("hour,qse,zone,direction,price,mw,ramp", *bids),
        balancing_need=table("hour,interval,zone,mw", *needs),
        excluded_periods="time,until_time\n09:00,10:00\n12:30,14:00",
    )
    for qse, levels in outputs.items():
        scans(market, qse, "10:00", mw=[mw for mw in levels for _ in range(15)])


def units(market, *qses):
    """Each has one unit, planned at 500 MW."""
    market.given(
        resources=table("resource,qse,zone,high_mw", *(f"{q}1,{q},NORTH,700" for q in qses)),
        resource_plans=table(
            "hour,qse,resource,status,mw,high_mw", *(f"11,{q},{q}1,on,500,700" for q in qses)
        ),
    )


def test_nine_intervals_in_ten_must_be_within_five_percent(market):
    balance(market, A=[595.1] * 9 + [0], B=[604.9] * 8 + [605, 595])
    market.settle()
    assert scored(market, "balancing-energy") == {"A": ("90.000", "Y"), "B": ("80.000", "N")}


def test_an_interval_with_one_known_minute_is_not_judged(market):
    balance(market, A=[600] * 9)  # the last value holds into the tenth interval
    market.settle()
    assert market.report("performance", "counted", "missing", measure="balancing-energy") == [
        ("9", "telemetry for A in 14 minutes, from 12:16 (telemetry.csv)")
    ]


def test_an_outage_is_left_out_while_the_frequency_is_unknown(market):
    balance(market, A=[600, 100, 100] + [600] * 7)
    market.given(forced_outages="time,qse,resource,mw\n10:15,A,A1,500")
    market.settle()
    # Its twenty minutes touch two intervals.
    assert market.report("performance", "counted", "met", measure="balancing-energy") == [
        ("8", "8")
    ]


def test_an_unusual_event_that_is_refused_excuses_nobody(market):
    balance(market, A=[600] * 10)
    market.given(unusual_events="time,action,mw,deviation_hz\n11:05,deploy,20,0.04")  # under 0.05
    market.settle()
    assert market.report("performance", "counted", measure="balancing-energy") == [("10",)]


def test_an_unusual_event_excuses_everyone_and_oome_its_own_qse(market):
    units(market, "A", "B")
    balance(market, A=[600] * 10, B=[600] * 10)
    market.given(
        oome_calls="time,resource,mw\n10:20,A1,30",
        unusual_events="time,action,mw,deviation_hz\n11:05,deploy,20,0.06",
    )
    market.settle()
    assert market.report("performance", "qse", "counted", measure="balancing-energy") == [
        ("A", "8"),
        ("B", "9"),
    ]


def test_a_unit_must_keep_within_two_megawatts_of_its_limit(market):
    units(market, "A", "B", "C")
    calls = "10:00,A1,-100,2", "10:00,B1,-100,2", "10:00,C1,50,2"
    market.given(oome_calls=table("time,resource,mw,intervals", *calls))
    scans(market, "A", "10:00", mw=[500] * 10 + [402] * 10 + [300] * 10)  # no more than 400
    scans(market, "B", "10:00", mw=[400] * 29 + [402.1])
    scans(market, "C", "10:00", mw=[547] * 30)  # no less than 550
    market.settle()
    assert scored(market, "individual-dispatch", by="resource") == {
        "A1": ("2.000", "Y"),
        "B1": ("2.100", "N"),
        "C1": ("3.000", "N"),
    }


def test_a_call_for_reactive_power_must_be_answered_in_under_two_minutes(market):
    units(market, "A", "B", "C")
    calls = (f"10:00,10:40,VSS,{qse}1,50" for qse in "ABC")
    answers = "10:01:59,A,VSS,acknowledged", "10:02:00,B,VSS,acknowledged"
    market.given(
        resource_calls=table("time,until_time,service,resource,mvar", *calls),
        responses=table("time,qse,service,answer", *answers),
    )
    market.settle()
    assert scored(market, "reactive-response") == {
        "A": ("119.000", "Y"),
        "B": ("120.000", "N"),
        "C": ("", "N"),
    }


def test_a_regulator_must_be_on_for_98_percent_of_the_time_on_line(market):
    on_line = {"mw": [100] * 100 + [0] * 20, "breaker": [True] * 100 + [False] * 20}
    scans(market, "A", "10:00", regulator=[True] * 98 + [False] * 22, **on_line)
    scans(market, "B", "10:00", regulator=[True] * 97 + [False] * 23, **on_line)
    scans(market, "C", "10:00", **on_line)
    market.given(qses="qse\nA\nB\nC")
    market.settle()
    assert scored(market, "voltage-regulator") == {
        "A": ("98.000", "Y"),
        "B": ("97.000", "N"),
        "C": ("", ""),
    }
    assert gaps(market, "voltage-regulator") == {
        "C": "the status of the voltage regulators of C (telemetry.csv)"
    }


def forecast(market, *rows):
    """The load is 1,000 MW in hour 1, and 2,000 MW in hour 2."""
    readings = (f"{h},{i},A,NORTH,load,{250 * h}" for h in (1, 2) for i in (1, 2, 3, 4))
    market.given(
        meter=table("hour,interval,qse,zone,kind,mwh", *readings),
        issued_forecasts=table("hour,issue,mw", *rows),
    )
    market.settle()
    return dict(market.report("performance", "measure", "value"))


def test_each_issue_of_the_forecast_has_its_errors_in_energy_and_peak(market):
    values = forecast(market, "1,0600,1100", "2,0600,2050", "2,1100,1980", "3,midnight,900")
    assert values["forecast-0600-energy"] == "5.000"  # 3,150 for 3,000 MWh
    assert values["forecast-0600-peak"] == "2.500"
    assert values["forecast-1100-energy"] == "-1.000"
    assert market.report("performance", "value", "missing", measure="forecast-midnight-peak") == [
        ("", "metered load in HE03 (meter.csv)")
    ]
    market.day += timedelta(days=1)
    values = forecast(market, "1,0600,970", "2,0600,2000")
    assert values["forecast-0600-energy-month"] == "3.000"  # the mean size of 5 and -1
