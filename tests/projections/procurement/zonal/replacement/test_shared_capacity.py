"""One unit's MW serve as non-spin or as replacement reserve, never both (6.3.1(4), 6.6.6)."""

import pytest

from tests.support.replacement import bids, system

CAPACITY_BIDS = "bid,hour,qse,service,price,mw,resource,market\n"


def short_by(market, mw, plan, capacity_bids, **tables):
    """N1, of 100 MW, bids all of itself as replacement reserve at $5, and S1 bids $9."""
    market.given(
        **system({17: (600 + mw, 400)}),
        replacement_bids=bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9"),
        plan=f"hour,service,mw,market\n{plan}",
        load_shares="qse,share\nQA,1",
        capacity_bids=CAPACITY_BIDS + capacity_bids,
        **tables,
    )
    market.reach("close")


def replacement(market):
    return market.report("replacement-awards", "resource", "mw")


@pytest.mark.parametrize("arranged", [0, 25])
def test_non_spin_is_not_bought_again_as_replacement_reserve(market, arranged):
    own = f"hour,qse,service,mw,resource\n17,QA,NSRS,{arranged},N1"
    short_by(market, 80, "17,NSRS,70,DA", "n,17,QA,NSRS,1,75,N1,DA", self_arranged=own)
    assert replacement(market) == [("N1", "30.000"), ("S1", "50.000")]  # N1 has 100 - 70 left


def test_what_is_left_of_a_bid_loses_the_megawatts_that_replacement_reserve_took(market):
    offered = "n,17,QA,NSRS,1,100,N1,DA\nm,17,QB,NSRS,7,100,,DA"
    short_by(market, 60, "17,NSRS,10,DA\n17,NSRS,50,AP1", offered)
    assert replacement(market) == [("N1", "60.000")]
    # N1 has 100 - 10 - 60 = 30 MW for the 50 that AP1 buys.
    assert market.report("awards", "qse", "mw", market="AP1") == [
        ("QA", "30.000"),
        ("QB", "20.000"),
    ]


@pytest.mark.parametrize(("mw", "refused"), [(40, []), (41, [("beyond-capability",)])])
def test_a_later_bid_must_fit_beside_replacement_reserve(market, mw, refused):
    short_by(market, 60, "17,NSRS,10,AP1", f"n,17,QA,NSRS,1,{mw},N1,AP1")
    assert market.report("rejections", "rule") == refused  # 100 - 60 MW are free
