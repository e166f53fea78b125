from datetime import date, timedelta

import pytest

from opday_events import cutoffs
from tests.support.commands import opday, rows, write_scenario
from tests.support.explanations import assert_every_line_is_explained

DAY = date(2003, 7, 29)
METER = "hour,interval,qse,zone,kind,mwh,resource"


def settled(market, day, readings, **tables):
    market.day = day
    market.given(meter=f"{METER}\n{readings}", **tables)
    market.settle()


def loads(qa, qb, hour=17):
    return f"{hour},1,QA,NORTH,load,{qa},\n{hour},2,QB,NORTH,load,{qb},"


def obligations(market, day=DAY, plan="hour,service,mw\n17,RRS,100", **tables):
    market.day = day
    market.given(plan=plan, **tables)
    market.settle()
    return market.report("obligations", "qse", "mw")


@pytest.mark.parametrize(
    ("rulebook", "on", "off", "qa", "qb"),
    [
        ("zonal-2001", [], [], "10.000", "90.000"),
        ("zonal-2001", ["21-day-history"], [], "30.000", "70.000"),
        ("zonal-2001", ["prr568"], [], "20.000", "80.000"),
        ("zonal-revised", [], ["prr568"], "30.000", "70.000"),
        ("zonal-revised", [], [], "20.000", "80.000"),
    ],
)
def test_history_is_7_21_or_14_days_back(market, rulebook, on, off, qa, qb):
    market.under(rulebook, on=on, off=off)
    for weeks in (1, 2, 3):
        settled(market, DAY - timedelta(weeks=weeks), loads(weeks, 10 - weeks))
    assert obligations(market) == [("QA", qa), ("QB", qb)]


def test_load_shares_stand_in_for_history(market):
    settled(market, DAY - timedelta(14), loads(1, 3))
    assert obligations(market, load_shares="qse,share\nQC,2") == [("QC", "100.000")]


def test_history_is_the_first_settlement_that_had_the_hours_load(market):
    source = DAY - timedelta(14)
    schedule = "hour,interval,qse,zone,resource_mwh,load_mwh\n18,2,QB,NORTH,0,5"
    settled(market, source, f"{loads(1, 3)}\n18,1,QA,NORTH,load,1,", schedules=schedule)
    settled(market, source, f"{loads(3, 1)}\n18,2,QB,NORTH,load,9,")  # the final run
    assert obligations(market, plan="hour,service,mw\n17,RRS,100\n18,RRS,100") == [
        ("QA", "25.000"),  # 1 : 3, as first settled
        ("QB", "75.000"),
        ("QA", "10.000"),  # 1 : 9, once QB's reading had come
        ("QB", "90.000"),
    ]


@pytest.mark.parametrize(
    ("day", "hour"),
    [(date(2003, 4, 20), "3,N"), (date(2003, 10, 26), "2,Y")],
    ids=["the earlier day had no hour ending 3", "the hour is repeated"],
)
def test_an_hour_with_no_twin_takes_hour_ending_2(market, day, hour):
    settled(market, day - timedelta(14), f"{loads(1, 4, hour=2)}\n{loads(1, 1, hour=4)}")
    plan = f"hour,repeated,service,mw\n{hour},RRS,100"
    assert obligations(market, day, plan) == [("QA", "20.000"), ("QB", "80.000")]


@pytest.mark.parametrize(
    ("off", "qa", "qb", "by_lse"),
    [([], "20.000", "80.000", [("QB", "CITY", "30.000")]), (["pip144"], "50.000", "50.000", [])],
)
def test_pip144_makes_an_obligation_follow_its_lse(market, off, qa, qb, by_lse):
    market.under(off=off)
    settled(market, DAY - timedelta(14), f"{loads(2, 5)}\n17,1,QA,NORTH,load,3,CITY")
    # CITY, with 3 of the 10 MWh, has since moved from QA to QB.
    assert obligations(market, lses="lse,qse\nCITY,QB") == [("QA", qa), ("QB", qb)]
    assert market.report("lse-obligations", "qse", "lse", "mw") == by_lse


@pytest.mark.parametrize(
    ("off", "regulation"),
    [
        ([], [("QA", "20.000"), ("QB", "60.000"), ("QW", "20.000")]),  # 1 : 3 : 1
        (["prr451"], [("QA", "25.000"), ("QB", "75.000")]),
    ],
)
def test_prr451_shares_regulation_with_renewables_that_use_their_potential(market, off, regulation):
    market.under(off=off)
    settled(
        market,
        DAY - timedelta(14),
        f"{loads(1, 3)}\n17,1,QW,WEST,generation,1,WIND\n17,1,QW,WEST,generation,7,SOLAR",
        resources="""
            resource,qse,zone,kind,high_mw,uses_potential
            WIND,QW,WEST,renewable,50,Y
            SOLAR,QW,WEST,renewable,50,N
        """,
    )
    both = obligations(market, plan="hour,service,mw\n17,REGUP,100\n17,RRS,100")
    assert both == [*regulation, ("QA", "25.000"), ("QB", "75.000")]


def test_obligations_and_the_forecast_are_posted_at_the_opening(market):
    market.given(
        plan="hour,service,mw\n17,RRS,100",
        load_shares="qse,share\nQA,1\nQB,3",
        load_forecast="hour,zone,mw\n17,NORTH,700\n17,WEST,200",
    )
    market.reach(cutoffs.opening(market.day))
    assert market.report("obligations", "qse", "mw") == [("QA", "25.000"), ("QB", "75.000")]
    assert market.report("load-forecast", "zone", "mw", "system_mw") == [
        ("NORTH", "700.000", "900.000"),
        ("WEST", "200.000", "900.000"),
    ]


def test_a_qse_may_provide_for_another(market):
    market.given(
        plan="hour,service,mw\n17,RRS,100",
        load_shares="qse,share\nQA,30\nQB,20\nQC,50",
        provisions="hour,qse,for_qse,service,mw\n17,QA,QB,RRS,25\n17,QC,QC,RRS,1",
        self_arranged="hour,qse,service,mw\n17,QA,RRS,60",
        capacity_bids="bid,hour,qse,service,price,mw\nb,17,QB,RRS,4,100",
    )
    market.settle()
    # QB owes only 20 MW, so QA's 60 count up to 30 + 20. QC's 50 are bought, at $4.
    assert market.report("obligations", "self_arranged_mw", "for_others_mw", "excess_mw") == [
        ("50.000", "20.000", "10.000"),
        ("0.000", "-20.000", "0.000"),
        ("0.000", "0.000", "0.000"),
    ]
    assert market.amounts("LARR") == {"QC": "200.00"}
    assert market.report("rejections", "rule") == [("provision-for-itself",)]
    assert_every_line_is_explained(market.log, market.day)


def test_run_says_that_an_excess_was_ignored(tmp_path):
    folder = write_scenario(
        tmp_path / "day",
        plan=f"day,hour,service,mw\n{DAY},17,RRS,10",
        load_shares=f"day,qse,share\n{DAY},QA,1",
        self_arranged=f"day,hour,qse,service,mw\n{DAY},17,QA,RRS,12",
    )
    assert (
        "2.000 MW self-arranged in excess" in opday("run", folder, "--log", tmp_path / "l").stderr
    )


def fortnight(folder, hour):
    readings = "\n".join(f"2003-07-15,{row}" for row in loads(1, 3).splitlines())
    return write_scenario(
        folder, meter=f"day,{METER}\n{readings}", plan=f"day,hour,service,mw\n{DAY},{hour},RRS,100"
    )


def test_a_folders_first_days_are_the_history_of_its_later_ones(tmp_path):
    log = tmp_path / "log.db"
    opday("run", fortnight(tmp_path / "days", hour=17), "--log", log)
    shared = rows("report", "obligations", "--day", DAY, "--log", log)
    assert [row["mw"] for row in shared] == ["25.000", "75.000"]


@pytest.mark.parametrize(("hour", "rulebook"), [(18, "zonal-revised"), (17, "zonal-2001")])
def test_a_plan_with_neither_history_nor_shares_is_unusable(tmp_path, hour, rulebook):
    folder, log = fortnight(tmp_path / "days", hour), tmp_path / "log.db"
    error = opday("run", folder, "--rulebook", rulebook, "--log", log, exits=2).stderr
    assert "plan.csv, row 2, column hour" in error
    assert not log.exists()


def test_a_scenario_with_no_register_is_open_to_all_after_a_day_that_had_one(tmp_path):
    log = tmp_path / "log.db"
    for day, qse, register in (("2003-07-15", "QA", {"qses": "qse\nQA"}), ("2003-07-16", "QZ", {})):
        folder = write_scenario(
            tmp_path / day,
            plan=f"day,hour,service,mw\n{day},17,RRS,10",
            load_shares=f"day,qse,share\n{day},{qse},1",
            capacity_bids=f"bid,day,hour,qse,service,price,mw\nb,{day},17,{qse},RRS,1,10",
            **register,
        )
        assert rows("run", folder, "--log", log) != (again := rows("run", folder, "--log", log))
        assert again[0]["new_facts"] == "0"
        assert [row["qse"] for row in rows("report", "awards", "--day", day, "--log", log)] == [qse]
