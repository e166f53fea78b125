"""Ancillary services, day-ahead (4.6.4) and in real time (6.7). Amounts are worked out by hand."""

from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

from opday_services.reports.report import Query
from opday_services.statements.reconciliation import reconcile
from opday_services.statements.wording import in_words
from tests.support.rtc import DAY, SECOND, adders, by_run, explained, lines, numbers

HOUR = {"hour": 1}
AWARDED = "hour,qse,resource,regup_mw\n1,QA,ESR,15"
PRICED = "hour,service,mcpc\n1,REGUP,8"


def runs(awards=(10, 10, 20, 0), **changed):
    return {
        "sced_adders": adders(),
        "sced_mcpcs": by_run("service,mcpc", ("REGUP", (4, 6, 10, 30))),
        "sced_resources": by_run(
            "qse,resource,technology,output_mw,regup_mw", ("QA", "ESR", "storage", 0, awards)
        ),
    } | changed


def imbalance(market):
    (found,) = (e for e in explained(market) if (e.charge, e.period.interval) == ("RTRUIMBAMT", 2))
    return found


def test_awards_earn_the_resources_own_price_and_are_bought_back_at_the_intervals(market):
    market.given(**runs(), published_awards=AWARDED, capacity_prices=PRICED)
    market.settle()
    assert lines(market, "PCRUAMT", when=HOUR) == [("QA", "-120.00")]
    assert lines(market, "DARUAMT", when=HOUR) == [("PLACEHOLDER_LOAD", "120.00")]
    assert lines(market, "RTRUIMBAMT") == [("QA", "33.46")]  # one price would give 17.63
    assert lines(market, "LARTRUAMT") == [("PLACEHOLDER_LOAD", "-33.46")]
    every = numbers(imbalance(market))
    values = {each.name: round(float(Fraction(each.value)), 4) for each in every}
    wanted = {"RTMCPCRU": 14.76, "RTRUAWD_ESR": 10.2222, "RTMCPCRUR_ESR": 8.5659}
    assert values.items() >= (wanted | {"RTRUREV_ESR": 21.8906}).items()
    assert {(each.note, each.value) for each in every if each.name.startswith("TLMP")} == {
        ("the SCED run of 00:10:20", "20"),
        ("the SCED run of 00:15:20", "300"),
        ("the SCED run of 00:20:20", "300"),
        ("the SCED run of 00:25:20", "280"),
    }


def test_an_adder_is_in_both_prices_and_without_adders_the_line_waits(market):
    tables = runs(awards=10)
    del tables["sced_adders"]
    market.given(**tables, published_awards=AWARDED, capacity_prices=PRICED)
    market.settle()
    assert lines(market, "RTRUIMBAMT") == []
    ((missing,),) = market.report("gaps", "missing", charge="RTRUIMBAMT", **SECOND)
    assert "sced_adders.csv, from ERCOT's NP6-323-CD" in missing
    market.given(sced_adders=adders(regup=(0, 3, 0, 0)))
    market.settle()
    # The mean price is 14180 / 900 = 15.7556: 15 * 15.76 / 4 - 10 * 15.7556 / 4
    assert lines(market, "RTRUIMBAMT") == [("QA", "19.71")]


def test_a_published_price_is_used_as_it_is_and_its_correction_posts_the_difference(market):
    published = "hour,interval,service,mcpc\n1,2,REGUP,{}"
    market.given(**runs(), published_awards=AWARDED, real_time_mcpcs=published.format(20))
    market.settle()
    assert lines(market, "RTRUIMBAMT") == [("QA", "53.11")]  # 15 * 20 / 4 - 21.8906
    market.given(real_time_mcpcs=published.format(12))
    market.settle()
    assert [(p.run, str(p.posted)) for p in imbalance(market).postings] == [
        ("initial", "53.11"),
        ("final", "-30.00"),
    ]
    market.assert_replays()


def test_trades_self_arrangement_awards_with_no_resource_and_overage(market):
    market.given(
        real_time_mcpcs="hour,interval,service,mcpc\n1,2,REGUP,10",
        capacity_prices=PRICED,
        ancillary_only_awards="hour,qse,service,bid,mw\n1,VIRTUAL,REGUP,A,4\n1,VIRTUAL,REGUP,B,2",
        self_arranged="hour,service,qse,mw\n1,REGUP,CITY,9",
        ancillary_trades="hour,qse,counterparty,service,bought_mw\n1,CITY,SELLER,REGUP,7",
        trade_overages="hour,qse,service,mw\n1,SELLER,REGUP,1.5",
    )
    market.settle()
    assert lines(market, "DAPCRUOAMT", when=HOUR) == [("VIRTUAL", "-48.00")]
    assert lines(market, "RTRUOAMT") == [("VIRTUAL", "15.00")]
    assert lines(market, "RTRUIMBAMT") == [("CITY", "5.00"), ("SELLER", "17.50")]
    assert lines(market, "RTRUTOAMT") == [("SELLER", "3.75")]
    assert lines(market, "LARTRUAMT") == [("PLACEHOLDER_LOAD", "-41.25")]
    # The placeholder owes all 15 MW, and the city is paid for the 9 that it did not owe.
    assert lines(market, "DARUAMT", when=HOUR) == [
        ("CITY", "-72.00"),
        ("PLACEHOLDER_LOAD", "120.00"),
    ]
    explained(market)


def load(**mwh):
    rows = (f"1,{i},{qse},LZ,load,{own}" for qse, own in mwh.items() for i in (1, 2, 3, 4))
    return "\n".join(["hour,interval,qse,zone,kind,mwh", *rows])


def test_obligations_follow_an_earlier_week_and_are_trued_up_to_the_days_own_load(market):
    market.day = DAY - timedelta(days=14)
    market.given(meter=load(EAST=30, WEST=10, SOLAR=-5))
    market.settle()
    market.day = DAY
    market.given(
        published_awards=AWARDED,
        capacity_prices=PRICED,
        self_arranged="hour,service,qse,mw\n1,REGUP,WEST,5",
        meter=load(EAST=10, WEST=20, SOLAR=-5),
        load_shares="hour,qse,share\n1,PLACEHOLDER_LOAD,1",  # as an import leaves it
    )
    market.settle()
    # Of 20 MW they owe 15 and 5 - 5, and then 20 / 3 and 40 / 3 - 5, all at $8.
    assert lines(market, "DARUAMT", when=HOUR) == [("EAST", "120.00")]
    assert lines(market, "DARTPCRUAMT", when=HOUR) == [("EAST", "-66.67"), ("WEST", "66.67")]
    explained(market)


def test_a_qses_own_obligation_leaves_the_rest_to_the_others_at_the_same_price(market):
    market.given(
        published_awards=AWARDED,
        capacity_prices=PRICED,
        load_shares="qse,share\nEAST,2\nWEST,1\nNORTH,2",
        statement_obligations="hour,qse,service,obligation_mw,self_arranged_mw\n1,EAST,REGUP,9,3",
    )
    market.settle()
    assert lines(market, "DARUAMT", when=HOUR) == [
        *(("EAST", "48.00"), ("NORTH", "48.00"), ("WEST", "24.00"))
    ]
    assert market.report("determinants", "name", "own", "derived", charge="DARUAMT") == [
        ("DARUO", "9.000000", "7.200000"),
        ("DASARUQ", "3.000000", "0.000000"),
    ]
    explained(market)


def test_a_qses_own_determinants_replace_the_derived_ones_and_both_are_shown(market, tmp_path):
    market.given(
        **runs(),
        published_awards=AWARDED,
        statement_awards="hour,interval,qse,resource,service,award_mw\n1,2,QA,ESR,REGUP,12",
        statement_mcpcs="hour,interval,qse,service,mcpc\n1,2,QA,REGUP,14.8",
    )
    market.settle()
    assert lines(market, "RTRUIMBAMT") == [("QA", "29.80")]  # 15 * 14.8 / 4 - 12 * 8.5659 / 4
    words = "\n".join(in_words(imbalance(market)))
    assert "RTMCPCRU = 14.800000 $/MW (the QSE's own figure)" in words
    assert "14.76 $/MW (what would be used without the QSE's own figure)" in words
    assert "92/9, about 10.222222 MW (what would be used" in words
    theirs = tmp_path / "theirs.csv"
    theirs.write_text("day,hour,interval,qse,charge,amount\n2026-07-09,1,2,QA,RTRUIMBAMT,29.80\n")
    found = reconcile(theirs, Query(market.log, DAY), Decimal(0))
    assert not found.differences.rows
    assert found.notices == [
        "QA HE01.2 RTRUIMBAMT: its own RTRUAWD_ESR is 12, and the derived one 10.222222",
        "QA HE01.2 RTRUIMBAMT: its own RTMCPCRU is 14.8, and the derived one 14.76",
    ]


def test_a_statement_alone_settles_with_no_runs(market):
    market.given(
        published_awards=AWARDED,
        statement_awards="hour,interval,qse,resource,service,award_mw,mcpc\n1,2,QA,ESR,REGUP,10,6",
        statement_mcpcs="hour,interval,qse,service,mcpc\n1,2,QA,REGUP,8",
    )
    market.settle()
    assert lines(market, "RTRUIMBAMT") == [("QA", "15.00")]
    assert market.report("gaps", charge="RTRDIMBAMT") == []


def test_a_resource_that_leaves_has_no_award_but_one_in_no_run_is_a_missing_file(market):
    leaves = "\n00:10:20,QB,LEAVES,storage,0,36\n00:15:20,QB,LEAVES,storage,0,36"
    tables = runs()
    tables["sced_resources"] += leaves
    market.given(**tables, published_awards=AWARDED + "\n1,QB,LEAVES,4\n1,QC,NEVER,4")
    market.settle()
    # 12.8 MW at (36 * 1880 + 0.001 * 11400) / (36 * 320 + 0.001 * 580) = 5.87569, against 14.76
    assert lines(market, "RTRUIMBAMT") == [("QA", "33.46"), ("QB", "-4.04")]
    assert market.report("gaps", "missing", charge="RTRUIMBAMT", **SECOND) == [
        ("NEVER in the SCED runs of HE01.2 (sced_resources.csv, from ERCOT's NP3-965-ER)",)
    ]
    assert lines(market, "LARTRUAMT") == []


def test_a_day_with_only_day_ahead_results_has_one_gap_for_each_charge(market):
    market.given(published_awards=AWARDED, capacity_prices=PRICED)
    market.settle()
    assert market.report("gaps", "hour", "qse", charge="RTRUIMBAMT") == [("", "QA")]


def test_a_train_that_ran_in_another_configuration_is_in_no_missing_file(market):
    ran = ("QA", "A_CC1_4", "generator", 0, (10, 10, 20, 0))
    market.given(
        **runs(sced_resources=by_run("qse,resource,technology,output_mw,regup_mw", ran)),
        published_awards="hour,qse,resource,regup_mw\n1,QA,A_CC1_2,15\n1,QB,A_CC2_1,0",
    )
    market.settle()
    assert lines(market, "RTRUIMBAMT") == [("QA", "33.46")]
    assert [note for (note,) in market.report("notes", "note") if "no SCED run has 1 of" in note]


def test_revenue_has_the_parts_of_a_line_that_comes_to_nothing(market):
    market.given(
        **runs(awards=15, sced_mcpcs=by_run("service,mcpc", ("REGUP", 8))),
        published_awards="hour,qse,resource,regup_mw\n1,QA,OTHER,15\n1,QB,FAILED,4",
        ancillary_trades="hour,qse,service,bought_mw\n1,QB,REGUP,4",
    )
    idle = ((qse, name, "storage", 0) for qse, name in (("QA", "OTHER"), ("QB", "FAILED")))
    market.given(sced_resources=by_run("qse,resource,technology,output_mw", *idle))
    market.settle()
    assert lines(market, "RTRUIMBAMT") == []
    assert market.report("revenue", "qse", "resource", "real_time_services") == [
        *(("QA", "ESR", "30.00"), ("QA", "OTHER", "-30.00")),
        *(("QB", "", "8.00"), ("QB", "FAILED", "-8.00")),
    ]
    market.given(sced_mcpcs=by_run("service,mcpc", ("REGUP", 0)))
    market.settle()
    assert market.report("revenue") == []
    market.assert_replays()


def test_obligations_are_advisory_and_then_final_by_the_same_earlier_week(market):
    market.day = DAY - timedelta(days=14)
    market.given(meter=load(EAST=30, WEST=10))
    market.settle()
    market.day = DAY
    market.given(
        plan="hour,service,mw\n1,REGUP,40",
        self_arranged="hour,service,qse,mw\n1,REGUP,EAST,5\n1,REGUP,WEST,10.1",
    )
    market.reach("market/DA")
    assert market.report("obligations", "qse", "mw") == [("EAST", "30.000"), ("WEST", "10.000")]
    market.given(published_awards=AWARDED, capacity_prices=PRICED, meter=load(EAST=1))
    market.settle()
    assert market.report("obligations", "qse", "mw", "self_arranged_mw") == [
        ("EAST", "15.000", "5.000"),
        ("WEST", "5.000", "0.000"),  # what it sent was more than was advised
    ]
    assert [note for (note,) in market.report("notes", "note") if "only one QSE's load" in note]


def test_an_obligation_with_no_awards_to_price_it_is_a_gap(market):
    market.given(statement_obligations="hour,qse,service,obligation_mw\n1,EAST,REGUP,9")
    market.settle()
    assert market.report("gaps", "hour", charge="DARUAMT") == [("1",)]
