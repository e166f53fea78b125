from decimal import Decimal

import pytest
from msgspec.structs import replace

from opday_events import cutoffs
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff, Kind
from opday_projections.engine.linear import InfeasibleError
from opday_projections.procurement.zonal.replacement import clearing
from opday_projections.rulebook.catalogue import rulebook
from tests.support.replacement import CSC, bids, line, system, table


def cleared(market, **tables):
    market.given(**tables)
    market.reach(cutoffs.replacement(market.day, "AP2"))


def awards(market, *more, **where):
    return market.report("replacement-awards", "service", "resource", "mw", *more, **where)


def prices(market, **where):
    return market.report("replacement-prices", "zone", "mcpc", **where)


def constraints(market, *columns):
    return market.report("replacement-constraints", "cause", *columns)


def prices_and_costs(market):
    costs = market.report("replacement-costs", "cost")
    return [
        row + cost for row, cost in zip(constraints(market, "shadow_price"), costs, strict=True)
    ]


def test_insufficiency_takes_the_cheapest_bids_anywhere(market):
    offered = bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9", "17,QC,N2,c,60,0,12")
    cleared(market, **system({17: (700, 430)}), replacement_bids=offered)
    # 1,130 - 1,000 = 130 MW short
    assert awards(market, "cause") == [
        ("RPRS", "N1", "100.000", "insufficiency"),
        ("RPRS", "S1", "30.000", "insufficiency"),
    ]
    assert prices(market) == [("NORTH", "9.00"), ("SOUTH", "9.00")]
    assert prices_and_costs(market) == [("insufficiency", "9.00", "1170.00")]


def test_it_shows_among_the_other_services_prices_and_awards(market):
    cleared(market, **system({17: (650, 400)}), replacement_bids=bids("17,QB,S1,b,100,0,9"))
    assert market.report("awards", "service", "qse", "bid", "mw") == [("RPRS", "QB", "b", "50.000")]
    assert market.report("prices", "service", "mw", "mcpc", zone="SOUTH") == [
        ("RPRS", "50.000", "9.00")
    ]


@pytest.mark.parametrize(("north", "mcpc"), [(600, ""), (700, "5.00"), ("700.001", "9.00")])
def test_the_last_mw_sets_the_price_and_no_need_sets_none(market, north, mcpc):
    offered = bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9")
    cleared(market, **system({17: (north, 400)}), replacement_bids=offered)
    assert prices(market) == [("NORTH", mcpc), ("SOUTH", mcpc)]


def test_a_start_is_spread_over_each_unbroken_run_of_need(market):
    forecast = {15: (650, 400), 16: (650, 400), 17: (650, 400), 18: (500, 400), 19: (650, 400)}
    offered = [
        f"{hour},{bid}" for hour in forecast for bid in ("QA,N1,a,100,20,2", "QB,S1,b,99,0,10")
    ]
    cleared(market, **system(forecast), replacement_bids=bids(*offered))
    # Three hours: 20 / 3 + 2 = 8.67 beats 10. One hour: 20 + 2 = 22 does not.
    assert market.report("replacement-awards", "hour", "resource", "hours_needed") == [
        ("15", "N1", "3"),
        ("16", "N1", "3"),
        ("17", "N1", "3"),
        ("19", "S1", "1"),
    ]
    assert [mcpc for _, mcpc in prices(market, zone="NORTH")] == [*["8.67"] * 3, "", "10.00"]


def test_a_csc_passes_over_a_cheaper_bid_on_the_wrong_side(market):
    offered = bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9")
    cleared(market, **system({17: (300, 540)}), cscs=CSC, replacement_bids=offered)
    # The south has 400 MW and can import 100, so it needs 40. (9 - 0) / 0.5 = 18 a MW of flow.
    assert awards(market, "cause", "constraint") == [("RPRS", "S1", "40.000", "zonal", "N_S")]
    assert prices(market) == [("NORTH", "0.00"), ("SOUTH", "9.00")]
    assert prices_and_costs(market) == [
        ("insufficiency", "0.00", "0.00"),
        ("zonal", "18.00", "360.00"),
    ]


def test_all_three_needs_are_met_together(market):
    offered = bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9", "17,QC,SL,c,40,0,20")
    tables = system({17: (550, 570)}) | line(110, SL=-0.5)
    cleared(market, **tables, cscs=CSC, replacement_bids=offered)
    # The line needs 10 / 0.5 = 20 MW of SL. The south needs 70, so 50 more. The system needs 120.
    assert awards(market, "cause") == [
        ("RPRS", "N1", "50.000", "insufficiency"),
        ("RPRS", "S1", "50.000", "zonal"),
        ("RPRS", "SL", "20.000", "local"),
    ]
    assert prices(market) == [("NORTH", "5.00"), ("SOUTH", "9.00")]
    assert prices_and_costs(market) == [
        ("insufficiency", "5.00", "500.00"),  # 100 MW at 5
        ("local", "22.00", "400.00"),  # (20 - 9) / 0.5; 20 MW as bid
        ("zonal", "8.00", "200.00"),  # (9 - 5) / 0.5; 50 MW at 9 - 5
    ]


def test_on_line_capacity_relieves_a_line_before_any_is_bought(market):
    tables = system({17: (300, 300)}) | line(140, S0=-0.1, S1=-0.5)
    cleared(market, **tables, replacement_bids=bids("17,QB,S1,b,100,0,9"))
    # S0 can rise by 300 MW, which takes off 30. The other 10 need 20 MW of S1.
    assert awards(market, "cause") == [("RPRS", "S1", "20.000", "local")]
    assert prices(market) == [("NORTH", ""), ("SOUTH", "")]


def test_schedules_stand_in_for_a_missing_forecast_and_missing_plans(market):
    cleared(
        market,
        resources=system({})["resources"],
        cscs=CSC,
        schedules="""
            hour,interval,qse,zone,resource_mwh,load_mwh
            17,1,QA,NORTH,100,65
            17,1,QB,SOUTH,50,85
        """,
        replacement_bids=bids("17,QB,S1,b,100,0,9"),
    )
    assert awards(market, "cause") == [("RPRS", "S1", "40.000", "zonal")]  # 4 * 35 - 100


@pytest.mark.parametrize(
    ("north", "expected"),
    [
        (635, {"SL": "35.000"}),  # 40 is the smallest that covers 35
        (655, {"N2": "55.000"}),
        (730, {"N1": "100.000", "SL": "30.000"}),  # none covers 130: the largest, then again
    ],
)
def test_of_tied_bids_the_closest_to_the_need_is_taken(market, north, expected):
    offered = bids("17,QA,N1,a,100,0,7", "17,QC,N2,b,60,0,7", "17,QC,SL,c,40,0,7")
    cleared(market, **system({17: (north, 400)}), replacement_bids=offered)
    assert dict(market.report("replacement-awards", "resource", "mw")) == expected


def test_identical_bids_share_equally_to_the_kilowatt(market):
    offered = bids("17,QA,N1,a,40,0,7", "17,QC,N2,b,40,0,7", "17,QB,S1,c,40,0,7")
    cleared(market, **system({17: (700, 400)}), replacement_bids=offered)
    assert [mw for _, _, mw in awards(market)] == ["33.334", "33.333", "33.333"]


def test_a_bid_at_or_below_zero_goes_first_but_is_not_overbought(market):
    offered = bids("17,QA,N1,a,100,0,0", "17,QB,S1,b,100,0,-3")
    cleared(market, **system({17: (720, 400)}), replacement_bids=offered)
    assert awards(market) == [("RPRS", "N1", "20.000"), ("RPRS", "S1", "100.000")]
    assert prices(market, zone="NORTH") == [("NORTH", "0.00")]


def test_what_bids_cannot_cover_is_taken_out_of_merit(market):
    cleared(market, **system({17: (750, 400)}), replacement_bids=bids("17,QA,N1,a,100,0,5"))
    # 50 MW are still short, and N2's 60 cover that most closely.
    assert awards(market) == [("RPRS", "N1", "100.000"), ("OOMC", "N2", "50.000")]
    assert prices(market, zone="SOUTH") == [("SOUTH", "5.00")]
    assert constraints(market, "market_solution", "unresolved_mw") == [
        ("insufficiency", "N", "0.000")
    ]


def test_what_nothing_can_cover_is_posted(market):
    cleared(market, **system({17: (1000, 400)}, N2="out"), replacement_markets="hour\n17")
    assert [each[1:] for each in awards(market)] == [
        ("N1", "100.000"),
        ("S1", "100.000"),
        ("SL", "40.000"),
    ]
    assert constraints(market, "unresolved_mw") == [("insufficiency", "160.000")]  # 400 - 240


def test_with_no_market_solution_to_a_line_even_its_bidders_are_out_of_merit(market):
    tables = system({17: (300, 300)}) | line(130, SL=-0.5, S1=-0.25)
    cleared(market, **tables, replacement_bids=bids("17,QC,SL,c,40,0,20"))
    # SL takes off 20 of the 30 MW. The other 10 need 40 MW of S1, which did not bid.
    assert awards(market, "cause") == [
        ("OOMC", "S1", "40.000", "local"),
        ("OOMC", "SL", "40.000", "local"),
    ]


def test_the_operators_call_counts_before_the_market_buys(market):
    cleared(
        market,
        **system({17: (680, 400)}),
        replacement_bids=bids("17,QA,N1,a,100,0,5"),
        oomc_calls="hour,resource,mw\n17,S1,50",
    )
    assert awards(market, "cause") == [
        ("RPRS", "N1", "30.000", "insufficiency"),
        ("OOMC", "S1", "50.000", "operator"),
    ]


def test_an_rmr_unit_is_neither_counted_nor_taken(market):
    contracts = table(
        "resource,qse,since,zone,capacity_mw,heat_rate,variable_cost,start_price,standby_price",
        "S0,QB,2003-01-01,SOUTH,400,10,2,100,1",
        "S1,QB,2003-01-01,SOUTH,100,10,2,100,1",
    )
    offered = bids("17,QB,S1,b,100,0,1", "17,QA,N1,a,20,0,5")
    tables = system({17: (400, 290)}, N2="out", SL="out")
    cleared(market, **tables, rmr_contracts=contracts, replacement_bids=offered)
    assert [each.rule for each in market.events(Rejection)] == ["rmr-unit"]
    assert awards(market) == [("RPRS", "N1", "20.000"), ("OOMC", "N1", "70.000")]  # 690 - 600


def test_a_later_market_buys_only_what_is_newly_needed_from_what_is_left(market):
    offered = bids("17,QA,N1,a,100,0,5", "17,QC,N2,c,60,0,6", "17,QB,S1,b,100,0,9")
    market.given(**system({17: (660, 400)}), replacement_bids=offered)
    market.reach(cutoffs.replacement(market.day, "DA"))
    cleared(
        market,
        load_forecast="hour,zone,mw\n17,NORTH,720",
        replacement_markets="hour,market\n17,AP1",
        replacement_withdrawals="hour,market,qse,resource\n17,AP1,QC,N2",
    )
    assert awards(market, "market") == [
        ("RPRS", "N1", "60.000", "DA"),
        ("RPRS", "N1", "40.000", "AP1"),
        ("RPRS", "S1", "20.000", "AP1"),
    ]


@pytest.mark.parametrize(
    ("rules", "generator", "load"),
    [
        ("zonal-2001", ("10.000", "N"), ("40.000", "N")),
        ("zonal-revised", ("80.000", "Y"), ("40.000", "N")),  # N1 runs from 20 to 100 MW
    ],
)
def test_an_award_obliges_balancing_energy_bids(market, rules, generator, load):
    market.under(rules)
    offered = bids("17,QA,N1,a,100,0,5", "17,QC,SL,c,40,0,1")
    cleared(market, **system({17: (650, 400)}), replacement_bids=offered)
    duties = market.report("replacement-awards", "energy_bid_mw", "either_direction")
    assert duties == [generator, load]


@pytest.mark.parametrize(
    ("row", "rule", "section"),
    [
        ("17,QA,N1,z,0.999,0,5", "below-minimum", "6.5.6(3)"),
        ("17,QA,N1,z,50,8999,1.01", "above-offer-cap", "6.6.2(2)"),
        ("17,QB,S1,z,50,0,1", "second-bid", "6.5.6(5)"),
        ("17,QA,N0,z,50,0,5", "not-off-line", "6.5.6(1)"),
        ("17,QC,N2,z,50,0,5", "unavailable", "6.5.6(6)"),
        ("17,QA,N1,z,100.001,0,5", "beyond-capability", "6.6.6"),
        ("17,QA,S1,z,50,0,5", "unknown-resource", "6.5.6(1)"),
        ("17,QD,N1,z,50,0,5", "not-qualified", "6.10.1"),
        ("17,QE,N1,z,50,0,5", "not-registered", "6.3.1(3)"),
    ],
)
def test_each_faulty_bid_has_its_own_refusal(market, row, rule, section):
    cleared(
        market,
        **system({17: (601, 400)}, N2="out"),
        qses="qse,services\nQA,\nQB,\nQC,\nQD,RRS",
        replacement_bids=bids(row, "17,QB,S1,b,1,0,9"),
    )
    assert [(each.rule, each.section) for each in market.events(Rejection)] == [(rule, section)]
    assert awards(market, "bid") == [("RPRS", "S1", "1.000", "b")]


@pytest.mark.parametrize(
    ("call", "rule"),
    [("X,10", "unknown-resource"), ("N2,10", "unavailable"), ("N1,101", "beyond-capability")],
)
def test_a_call_on_what_is_not_there_is_refused(market, call, rule):
    cleared(market, **system({17: (1, 1)}, N2="out"), oomc_calls=f"hour,resource,mw\n17,{call}")
    assert [each.rule for each in market.events(Rejection)] == [rule]
    assert awards(market) == []


def test_where_the_solver_gives_up_the_shortage_is_met_in_merit_order(monkeypatch, market):
    def give_up(*_, **__):
        raise InfeasibleError

    monkeypatch.setattr(clearing, "solve", give_up)
    offered = bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9", "17,QC,N2,c,50,0,9")
    cleared(market, **system({17: (700, 430)}), replacement_bids=offered)
    # 130 MW short: 100 at $5, and the other 30 shared 100 to 50 at $9
    assert sorted(awards(market)) == [
        ("RPRS", "N1", "100.000"),
        ("RPRS", "N2", "10.000"),
        ("RPRS", "S1", "20.000"),
    ]
    assert market.report("prices", "mcpc", "flag") == [("9.00", "unsolved")] * 2


@pytest.mark.usefixtures("unbounded")
def test_an_hour_with_a_figure_beyond_all_reason_is_refused_and_the_others_clear(market):
    offered = bids("16,QB,S1,b,100,0,9", "17,QB,S1,b,100,0,9")
    cleared(market, **system({16: (650, 400), 17: (65 * 10**9, 400)}), replacement_bids=offered)
    assert [each.rule for each in market.events(Rejection)] == ["out-of-scale"]
    assert market.report("replacement-awards", "hour", "mw") == [("16", "50.000")]


def test_a_local_constraint_can_need_several_bidders_for_a_market_solution(market):
    rules = rulebook(market.day)
    market.given(replace(rules, parameters={"replacement-market-solution-bidders": Decimal(2)}))
    tables = system({17: (300, 300)}) | line(110, S1=-0.5)
    cleared(market, **tables, replacement_bids=bids("17,QB,S1,b,100,0,9"))
    assert awards(market, "cause") == [("OOMC", "S1", "20.000", "local")]


def test_a_bid_after_its_market_is_late(market):
    cleared(market, **system({17: (650, 400)}), replacement_bids=bids("17,QB,S1,b,100,0,9"))
    market.given(replacement_bids=bids("17,QA,N1,a,100,0,5"))
    market.settle()
    market.expect(Rejection, qse="QA", rule="late")
    assert awards(market) == [("RPRS", "S1", "50.000")]


def test_a_day_with_no_replacement_tables_has_no_replacement_market(market):
    market.given(**system({17: (900, 400)}))
    market.settle()
    market.expect_no(Cutoff, kind=Kind.REPLACEMENT)
    assert awards(market) == prices(market) == []
