"""Start eligibility (5.6.2), make-whole (5.7.1) and clawback (5.7.2).

G1 is committed for hours ending 11 and 12. At its LSL of 40 MW it gives 80 MWh, so its guarantee
is 2,000 + 80 * 30 = $4,400 with its start, and $2,400 without.
"""

import pytest

from tests.support import nodal_settlement as day
from tests.support.explanations import assert_every_line_is_explained
from tests.support.scans import give_telemetry

HOURS = (11, 12)
STARTED = ("00:00,OFF", "10:00,ONRUC")
OFFER = "qse,resource,hot_start,intermediate_start,cold_start,minimum_energy,in_dam\nGEN,G1,"


def committed(market, dollars=20, mwh=10, statuses=STARTED, **choices):
    day.open_day(market, **choices)
    day.commit(market, HOURS)
    day.statuses(market, *statuses)
    day.run(market, HOURS, mwh, dollars)


@pytest.mark.parametrize(
    ("dollars", "paid", "clawed"),
    [(20, "-2800.00", "0"), (54, "-80.00", "0"), (55, "0", "0"), (56, "0", "80.00")],
)
def test_revenue_is_made_up_to_the_guarantee_and_clawed_back_above_it(
    market, dollars, paid, clawed
):
    committed(market, dollars)  # 80 MWh earn the $4,400 at $55
    assert (day.settled(market, "RUCMWAMT"), day.settled(market, "RUCCBAMT")) == (paid, clawed)


@pytest.mark.parametrize(
    ("offer", "paid"),
    [("1500,1500,1500,25,N", "-1900.00"), ("9000,9000,9000,90,N", "-2800.00")],
)
def test_an_offer_counts_up_to_the_cap(market, offer, paid):
    committed(market)
    market.given(three_part_offers=OFFER + offer)  # 1,500 + 80 * 25 - 1,600
    assert day.settled(market, "RUCMWAMT") == paid


def test_a_unit_with_no_approved_costs_has_its_category_s(market):
    committed(market, costs={})
    assert day.settled(market, "RUCMWAMT") == "-5180.00"  # 2,300 + 80 * 14 * 4 - 1,600


def test_only_metered_energy_is_guaranteed(market):
    committed(market, mwh=5)
    assert day.settled(market, "RUCMWAMT") == "-2400.00"  # 2,000 + 40 * (30 - 20)


@pytest.mark.parametrize(
    ("prices", "first", "second", "paid"),
    [
        # At 60 MW, 20 MWh an hour are above LSL. Their offer runs from $10 to $20: a mean of $15.
        ("10 40", 20, 20, "-2600.00"),  # 4,400 - 1,600 - 40 * 5
        ("10 40", 10, 30, "-2600.00"),  # the first hour's loss of 100 offsets the second's 300
        ("10 40", 10, 10, "-3600.00"),  # but the day's loss of 200 counts as nothing
        # From $50 to $70, capped at 15 * 4 = $60: half at a mean of 55, half at 60.
        ("50 110", 0, 160, "0"),
    ],
)
def test_the_margin_above_lsl_is_revenue(market, prices, first, second, paid):
    committed(market, first, mwh=15)
    day.price(market, [12], second)
    market.given(energy_offer_curves=f"qse,resource,mw,prices\nGEN,G1,40 100,{prices}")
    assert day.settled(market, "RUCMWAMT") == paid
    if paid == "0":  # 6,400 + 20 * 160 - 40 * 57.5 - 4,400
        assert day.settled(market, "RUCCBAMT") == "2900.00"
    assert_every_line_is_explained(market.log, market.day)


WITH_START, WITHOUT = "-2800.00", "-800.00"


@pytest.mark.parametrize(
    ("statuses", "paid"),
    [
        (("00:00,ON",), WITHOUT),
        (("00:00,ON", "09:00,OFF", "09:05,ON"), WITH_START),
        (("00:00,ON", "09:00,OFF", "09:04:59,ON"), WITHOUT),
        (("00:00,OFF", "04:05,ON"), WITH_START),
        (("00:00,OFF", "04:04:59,ON"), WITHOUT),
        (("00:00,OFF", "11:59,ONRUC"), WITH_START),
        (("00:00,OFF", "11:59:01,ONRUC"), WITHOUT),
        (("00:00,OFF", "08:00,ON", "08:01,OFF"), WITH_START),
    ],
)
def test_the_breaker_must_open_for_five_minutes_and_then_close_for_one(market, statuses, paid):
    committed(market, statuses=statuses)
    assert day.settled(market, "RUCMWAMT") == paid


@pytest.mark.parametrize(
    ("planned", "added", "paid"),
    [
        ([10], [], WITHOUT),
        ([13], [], WITHOUT),
        ([14], [], WITH_START),
        ([14], [13], WITHOUT),
        ([], [13], WITH_START),
    ],
)
def test_a_start_is_not_paid_if_it_joins_hours_that_the_qse_had_planned(
    market, planned, added, paid
):
    committed(market)
    day.plan(market, planned, "ON")
    day.plan(market, added, "ON", before="HRUC12")
    day.run(market, [13], 10, 30)  # it breaks even there
    assert day.settled(market, "RUCMWAMT") == paid


def test_each_block_has_one_start_however_many_processes_made_it(market):
    committed(market, statuses=(*STARTED, "13:00,OFF", "16:00,ONRUC"))
    day.commit(market, [13, 17], before="HRUC12")
    day.run(market, [13, 17], 10, 20)
    assert day.settled(market, "RUCMWAMT") == "-5600.00"  # 2 * 2,000 + 160 * (30 - 20)


@pytest.mark.parametrize(
    ("in_dam", "alert", "off", "clawed"),
    [
        # $1,200 over the guarantee in committed hours, and 40 * (40 - 30) = $400 in its own.
        ("N", "", (), "1400.00"),
        ("Y", "", (), "600.00"),
        ("N", "20:00,21:00", (), "800.00"),
        ("Y", "20:00,21:00", (), "0"),
        ("N", "12:00,13:00", ("nprr416",), "1400.00"),
        ("N", "09:00,10:00", ("nprr416",), "1400.00"),
        ("N", "11:59,13:00", ("nprr416",), "800.00"),
        ("Y", "09:00,10:01", ("nprr416",), "0"),
    ],
)
def test_the_clawback_factors(market, in_dam, alert, off, clawed):
    committed(market, 70, off=off)
    day.plan(market, [13], "ON", before="HRUC12")
    day.run(market, [13], 10, 40)
    market.given(
        three_part_offers=f"{OFFER}2000,2000,2000,30,{in_dam}",
        emergencies=f"time,end_time\n{alert}",
    )
    assert day.settled(market, "RUCCBAMT") == clawed


@pytest.mark.parametrize(
    ("dollars", "before", "paid", "clawed"),
    [
        (35, "HRUC12", "-200.00", "0"),  # $400 short at $50, and 40 * 5 earned afterwards
        (50, "HRUC12", "0", "200.00"),  # half of 40 * 20 - 400
        (20, "HRUC12", "-400.00", "0"),
        (50, "DRUC", "0", "1600.00"),  # no start, and an hour that it had planned is its own
    ],
)
def test_hours_that_the_qse_adds_count_as_revenue(market, dollars, before, paid, clawed):
    committed(market, 50)
    day.plan(market, [13], "ON", before=before)
    day.run(market, [13], 10, dollars)
    assert (day.settled(market, "RUCMWAMT"), day.settled(market, "RUCCBAMT")) == (paid, clawed)


def test_the_clawback_goes_to_load_to_the_cent(market):
    committed(market, 70)
    market.given(three_part_offers=f"{OFFER}1999.98,1999.98,1999.98,30,N")
    assert day.settled(market, "RUCCBAMT") == "1200.02"
    # Each hour's 600.01 is 150.01 in its first interval, shared 112.51 and 37.50, and 150 in three.
    assert market.amounts("LARUCCBAMT") == {"CITY": "-900.02", "COOP": "-300.00"}
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(("off", "paid"), [((), "0"), (("nprr416",), WITH_START)])
def test_a_block_that_is_bought_back_is_not_settled(market, off, paid):
    committed(market, off=off)
    market.given(
        forced_outages="time,qse,resource,mw\n11:30,GEN,G9,50",
        buy_back_disputes="hour,qse,resource,failed_resource\n12,GEN,G1,G9",
    )
    assert day.settled(market, "RUCMWAMT") == paid


def test_opting_out_forfeits_the_payment_and_escapes_the_clawback(market):
    committed(market, 70)
    day.plan(market, HOURS, "ONOPTOUT", before="HRUC09")
    assert (day.settled(market, "RUCMWAMT"), day.settled(market, "RUCCBAMT")) == ("0", "0")


def train(market, dollars):
    day.open_day(market, costs={"G1": 2000, "G2": 2600}, train="CC")
    day.commit(market, [11])
    day.commit(market, [12], resource="G2")
    day.statuses(market, *STARTED, "11:00,OFF")
    day.statuses(market, "11:00,ONRUC", resource="G2")
    day.generate(market, HOURS, 10, resource="CC")
    day.price(market, HOURS, dollars)
    day.consume(market, HOURS)


def test_a_train_is_one_unit_that_pays_for_a_larger_configuration(market):
    train(market, 20)
    market.settle()
    # 2,000 + (2,600 - 2,000) + 2,400 - 1,600, over two hours
    assert market.report("statement", "resource", "amount", charge="RUCMWAMT") == [
        ("CC", "-1700.00"),
        ("CC", "-1700.00"),
    ]
    assert_every_line_is_explained(market.log, market.day)


def test_a_running_train_is_paid_for_the_move_up_and_the_move_back(market):
    day.open_day(market, costs={"G1": 2000, "G2": 2600}, train="CC")
    day.plan(market, [10, 12], "ON")
    day.commit(market, [11], resource="G2")
    day.run(market, [11], 10, 30)
    assert day.settled(market, "RUCMWAMT") == "-1200.00"  # no start, and 2,600 - 2,000 each way


@pytest.mark.parametrize(("held_hours", "paid"), [(1, "-2400.00"), (5, "-400.00")])
def test_a_start_before_midnight_goes_by_how_long_the_unit_has_run(market, held_hours, paid):
    day.open_day(market)
    day.commit(market, [2])
    market.given(
        resource_statuses=f"time,qse,resource,status,held_hours\n00:00,GEN,G1,ON,{held_hours}"
    )
    day.run(market, [2], 10, 20)
    assert day.settled(market, "RUCMWAMT") == paid


@pytest.mark.parametrize(
    ("hours", "before", "paid", "clawed"),
    [
        # At $20 the three committed hours fall 2,000 + 120 * 10 = $3,200 short.
        ([13], "HRUC12", "0", "399.99"),  # half of 40 * (130 - 30) - 3,200, in thirds
        ([13, 15], "HRUC12", "0", "2400.00"),  # beyond the second instruction too
        ([13], "DRUC", "-1200.00", "0"),  # no start, and the hour is its own
    ],
)
def test_own_hours_are_judged_as_of_their_block_s_first_instruction(
    market, hours, before, paid, clawed
):
    committed(market)
    day.plan(market, hours, "ON", before=before)
    day.commit(market, [14], before="HRUC14")
    day.run(market, hours, 10, 130)
    day.run(market, [14], 10, 20)
    assert (day.settled(market, "RUCMWAMT"), day.settled(market, "RUCCBAMT")) == (paid, clawed)


def test_own_hours_that_join_a_buy_back_are_not_clawed_back(market):
    committed(market)
    day.plan(market, [13], "ON", before="HRUC12")
    day.commit(market, [14], before="HRUC12")
    day.plan(market, [14], "ONOPTOUT", before="ADJ")
    day.run(market, [13, 14], 10, 130)
    assert (day.settled(market, "RUCMWAMT"), day.settled(market, "RUCCBAMT")) == (WITH_START, "0")


def test_an_rmr_agreement_bars_a_buy_back_as_the_unit_s_parameters_do(market):
    committed(market)
    market.given(
        rmr_contracts="resource,qse,since,zone,capacity_mw,standby_price,heat_rate,variable_cost,"
        "start_price\nG1,GEN,2001-01-01,Z,100,5,10,2,2000",
        forced_outages="time,qse,resource,mw\n11:30,GEN,G9,50",
        buy_back_disputes="hour,qse,resource,failed_resource\n12,GEN,G1,G9",
    )
    assert day.settled(market, "RUCMWAMT") == WITH_START


def test_an_interval_with_no_output_needs_no_price_and_no_fuel(market):
    day.open_day(market, costs={}, gas=False)
    day.commit(market, HOURS)
    day.statuses(market, *STARTED)
    day.generate(market, HOURS, 0)
    assert day.settled(market, "RUCMWAMT") == "-2300.00"  # the start of a small simple cycle


def test_a_start_that_is_worth_nothing_needs_no_statuses(market):
    committed(market, statuses=(), costs={}, category="other")
    assert day.settled(market, "RUCCBAMT") == "1600.00"  # 80 * 20


def test_another_unit_s_emergency_payment_holds_up_no_guarantee(market):
    committed(market, costs={"G1": 2000, "G2": 2000})
    market.given(base_points="qse,resource,time,mw,kind\nGEN,G2,10:00,60,emergency")
    assert day.missing(market, "EMREAMT")
    assert day.settled(market, "RUCMWAMT") == WITH_START


def test_a_train_is_offered_into_the_dam_if_one_configuration_is(market):
    train(market, 70)
    market.given(three_part_offers=f"{OFFER}2000,2000,2000,30,Y")
    assert day.settled(market, "RUCCBAMT") == "300.00"  # half of 5,600 - 5,000


@pytest.mark.parametrize(
    ("left_out", "named"),
    [
        ("generate", "generation meter reading for G1 in HE11.1 (meter.csv)"),
        ("price", "price at NODE in HE11.1 (settlement_point_prices.csv)"),
        ("statuses", "status of G1 in the six hours before HE11 (resource_statuses.csv)"),
    ],
)
def test_a_missing_input_is_named(market, left_out, named):
    day.open_day(market)
    day.commit(market, HOURS)
    day.consume(market, HOURS)
    inputs = {"generate": (HOURS, 10), "price": (HOURS, 20), "statuses": STARTED}
    for name in inputs.keys() - {left_out}:
        getattr(day, name)(market, *inputs[name])
    assert day.missing(market, "RUCMWAMT") == day.missing(market, "RUCCBAMT") == {named}
    assert f"RUCMWAMT in HE11 {named.split()[-1]}" in day.missing(market, "RUCCSAMT")
    assert not market.report("statement")


def test_a_late_meter_reading_completes_the_day(market):
    day.open_day(market)
    day.commit(market, HOURS)
    day.statuses(market, *STARTED)
    market.settle()
    day.run(market, HOURS, 10, 20)
    assert day.settled(market, "RUCMWAMT") == WITH_START


@pytest.mark.parametrize(
    ("column", "scans", "paid"),
    [
        ("status", ("09:00,OFF", "09:05,ONRUC"), WITH_START),
        ("status", ("00:00,ON", "09:00,OFF", "09:04:56,ONRUC"), WITHOUT),
        ("breaker", ("09:00,0", "10:00,1"), WITH_START),
    ],
)
def test_a_start_is_judged_by_scans_where_there_are_no_statuses(market, column, scans, paid):
    committed(market, statuses=())
    give_telemetry(market, day.table(f"qse,resource,time,{column}", (f"GEN,G1,{s}" for s in scans)))
    assert day.settled(market, "RUCMWAMT") == paid
    assert_every_line_is_explained(market.log, market.day)
