"""RMR units and synchronous condensers. QB and QC have a quarter and three quarters of the load."""

from datetime import timedelta

import pytest

from tests.support.explanations import assert_every_line_is_explained

METER = "hour,interval,qse,zone,kind,mwh,resource"
LOADS = f"{METER}\n17,1,QB,WEST,load,10,\n17,1,QC,WEST,load,30,"
TURBINE = "resource,nameplate,capital_cost,fixed_om,prime_percent,term_years"


def agreement(**terms):
    row = {
        "resource": "OLD",
        "qse": "QA",
        "zone": "WEST",
        "since": "2002-01-01",
        "capacity_mw": 200,
        "standby_price": "3.00",
        "heat_rate": 10,
        "variable_cost": 2,
        "start_price": 4000,
    } | terms
    return f"{','.join(row)}\n{','.join(map(str, row.values()))}"


def available(mw, first="2003-01-01"):
    """So many MW in every one of the last 4,380 hours."""
    return {
        "past_availability": f"resource,since,through,mw\nOLD,{first},2003-07-14,{mw}",
        "availability": f"resource,mw\nOLD,{mw}",
    }


def settle(market, charge, **tables):
    market.given(**{"meter": LOADS} | tables)
    market.settle()
    return market.amounts(charge)


def test_a_perfect_unit_is_paid_in_full_and_load_pays(market):
    assert settle(market, "SBRMR", rmr_contracts=agreement()) == {"QA": "-600.00"}
    assert market.amounts("LARMR") == {"QB": "150.00", "QC": "450.00"}


@pytest.mark.parametrize(
    ("tested_mw", "paid"),
    # 5% short costs 10%; half short costs all; more than the agreement earns no more.
    [(200, "-600.00"), (210, "-600.00"), (190, "-540.00"), (101, "-6.00"), (100, None), (0, None)],
)
def test_each_percent_short_in_a_test_costs_two(market, tested_mw, paid):
    assert settle(market, "SBRMR", rmr_contracts=agreement(tested_mw=tested_mw)).get("QA") == paid


@pytest.mark.parametrize(
    ("mw", "paid"),
    # 85% is paid in full; 84% gets 98%; 36% gets 2%; and 35% nothing.
    [(170, "-600.00"), (168, "-588.00"), (72, "-12.00"), (70, None)],
)
def test_each_percent_under_85_available_costs_two(market, mw, paid):
    assert settle(market, "SBRMR", rmr_contracts=agreement(), **available(mw)).get("QA") == paid


def test_both_reductions_come_off_together(market):
    # 144 of the 180 MW tested is 80%, so the factor is 0.9; the test's 10% takes 0.2 more.
    tables = {"rmr_contracts": agreement(tested_mw=180), **available(144)}
    assert settle(market, "SBRMR", **tables) == {"QA": "-420.00"}
    assert_every_line_is_explained(market.log, market.day)


def test_availability_does_not_count_in_the_first_4380_hours(market):
    tables = {"rmr_contracts": agreement(since="2003-03-01"), **available(0, "2003-03-01")}
    assert settle(market, "SBRMR", **tables) == {"QA": "-600.00"}


def test_an_agreement_that_has_not_begun_pays_nothing(market):
    assert settle(market, "SBRMR", rmr_contracts=agreement(since="2003-07-16")) == {}


@pytest.mark.parametrize(
    ("years", "since", "paid"),
    # Fifteen-year annuities are 0.10296276 at 6% and 0.13147378 at 10%. So a year costs
    # 40,000,000 * (0.7 * 0.10296276 + 0.3 * 0.13147378) + 500,000 = 4,960,642.64, and an hour of
    # 200 MW 4,960,642.64 / 8760 * 0.7 / 100 * 200 = 792.7968.
    # Over two years at 7.2%, growing 3%, the first year gets (1.072 + 1) / (1.072 + 1.03) of that.
    [(1, "2003-01-01", "-792.80"), (2, "2002-07-16", "-781.48"), (2, "2002-07-15", "-804.93")],
)
def test_without_a_price_the_proxy_turbine_gives_one(market, years, since, paid):
    tables = {
        "rmr_contracts": agreement(standby_price="", since=since),
        "proxy_turbines": f"{TURBINE}\nOLD,100,40000000,500000,6,{years}",
    }
    assert settle(market, "SBRMR", **tables) == {"QA": paid}
    assert_every_line_is_explained(market.log, market.day)


def test_with_neither_a_price_nor_a_turbine_standby_waits(market):
    assert settle(market, "SBRMR", rmr_contracts=agreement(standby_price="")) == {}
    assert market.report("gaps", "missing", charge="SBRMR") == [
        ("standby price or proxy turbine for OLD (proxy_turbines.csv, rmr_contracts.csv)",)
    ]


def called(metered):
    """The unit is started, and told to run at 80 MW for one interval: 20 MWh."""
    return {
        "rmr_contracts": agreement(transport_fee="0.3", swing_fee="0.2"),
        "resource_calls": "time,until_time,service,resource,mw\n16:00,16:15,RMR,OLD,80",
        "fuel_prices": "price\n4.5",
        "energy_prices": "hour,interval,zone,price\n17,1,WEST,60",
        "meter": f"{LOADS}\n17,1,QA,WEST,generation,{metered},OLD",
    }


@pytest.mark.parametrize(
    ("metered", "energy", "rebate", "imbalance"),
    # A MWh costs 10 * (4.5 + 0.3 + 0.2) + 2 = $52. One beyond the plan earns $60, less 10%.
    [
        (19, "-988.00", None, "60.00"),
        (20, "-1040.00", None, None),
        (23, "-1040.00", "18.00", "-180.00"),
    ],
)
def test_planned_energy_is_paid_at_cost_and_only_the_rest_at_the_mcpe(
    market, metered, energy, rebate, imbalance
):
    assert settle(market, "ERMR", **called(metered)) == {"QA": energy}
    assert market.amounts("ERRMR").get("QA") == rebate
    assert market.amounts("RI").get("QA") == imbalance
    assert market.amounts("SURMR") == {"QA": "-4000.00"}
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("change", "charge", "missing"),
    [
        ({"fuel_prices": "price"}, "ERMR", "fuel price for 2003-07-15 (fuel_prices.csv)"),
        ({"meter": LOADS}, "ERMR", "generation meter reading for OLD in HE17.1 (meter.csv)"),
        (
            {"energy_prices": "hour,interval,zone,price"},
            "ERRMR",
            "energy price for WEST in HE17.1 (energy_prices.csv)",
        ),
    ],
)
def test_a_missing_input_is_named(market, change, charge, missing):
    assert settle(market, charge, **called(23) | change) == {}
    assert market.report("gaps", "missing", charge=charge) == [(missing,)]


@pytest.mark.parametrize(("excused", "fee"), [("N", "9000.00"), ("Y", None)])
def test_misconduct_is_fined_once_a_day_unless_it_is_excused(market, excused, fee):
    tables = {
        "rmr_contracts": agreement(misconduct_fee=9000, standby_price=0),
        "misconduct": f"hour,resource,excused\n9,OLD,{excused}\n17,OLD,{excused}",
    }
    assert settle(market, "UMRMR", **tables).get("QA") == fee
    assert market.amounts("LARMR").get("QB") == (fee and "-2250.00")


def test_misconduct_under_an_agreement_that_names_no_fee_waits(market):
    settle(market, "UMRMR", rmr_contracts=agreement(), misconduct="hour,resource\n17,OLD")
    assert market.report("gaps", "missing", charge="UMRMR") == [
        ("misconduct fee for OLD (rmr_contracts.csv)",)
    ]


def condenser(standby_price=50):
    return {
        "condenser_contracts": "resource,qse,since,mva,standby_price,running_price,start_price\n"
        f"OLD,QA,2002-01-01,150,{standby_price},30,400",
        "condenser_operations": "hour,resource,started\n17,OLD,Y",
    }


@pytest.mark.parametrize("pip128", [True, False])
def test_a_condenser_is_paid_only_with_pip128(market, pip128):
    market.under(off=[] if pip128 else ["pip128"])
    settle(market, "SSB", **condenser())
    expected = [
        ("QA", "RUNFEE", "-30.00"),
        ("QA", "SCURMR", "-400.00"),
        ("QA", "SSB", "-50.00"),
        ("QB", "SCLA", "120.00"),
        ("QC", "SCLA", "360.00"),
    ]
    assert market.report("statement", "qse", "charge", "amount") == (expected if pip128 else [])


@pytest.mark.parametrize(
    ("last_day_out", "paid"),
    # 27 days out leave 3,732 hours, or 85.2%. 28 leave 3,708: 50 * (1 - 2 * (0.85 - 3708 / 4380)).
    [("2003-05-27", "-50.00"), ("2003-05-28", "-49.66")],
)
def test_a_condensers_standby_falls_under_85_percent(market, last_day_out, paid):
    out = f"resource,since,through,mw\nOLD,2003-05-01,{last_day_out},0"
    assert settle(market, "SSB", past_availability=out, **condenser()) == {"QA": paid}


def test_a_condenser_with_no_price_gets_a_fifth_of_the_proxy_turbines_cost(market):
    # 4,960,642.64 / 8760 * 0.2 / 100 * 150 = 169.885
    turbine = f"{TURBINE}\nOLD,100,40000000,500000,6,1"
    assert settle(market, "SSB", proxy_turbines=turbine, **condenser("")) == {"QA": "-169.89"}
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("metered", "recalled", "paid"),
    [
        ((0, 0, 0, 0), False, {}),
        ((0, 0, 1, 0), False, {"QA": "-4000.00"}),  # late, but within the hour
        ((0, 0, 0, 0), True, {"QA": "-4000.00"}),
    ],
)
def test_a_start_is_paid_only_if_the_unit_ran_or_was_recalled(market, metered, recalled, paid):
    own = "".join(f"\n17,{n},QA,WEST,generation,{mwh},OLD" for n, mwh in enumerate(metered, 1))
    recalls = {"recalls": "time,service,resource\n16:05,RMR,OLD"} if recalled else {}
    assert settle(market, "SURMR", **called(0) | {"meter": LOADS + own}, **recalls) == paid
    assert market.report("gaps", charge="SURMR") == []


def test_a_start_waits_for_its_meter_and_no_energy_for_no_fuel_price(market):
    assert settle(market, "SURMR", **called(0) | {"meter": LOADS, "fuel_prices": "price"}) == {}
    assert market.report("gaps", "missing", charge="SURMR") == [
        ("generation meter reading for OLD in HE17.1 (meter.csv)",)
    ]
    settle(market, "SURMR", meter=called(0)["meter"])
    assert market.report("gaps") == []


@pytest.mark.parametrize(
    ("metered", "excused", "paid"),
    # The other 4,379 hours had 160 of 200 MW, so standby is 600 * (1 - 2 * (0.85 - 0.8)) = 540.
    # 5 MWh in a quarter of an hour is 20 MW: 140 fewer, which costs 600 * 2 * 140 / 876,000.
    [(5, "N", "-539.81"), (5, "Y", "-540.00"), (19.6, "N", "-540.00"), (19.5, "N", "-539.89")],
)
def test_falling_short_of_the_plan_lowers_availability(market, metered, excused, paid):
    events = {"misconduct": "hour,resource,excused\n17,OLD,Y"} if excused == "Y" else {}
    assert settle(market, "SBRMR", **called(metered), **available(160), **events) == {"QA": paid}


def test_a_shortfall_counts_on_later_days_too(market):
    settle(market, "SBRMR", **called(5), **available(160))
    market.day += timedelta(days=1)
    assert settle(market, "SBRMR", availability="resource,mw\nOLD,160") == {"QA": "-539.81"}


@pytest.mark.parametrize(("report", "paid"), [("", "-539.78"), ("\n17,OLD,160", "-540.00")])
def test_a_unit_that_is_planned_out_is_not_available(market, report, paid):
    # As above, with 160 MW fewer: 600 * 2 * 160 / 876,000 = 0.22
    tables = available(160) | {
        "availability": f"hour,resource,mw\n,OLD,160{report}",
        "resource_plans": "hour,qse,resource,status,mw,high_mw\n17,QA,OLD,out,0,200",
    }
    assert settle(market, "SBRMR", rmr_contracts=agreement(), **tables) == {"QA": paid}


def test_energy_called_under_a_rejected_agreement_is_imbalance(market):
    header, sound = agreement(resource="OTHER").split("\n")
    both = "\n".join([header, sound, agreement(start_price=-1).split("\n")[1]])
    assert settle(market, "RI", **called(20) | {"rmr_contracts": both}) == {"QA": "-1200.00"}
    assert market.amounts("ERMR") == market.amounts("SURMR") == {}
