"""Day-ahead capacity payments and charges (4.6.4)."""

import pytest

from opday_events import cutoffs
from opday_events.ledger import Estimate
from tests.support.explanations import assert_every_line_is_explained


@pytest.fixture
def market(market):
    market.under("nodal-2012")
    market.given(
        plan="hour,service,mw\n1,REGUP,100",
        load_shares="qse,share\nCITY,3\nCOOP,1",
        self_arranged="hour,qse,service,mw\n1,CITY,REGUP,15",
        capacity_bids="""
            bid,hour,qse,service,price,mw
            a,1,ALPHA,REGUP,4,60
            b,1,BETA,REGUP,6,60
        """,
    )
    return market


def test_awards_earn_the_mcpc_and_load_pays_by_what_it_did_not_self_arrange(market):
    market.settle()
    # 100 - 15 = 85 MW clear at $6. CITY owes 75 - 15 = 60 MW of them, and COOP 25.
    assert market.amounts("PCRUAMT") == {"ALPHA": "-360.00", "BETA": "-150.00"}
    assert market.amounts("DARUAMT") == {"CITY": "360.00", "COOP": "150.00"}
    assert not market.amounts("PCRU")
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("service", "letters"), [("REGDN", "RD"), ("RRS", "RR"), ("ECRS", "ECR"), ("NSRS", "NS")]
)
def test_each_service_has_its_own_codes(market, service, letters):
    market.given(
        plan=f"hour,service,mw\n2,{service},0.4",
        capacity_bids=f"bid,hour,qse,service,price,mw\nc,2,ALPHA,{service},10,0.5",
    )
    market.settle()
    assert market.amounts(f"PC{letters}AMT") == {"ALPHA": "-4.00"}
    assert market.amounts(f"DA{letters}AMT") == {"CITY": "3.00", "COOP": "1.00"}


def test_the_running_ledger_has_them_after_the_market(market):
    market.reach(cutoffs.market(market.day, "DA"))
    estimates = {(each.qse, each.charge): each.amount for each in market.events(Estimate)}
    assert (estimates["ALPHA", "PCRUAMT"], estimates["COOP", "DARUAMT"]) == (-360, 150)


def test_a_later_market_does_not_raise_the_day_ahead_price(market):
    market.given(
        plan="hour,service,mw,market\n1,REGUP,40,AP1",
        capacity_bids="bid,hour,qse,service,price,mw,market\nc,1,GAMMA,REGUP,20,9,AP1",
    )
    market.settle()
    # AP1 takes BETA's other 35 MW and 5 of GAMMA's, at $20. BETA's 25 MW day-ahead still earn $6.
    assert market.amounts("PCRUAMT") == {"ALPHA": "-360.00", "BETA": "-150.00"}
    assert market.amounts("RTPCRUAMT") == {"BETA": "-700.00", "GAMMA": "-100.00"}


def test_capacity_called_on_after_insufficiency_is_paid_and_charged(market):
    market.given(
        plan="hour,service,mw\n2,RRS,20",
        capacity_bids="bid,hour,qse,service,price,mw\nc,2,ALPHA,RRS,10,12",
        emergency_capacity="hour,qse,service,mw\n2,BETA,RRS,8",
    )
    market.settle()
    assert market.amounts("PCIESRR") == {"BETA": "-80.00"}
    assert market.amounts("DARRAMT") == {"CITY": "150.00", "COOP": "50.00"}


def test_a_published_price_is_preferred_to_ours(market):
    market.given(capacity_prices="hour,service,mcpc\n1,REGUP,10")
    market.settle()
    assert market.amounts("PCRUAMT") == {"ALPHA": "-600.00", "BETA": "-250.00"}


def test_published_awards_wait_for_their_price_and_are_resettled_when_corrected(market):
    market.given(published_awards="hour,qse,resource,regup_mw\n1,REAL,UNIT,85")
    market.settle()
    assert not market.amounts("PCRUAMT")
    assert market.report("gaps", "qse", "missing", charge="PCRUAMT") == [
        ("REAL", "published MCPC for REGUP in HE01 (capacity_prices.csv)")
    ]
    market.given(capacity_prices="hour,service,mcpc\n1,REGUP,7")
    market.settle()
    assert market.amounts("PCRUAMT") == {"REAL": "-595.00"}
    assert market.report("awards", "qse", "bid", "mw") == [("REAL", "UNIT", "85.000")]
    assert market.report("prices", "mw", "mcpc", "cleared_mcpc", "flag") == [
        ("85.000", "7.00", "6.00", "published")
    ]
    assert_every_line_is_explained(market.log, market.day)
    market.given(published_awards="hour,qse,resource,regup_mw\n1,REAL,UNIT,0")
    market.settle()
    assert market.amounts("PCRUAMT") == market.amounts("DARUAMT") == {}
