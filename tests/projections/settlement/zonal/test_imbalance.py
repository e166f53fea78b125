"""Missing input is named, and never becomes zero."""

SCHEDULES = "hour,interval,qse,zone,resource_mwh,load_mwh\n17,1,QA,WEST,10,10\n17,1,QB,WEST,20,20"
PRICES = "hour,interval,zone,price\n17,1,WEST,40"
METER = "hour,interval,qse,zone,kind,mwh"
READINGS = "17,1,QA,WEST,load,10\n17,1,QB,WEST,generation,17\n17,1,QB,WEST,load,20"


def test_a_missing_reading_holds_up_only_what_depends_on_it(market):
    market.given(schedules=SCHEDULES, energy_prices=PRICES, meter=f"{METER}\n{READINGS}")
    market.settle()
    assert market.report("gaps", "qse", "charge", "missing") == [
        ("", "BENA", "RI in HE17.1 (meter.csv)"),
        ("QA", "RI", "generation meter reading for QA in WEST in HE17.1 (meter.csv)"),
    ]
    assert market.amounts("RI") == {"QB": "120.00"}  # (20 - 17) * 40
    assert market.amounts("BENA") == {"fund:suspense": "-120.00"}

    market.given(meter=f"{METER}\n17,1,QA,WEST,generation,10")
    market.settle()
    assert market.report("gaps") == []
    assert market.report("ledger", "account", "charge", "amount", run="final") == [
        ("QA", "BENA", "-40.00"),
        ("QB", "BENA", "-80.00"),
        ("fund:suspense", "BENA", "120.00"),
    ]


def test_with_no_price_nothing_is_settled(market):
    market.given(schedules=SCHEDULES, meter=f"{METER}\n{READINGS}\n17,1,QA,WEST,generation,9")
    market.settle()
    assert market.report("statement") == []
    assert ("energy price for WEST in HE17.1 (energy_prices.csv)",) in market.report(
        "gaps", "missing"
    )


def test_a_published_price_beats_the_cleared_one(market):
    market.given(
        schedules=SCHEDULES,
        meter=f"{METER}\n{READINGS}\n17,1,QA,WEST,generation,10",
        energy_bids="hour,qse,zone,direction,price,mw,ramp\n17,QA,WEST,up,25,50,10",
        balancing_need="hour,interval,zone,mw\n17,1,WEST,12",
    )
    market.settle()
    assert market.amounts("RI") == {"QB": "75.00"}
    market.given(energy_prices="hour,interval,zone,price\n17,1,WEST,-10")
    market.settle()
    assert market.amounts("RI") == {"QB": "-30.00"}
