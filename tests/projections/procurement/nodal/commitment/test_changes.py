"""What the operator and the QSEs may do about a commitment, and the snapshots that it leaves."""

import pytest

from tests.support.commitment import committed, each_hour, forecast, nodal, offers, plans, table

BASE, STEAM = "QA,BASE,ON,100,500", "QB,STEAM,OFF,50,200"
LATER = "hour,qse,resource,status,low_mw,high_mw,before"


def short_at_17_and_18(market, *later_plans, start_minutes=0, rmr="N", off=(), **tables):
    first = each_hour(range(14, 20), f"{BASE},DRUC", f"{STEAM},DRUC")
    nodal(market, off=off).given(
        operating_plans=table(LATER, *first, *later_plans),
        load_forecast=forecast(14, 400, 400, 400, 560, 560, 400),
        three_part_offers=offers(("STEAM", 3000, 30)),
        resource_parameters=f"resource,settlement_point,start_minutes,rmr\nSTEAM,N,{start_minutes},{rmr}",
        **tables,
    )
    market.settle()


def postings(market):
    return market.report("ruc-postings", "hour", "posting", "resource", "mw")


def test_a_deselected_unit_is_posted_and_committed_by_the_next_process(market):
    # HRUC14 runs at 12:00, four hours before the start.
    short_at_17_and_18(market, start_minutes=240, deselections="resource,reason\nSTEAM,Wait")
    assert committed(market, "process") == [("17", "STEAM", "HRUC14"), ("18", "STEAM", "HRUC14")]
    assert postings(market) == [
        *((hour, "deselected-capacity", "", "200.000") for hour in ("17", "18")),
        *((hour, "deselected", "STEAM", "") for hour in ("17", "18")),
    ]


def test_a_unit_that_no_later_process_could_start_is_not_deselected(market):
    short_at_17_and_18(market, start_minutes=241, deselections="resource\nSTEAM")
    assert committed(market, "process") == [("17", "STEAM", "DRUC"), ("18", "STEAM", "DRUC")]


def test_before_nprr207_only_the_change_is_posted(market):
    short_at_17_and_18(market, off=["nprr207", "nprr321"], deselections="before\nDRUC")
    assert {posting for _, posting, *_ in postings(market)} == {"deselected"}


def test_the_operator_may_commit_a_unit_to_provide_a_service(market):
    call = "hour,resource,service,mw,before,reason\n19,STEAM,RRS,40,HRUC16,Short of reserve"
    short_at_17_and_18(market, commitment_calls=call)
    assert committed(market, "purpose", "start", "services")[-1] == (
        "19",
        "STEAM",
        "service",
        "",
        "RRS=40.000",
    )
    assert market.report("ruc-postings", "posting", "reason") == [("added", "Short of reserve")]


def test_opting_out_in_the_first_hour_buys_back_the_block_and_its_extension(market):
    extension = "hour,resource,before\n19,STEAM,HRUC19"
    short_at_17_and_18(market, "17,QB,STEAM,ONOPTOUT,50,200,ADJ", commitment_calls=extension)
    assert committed(market, "bought_back") == [(hour, "STEAM", "Y") for hour in ("17", "18", "19")]
    assert postings(market)[-3:] == [
        (hour, "bought-back", "STEAM", "") for hour in ("17", "18", "19")
    ]


@pytest.mark.parametrize(
    ("hour", "settings", "rejected"),
    [
        (18, {}, []),
        (17, {"rmr": "Y"}, [("no-buy-back",)]),
        (17, {"off": ["nprr416"]}, [("no-buy-back",)]),
    ],
)
def test_opting_out_is_void_in_a_later_hour_for_rmr_and_before_nprr416(
    market, hour, settings, rejected
):
    short_at_17_and_18(market, f"{hour},QB,STEAM,ONOPTOUT,50,200,ADJ", **settings)
    assert market.report("commitments", "bought_back") == [("N",), ("N",)]
    assert market.report("rejections", "rule") == rejected


@pytest.mark.parametrize(("tripped", "bought"), [("17:20:00", "Y"), ("18:20:00", "N")])
def test_a_dispute_buys_back_a_block_if_another_unit_failed_in_its_hour(market, tripped, bought):
    short_at_17_and_18(
        market,
        forced_outages=f"time,qse,resource,mw\n{tripped},QB,OTHER,90",
        buy_back_disputes="hour,qse,resource,failed_resource\n18,QB,STEAM,OTHER",
    )
    assert market.report("commitments", "bought_back") == [(bought,), (bought,)]
    assert postings(market) == []


def test_a_startup_loading_failure_is_also_ground_for_a_dispute(market):
    short_at_17_and_18(
        market,
        resource_exclusions="time,qse,resource,cause\n17:20:00,QB,OTHER,startup-loading-failure",
        buy_back_disputes="hour,qse,resource,failed_resource\n18,QB,STEAM,OTHER",
    )
    assert market.report("commitments", "bought_back") == [("Y",), ("Y",)]


@pytest.mark.parametrize(
    ("plan", "expected"),
    [
        ("ONRUC,50,200,40,0", []),
        ("ONRUC,50,200,25,0", [("service-not-shown", "RRS", "15.000")]),
        ("ONRUC,50,200,40,10", [("service-not-committed", "REGUP", "10.000")]),
        ("ONOPTOUT,50,200,40,10", []),
    ],
)
def test_a_committed_unit_shows_exactly_the_services_that_it_was_committed_for(
    market, plan, expected
):
    header = "hour,qse,resource,status,low_mw,high_mw,rrs_mw,regup_mw,before"
    nodal(market).given(
        operating_plans=table(header, f"17,{STEAM},0,0,DRUC", f"17,QB,STEAM,{plan},ADJ"),
        commitment_calls="hour,resource,service,mw\n17,STEAM,RRS,40",
    )
    market.settle()
    assert market.report("ruc-notices", "notice", "service", "mw") == expected


@pytest.mark.parametrize(("load", "answer"), [(480, "may-decommit"), (520, "must-stay-on")])
def test_a_qse_may_take_a_unit_off_only_if_the_system_can_spare_it(market, load, answer):
    nodal(market).given(
        operating_plans=plans([17], BASE, "QB,STEAM,ON,50,200"),
        load_forecast=forecast(17, load),
        decommitment_requests="hour,qse,resource,before\n17,QB,STEAM,HRUC16",
    )
    market.settle()
    assert market.report("ruc-notices", "process", "notice") == [("HRUC16", answer)]
    assert committed(market) == []


def test_each_snapshot_has_what_was_known_by_then_and_no_ruc_capacity(market):
    short_at_17_and_18(
        market,
        "17,QA,BASE,ON,100,470,HRUC17",
        "17,QB,STEAM,ONRUC,50,200,ADJ",
        trades="""
            hour,interval,qse,kind,side,mw,before
            17,,QB,capacity,purchase,30,DRUC
            17,,QB,capacity,purchase,45,ADJ
            17,1,QB,energy,sale,10,HRUC17
            17,2,QB,energy,sale,99,HRUC17
        """,
    )
    columns = "snapshot", "qse", "hasl_mw", "capacity_trades_mw", "energy_trades_mw"
    assert market.report("capacity-snapshots", *columns, hour="17", interval="1") == [
        ("DRUC", "QA", "500.000", "0.000", "0.000"),
        ("DRUC", "QB", "0.000", "30.000", "0.000"),
        ("HRUC17", "QA", "470.000", "0.000", "0.000"),
        ("HRUC17", "QB", "0.000", "30.000", "-10.000"),
        ("ADJ", "QA", "470.000", "0.000", "0.000"),
        ("ADJ", "QB", "0.000", "45.000", "-10.000"),
    ]
