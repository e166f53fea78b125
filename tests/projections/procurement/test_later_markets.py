from datetime import timedelta

import pytest

from tests.support.explanations import assert_every_line_is_explained
from tests.support.replacement import bids, system

BIDS = "bid,hour,qse,service,price,mw,market"


def given(market, **tables):
    market.given(load_shares="qse,share\nQL,1", **tables)
    market.settle()


@pytest.mark.parametrize(
    ("off", "paid"),
    [
        # DA earns max(5, 9, 7), AP1 max(9, 7), AP2 its own 7: QA has 10 x 9 + 10 x 7.
        ([], {"QA": "-160.00", "QB": "-90.00"}),
        (["per-market-pricing"], {"QA": "-180.00", "QB": "-90.00"}),
    ],
)
def test_per_market_pricing_lifts_only_earlier_awards(market, off, paid):
    market.under(off=off)
    given(
        market,
        plan="hour,service,mw,market\n17,RRS,10,DA\n17,RRS,10,AP1\n17,RRS,10,AP2",
        capacity_bids=f"{BIDS}\na,17,QA,RRS,5,10,DA\nb,17,QB,RRS,9,10,AP1\nc,17,QA,RRS,7,10,AP2",
    )
    assert dict(market.report("statement", "qse", "amount", charge="PCRR")) == paid
    assert len(market.report("statement", qse="QA")) == 1
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("off", "defaulter", "load"),
    [
        ([], {"QA": "80.00"}, "50.00"),  # 4 x 20; and 10 x 5
        (["pip123"], {}, "130.00"),
        (["per-market-pricing"], {"QA": "80.00"}, "200.00"),  # the day-ahead 10 MW earn 20 too
    ],
)
def test_pip123_charges_a_default_to_the_defaulter(market, off, defaulter, load):
    market.under(off=off)
    given(
        market,
        plan="hour,service,mw\n17,REGUP,10",
        capacity_bids=f"{BIDS}\na,17,QA,REGUP,5,10,DA\nb,17,QB,REGUP,20,10,DA",
        defaults="hour,qse,service,mw,market\n17,QA,REGUP,4,AP1",
    )
    assert market.amounts("DEFRU") == defaulter
    assert market.amounts("LARU") == {"QL": load}
    assert market.report("defaults", "qse", "market", "mw") == [("QA", "AP1", "4.000")]


def test_defaulters_and_load_share_a_market_that_serves_both(market):
    given(
        market,
        plan="hour,service,mw,market\n17,NSRS,2,DA\n17,NSRS,0.5,AP1",
        capacity_bids=f"""
            {BIDS}
            a,17,QA,NSRS,1,1,DA
            b,17,QB,NSRS,1,1,DA
            c,17,QC,NSRS,6.67,9,DA
        """,
        defaults="hour,qse,service,mw,market\n17,QA,NSRS,0.5,AP1\n17,QB,NSRS,0.5,AP1",
    )
    # AP1 costs 1.5 x 6.67 = 10.01, in thirds of 3.34 (load), 3.34 and 3.33. As it also buys for
    # the plan, it lifts the day-ahead 2 MW to 13.34.
    assert market.amounts("DEFNS") == {"QA": "3.34", "QB": "3.33"}
    assert market.amounts("LANS") == {"QL": "16.68"}
    assert_every_line_is_explained(market.log, market.day)


def test_a_qse_defaults_only_on_what_it_still_holds(market):
    given(
        market,
        plan="hour,service,mw\n17,RRS,10",
        self_arranged="hour,qse,service,mw\n17,QL,RRS,10",
        capacity_bids=f"{BIDS}\nb,17,QB,RRS,3,50,DA",
        defaults="""
            hour,qse,service,mw,market
            17,QL,RRS,1,DA
            17,QL,RRS,6,AP1
            17,QL,RRS,5,AP2
        """,
    )
    assert market.report("rejections", "rule") == [("default-before-award",), ("more-than-held",)]
    assert market.amounts("DEFRR") == {"QL": "18.00"}


@pytest.mark.parametrize(("cheap_mw", "price"), [("80", "2.00"), ("79.999", "50.00")])
def test_emergency_capacity_earns_the_price_at_80_percent_of_the_stack(market, cheap_mw, price):
    given(
        market,
        plan=f"hour,service,mw,market\n17,REGDN,{cheap_mw},DA\n17,REGDN,30,AP1",
        capacity_bids=f"{BIDS}\na,17,QA,REGDN,2,{cheap_mw},DA\nb,17,QB,REGDN,50,20,AP1",
        emergency_capacity="hour,qse,service,mw\n17,QC,REGDN,1",
    )
    declared = market.report("insufficiency", "market", "short_mw", "derived_price")
    assert declared == [("AP1", "10.000", price)]
    assert market.amounts("PCIESRD") == {"QC": f"-{price}"}
    assert_every_line_is_explained(market.log, market.day)


def test_insufficiency_closes_the_hour(market):
    given(
        market,
        plan="hour,service,mw,market\n17,RRS,10,DA\n17,RRS,5,AP1",
        capacity_bids=f"{BIDS}\na,17,QA,RRS,2,8,DA\nb,17,QB,RRS,1,20,AP1",
        self_arranged="hour,qse,service,mw,market\n17,QL,RRS,5,AP1",
        emergency_capacity="hour,qse,service,mw\n18,QC,RRS,1",
    )
    assert market.report("prices", "market", "mw", "mcpc", "flag") == [
        ("DA", "8.000", "2.00", "questionable"),
        ("AP1", "0.000", "", "closed"),
    ]
    assert sorted(market.report("rejections", "rule", "section")) == [
        ("market-closed", "6.6.3.3(2)"),
        ("market-closed", "6.6.7.1"),
        ("no-insufficiency", "6.6.7.1"),
    ]


def test_with_no_bid_at_all_emergency_capacity_waits_for_a_price(market):
    given(
        market,
        plan="hour,service,mw\n17,RRS,10",
        emergency_capacity="hour,qse,service,mw\n17,QC,RRS,10",
    )
    assert sorted(market.report("gaps", "charge")) == [("LARR",), ("PCIESRR",)]
    market.given(price_corrections="hour,service,mcpc\n17,RRS,6")
    market.settle()
    assert market.amounts("PCIESRR") == {"QC": "-60.00"}


@pytest.mark.parametrize(
    ("on", "asked", "prices", "refused"),
    [
        (["price-substitution"], "REGUP,NSRS", ["9.00", "12.00", "9.00"], []),
        ([], "REGUP,NSRS", ["5.00", "12.00", "9.00"], [("not-approved",)]),
        (["price-substitution"], "NSRS,RRS", ["5.00", "12.00", "9.00"], [("no-such-substitute",)]),
        (["price-substitution"], "RRS,NSRS", ["5.00", "12.00", "9.00"], [("below-accepted-bid",)]),
    ],
)
def test_a_price_is_substituted_only_with_approval(market, on, asked, prices, refused):
    market.under(on=on)
    given(
        market,
        plan="hour,service,mw\n17,REGUP,1\n17,RRS,1\n17,NSRS,1",
        capacity_bids=f"{BIDS}\na,17,QA,REGUP,5,1,\nb,17,QA,RRS,12,1,\nc,17,QA,NSRS,9,1,",
        price_substitutions=f"hour,service,priced_as\n17,{asked}",
    )
    assert [mcpc for (mcpc,) in market.report("prices", "mcpc")] == prices
    assert market.amounts("PCRU") == {"QA": f"-{prices[0]}"}
    assert market.report("rejections", "rule") == refused


def test_a_questionable_price_is_flagged_and_its_correction_is_resettled(market):
    for price in ("4", "40.01"):
        market.day += timedelta(days=1)
        given(
            market,
            plan="hour,service,mw\n17,RRS,10",
            capacity_bids=f"{BIDS}\na,17,QA,RRS,{price},10,DA",
        )
    assert market.report("prices", "flag", "note") == [
        ("questionable", "it is more than 10 times the day before's 4.00")
    ]
    market.given(price_corrections="hour,service,mcpc,reason\n17,RRS,4.01,typo\n18,RRS,1,")
    market.settle()
    assert market.report("prices", "mcpc", "flag", "note") == [
        ("4.01", "corrected", "posted as 40.01; typo")
    ]
    posted = market.report("ledger", "run", "amount", account="QA")
    assert posted == [("initial", "-400.10"), ("final", "360.00")]
    assert market.report("rejections", "rule") == [("no-such-price",)]


def test_stacks_and_increases_are_posted_with_no_bidder_named(market):
    given(
        market,
        plan="hour,service,mw,market,reason\n17,RRS,12,DA,\n17,RRS,1,AP1,A unit tripped",
        capacity_bids=f"{BIDS}\na,17,QA,RRS,2,5,DA\nb,17,QB,RRS,2,5,DA\nc,17,QC,RRS,3,6,DA",
    )
    assert market.report("bid-stacks", "market", "price", "mw", "cumulative_mw") == [
        ("DA", "2.00", "10.000", "10.000"),
        ("DA", "3.00", "6.000", "16.000"),
        ("AP1", "3.00", "4.000", "4.000"),
    ]
    assert market.report("plan", "mw", "reason", market="AP1") == [("1.000", "A unit tripped")]


@pytest.mark.parametrize(
    ("service", "letters"),
    [("REGDN", "RD"), ("REGUP", "RU"), ("RRS", "RR"), ("ECRS", "ECR"), ("NSRS", "NS")],
)
def test_each_service_has_its_own_four_charges(market, service, letters):
    market.under(on=["ecrs"])
    given(
        market,
        plan=f"hour,service,mw\n17,{service},10",
        capacity_bids=f"{BIDS}\na,17,QA,{service},5,10,DA\nb,17,QB,{service},20,2,DA",
        defaults=f"hour,qse,service,mw,market\n17,QA,{service},5,AP1",
        emergency_capacity=f"hour,qse,service,mw\n17,QC,{service},3",
    )
    # Only 2 of QA's 5 MW can be replaced. 80% of the 12 MW accepted lies within the bid at $5.
    assert sorted(market.report("statement", "qse", "charge", "amount")) == [
        ("QA", f"DEF{letters}", "40.00"),
        ("QA", f"PC{letters}", "-50.00"),
        ("QB", f"PC{letters}", "-40.00"),
        ("QC", f"PCIES{letters}", "-15.00"),
        ("QL", f"LA{letters}", "65.00"),
    ]


def test_replacement_reserve_is_among_the_prices_and_awards(market):
    # 1,000 MW are on line for a load of 1,030.
    market.given(**system({17: (630, 400)}), replacement_bids=bids("17,QA,N1,a,100,0,5"))
    market.settle()
    assert market.report("awards", "service", "qse", "bid", "mw") == [("RPRS", "QA", "a", "30.000")]
    north = market.report("prices", "service", "mw", "mcpc", zone="NORTH")
    assert north == [("RPRS", "30.000", "5.00")]
