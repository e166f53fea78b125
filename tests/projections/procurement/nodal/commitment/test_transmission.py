"""Limits, and the remedies for them in their order. TOWN's load is 300 MW, and NORTH's 200."""

import pytest

from tests.support.commitment import committed, nodal, offers, plans, process, table

HEADER = "qse,resource,status,low_mw,high_mw,rrs_mw"
BASE = "QA,BASE,ON,100,900,0"


def run(market, *units, limit, factors, parameters, **tables):
    nodal(market).given(
        operating_plans=plans([17], BASE, *units, header=HEADER),
        load_forecast="hour,zone,mw\n17,NORTH,200\n17,TOWN,300",
        three_part_offers=offers(("LOCAL", 900, 90), ("FAR", 100, 20)),
        resource_parameters=table("resource,settlement_point,qualifying_facility", *parameters),
        transmission_limits=f"constraint,limit_mw\nLINE,{limit}",
        point_shift_factors=table("constraint,settlement_point,shift_factor", *factors),
        **tables,
    )
    market.settle()


def into_town(market, *units, **tables):
    """What flows into TOWN is its load less its own units' output, and 220 MW may."""
    parameters = ("LOCAL,TOWN,N", "HELD,TOWN,N")
    run(market, *units, limit=220, factors=["LINE,TOWN,-1"], parameters=parameters, **tables)


def out_of_west(market, *units, limit):
    parameters = ("COAL,WEST,N", "COGEN,WEST,Y")
    run(market, *units, limit=limit, factors=["LINE,WEST,1"], parameters=parameters)


def notices(market):
    return market.report("ruc-notices", "resource", "notice", "mw")


def test_a_load_pocket_gets_its_own_dear_unit(market):
    into_town(market, "QB,LOCAL,OFF,20,100,0", "QB,FAR,OFF,20,100,0")
    assert committed(market, "purpose") == [("17", "LOCAL", "transmission")]


def test_an_overload_that_nothing_resolves_is_shown_and_no_load_is_dropped_for_it(market):
    into_town(market, "QB,LOCAL,OFF,20,50,0")
    assert process(market, "DRUC", "unresolved") == ("HE17 overload LINE 30.000 MW",)  # 300-50-220


def test_a_commitment_comes_before_giving_up_a_service(market):
    into_town(market, "QA,HELD,ON,10,100,50", "QB,LOCAL,OFF,20,100,0")
    assert (committed(market), notices(market)) == ([("17", "LOCAL")], [])


def test_held_capacity_that_a_limit_needs_is_undeliverable_and_can_be_replaced(market):
    # TOWN needs 80 MW of HELD, whose HASL is 50. Its QSE then asks for the 30 to be replaced.
    request = "hour,qse,service,mw,before\n17,QA,RRS,30,HRUC16"
    into_town(market, "QA,HELD,ON,10,100,50", "QB,FAR,OFF,20,100,0", service_requests=request)
    assert notices(market)[0] == ("HELD", "undeliverable-service", "30.000")
    assert committed(market, "process", "purpose", "services") == [
        ("17", "FAR", "HRUC16", "service", "RRS=30.000")
    ]


def test_a_service_is_not_given_up_for_a_shortfall_of_the_whole_system(market):
    nodal(market).given(
        operating_plans=plans([17], "QA,BASE,ON,100,500,50", header=HEADER),
        load_forecast="hour,zone,mw\n17,NORTH,480",
    )
    market.settle()
    assert notices(market) == []
    assert process(market, "DRUC", "unresolved") == ("HE17 shortfall 30.000 MW",)


@pytest.mark.parametrize(
    ("limit", "decommitted"), [(200, []), (150, ["COAL"]), (50, ["COAL", "COGEN"])]
)
def test_units_are_decommitted_only_as_a_limit_needs_and_qualifying_facilities_last(
    market, limit, decommitted
):
    # Their LSLs come to 180 MW. Taking off either would do for a limit of 150.
    out_of_west(market, "QB,COAL,ON,80,200,0", "QB,COGEN,ON,100,200,0", limit=limit)
    assert notices(market) == [(name, "decommitted", "200.000") for name in decommitted]


def test_a_surplus_is_no_reason_to_decommit(market):
    out_of_west(market, "QB,COAL,ON,450,600,0", limit=1000)
    assert notices(market) == []
    assert process(market, "DRUC", "unresolved") == ("HE17 surplus 50.000 MW",)


def test_reg_down_is_given_up_before_its_unit_is_decommitted(market):
    # COAL must stay at 80 + 30 MW to provide Reg-Down, and only 100 MW may leave WEST.
    header = "qse,resource,status,low_mw,high_mw,regdn_mw"
    nodal(market).given(
        operating_plans=plans([17], BASE, "QB,COAL,ON,80,200,30", header=header),
        load_forecast="hour,zone,mw\n17,NORTH,500",
        resource_parameters="resource,settlement_point\nCOAL,WEST",
        transmission_limits="constraint,limit_mw\nLINE,100",
        point_shift_factors="constraint,settlement_point,shift_factor\nLINE,WEST,1",
    )
    market.settle()
    assert notices(market) == [("COAL", "undeliverable-service", "10.000")]
    assert process(market, "DRUC", "unresolved") == ("",)


def test_a_service_is_replaced_only_by_what_a_unit_can_ramp_to(market):
    # In the hour that it starts, FAR gets 0.25 * 60 = 15 MW above its LSL, of the 30 wanted.
    nodal(market).given(
        operating_plans=plans([17], BASE, "QB,FAR,OFF,20,100,0", header=HEADER),
        load_forecast="hour,zone,mw\n17,NORTH,500",
        three_part_offers=offers(("FAR", 100, 20)),
        resource_parameters="resource,settlement_point,ramp_up\nFAR,N,0.25",
        service_requests="hour,qse,service,mw\n17,QA,RRS,30",
    )
    market.settle()
    assert committed(market, "services") == [("17", "FAR", "RRS=15.000")]
    assert process(market, "DRUC", "unresolved") == ("HE17 service 15.000 MW",)
