from datetime import date, timedelta

import pytest

SHARES = "qse,share\nQA,1\nQB,1\nQC,1"


def clear(market, bids, plan="17,REGUP,100", **tables):
    market.given(
        plan=f"hour,service,mw\n{plan}",
        load_shares=SHARES,
        capacity_bids=f"bid,hour,qse,service,price,mw,link\n{bids}",
        **tables,
    )
    market.settle()


def test_the_marginal_block_is_taken_in_part_and_sets_the_price(market):
    clear(market, "a,17,QA,REGUP,-2,60,\nb,17,QB,REGUP,9,60,\nc,17,QC,REGUP,30,60,")
    assert market.report("awards", "bid", "mw") == [("a", "60.000"), ("b", "40.000")]
    assert market.amounts("PCRU") == {"QA": "-540.00", "QB": "-360.00"}


def test_a_block_that_exactly_fills_the_plan_keeps_the_next_from_setting_the_price(market):
    clear(market, "a,17,QA,REGUP,5,100,\nb,17,QB,REGUP,900,60,")
    assert market.report("prices", "mw", "mcpc") == [("100.000", "5.00")]


def test_equal_bids_share_pro_rata_and_the_first_does_not_win(market):
    clear(market, "c,17,QC,REGUP,5,50,\nb,17,QB,REGUP,5,50,\na,17,QA,REGUP,5,50,")
    assert market.report("awards", "qse", "mw") == [
        ("QA", "33.334"),
        ("QB", "33.333"),
        ("QC", "33.333"),
    ]


def test_what_a_link_has_won_comes_off_its_dearest_rows_first(market):
    bids = """a,17,QA,REGUP,1,30,U
              cheap,17,QA,RRS,2,25,U
              dear,17,QA,RRS,4,20,U
              b,17,QB,RRS,6,99,U"""
    clear(market, bids, plan="17,REGUP,30\n17,RRS,50")
    # The 30 MW of Reg-Up use up `dear` and 10 of `cheap`. QB's link is its own.
    assert market.report("awards", "bid", "mw", service="RRS") == [
        ("cheap", "15.000"),
        ("b", "35.000"),
    ]


def test_self_arranged_capacity_counts_only_up_to_the_obligation(market):
    arranged = "hour,qse,service,mw\n17,QA,REGUP,80\n17,QB,REGUP,-6"
    clear(market, "c,17,QC,REGUP,10,200,", plan="17,REGUP,90", self_arranged=arranged)
    # Each owes 30. QA covers its own, and QB adds 6: 66 MW are bought, at $10.
    assert market.amounts("LARU") == {"QB": "360.00", "QC": "300.00"}


def test_a_withdrawn_bid_is_not_in_the_auction(market):
    withdrawn = "bid,hour,qse,service\na,17,QA,REGUP"
    clear(market, "a,17,QA,REGUP,1,100,\nb,17,QB,REGUP,7,100,", withdrawals=withdrawn)
    assert market.report("awards", "bid") == [("b",)]


@pytest.mark.parametrize(("switches", "awarded"), [([], []), (["ecrs"], [("0.500",)])])
def test_half_a_megawatt_is_enough_only_with_ecrs(market, switches, awarded):
    market.under(on=switches)
    clear(market, "a,17,QA,REGUP,1,0.5,\nb,17,QB,REGUP,7,100,")
    assert market.report("awards", "mw", qse="QA") == awarded
    assert len(market.report("rejections", rule="below-minimum")) == 1 - len(awarded)


def test_a_rejected_change_leaves_the_earlier_bid_standing(market):
    market.given(capacity_bids="bid,hour,qse,service,price,mw\na,17,QA,REGUP,1,40")
    clear(market, "a,17,QA,REGUP,1,0.5,\nb,17,QB,REGUP,7,100,")
    assert market.report("awards", "mw", qse="QA") == [("40.000",)]


def test_an_empty_auction_takes_the_price_of_the_day_before(market):
    clear(market, "a,17,QA,REGUP,12.34,100,")
    market.day += timedelta(days=1)
    clear(market, "")
    assert market.report("prices", "mw", "mcpc") == [("0.000", "12.34")]


def test_an_empty_auction_with_no_day_before_has_no_price(market):
    clear(market, "")
    ((mcpc, flag),) = market.report("prices", "mcpc", "flag")
    assert mcpc == ""
    assert "no-price" in flag


def test_the_two_hours_ending_2_clear_apart(market):
    market.day = date(2024, 11, 3)
    market.given(
        plan="hour,repeated,service,mw\n2,N,RRS,10\n2,Y,RRS,10",
        load_shares=SHARES,
        capacity_bids="bid,hour,repeated,qse,service,price,mw\na,2,N,QA,RRS,1,10\na,2,Y,QA,RRS,3,10",
    )
    market.settle()
    assert market.report("prices", "repeated", "mcpc") == [("N", "1.00"), ("Y", "3.00")]
