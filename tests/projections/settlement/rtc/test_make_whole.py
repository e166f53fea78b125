"""Day-ahead make-whole (4.6.2.3). Amounts are worked out by hand."""

import pytest

from tests.support.rtc import explained

COSTS = "hour,qse,resource,low_mw,start_eligible,startup,startup_cap,minimum_energy"
COSTS += ",minimum_energy_cap,incremental_cost"


def settle(market, first="Y,3000,2000", price=20, **tables):
    hours = (f"1,QA,GAS,40,{first},30,25,35", "2,QA,GAS,40,,,,30,40,", "5,QA,GAS,40,N,,,10,25,")
    market.given(
        day_ahead_commitments="\n".join([COSTS, *hours]),
        energy_awards="hour,qse,resource,settlement_point,mw\n"
        + "\n".join(f"{hour},QA,GAS,NODE,{mw}" for hour, mw in ((1, 60), (2, 40), (5, 40))),
        day_ahead_prices="hour,settlement_point,price\n"
        + "\n".join(f"{hour},NODE,{price}" for hour in (1, 2, 5)),
        published_awards="hour,qse,resource,rrs_mw\n2,QA,GAS,10",
        capacity_prices="hour,service,mcpc\n2,RRS,40",
        energy_bid_awards="hour,qse,settlement_point,mw\n1,CITY,NODE,30\n1,TOWN,NODE,10",
        **tables,
    )
    market.settle()
    explained(market)
    return market.report("statement", "hour", "resource", "amount", charge="DAMWAMT")


def test_each_commitment_is_made_whole_by_itself_and_buyers_pay(market):
    # It cost 2000 + 25 * 40 + 35 * 20 + 30 * 40 = 4900, and earned 2000 + 400.
    assert settle(market) == [("1", "GAS", "-1500.00"), ("2", "GAS", "-1000.00")]
    paid = {"CITY": "1125.00", "TOWN": "375.00", "fund:suspense": "1000.00"}
    assert market.amounts("LADAMWAMT") == paid  # no one bought in hour 2


def test_a_start_that_does_not_count(market):
    assert settle(market, "N,3000,2000") == [("1", "GAS", "-300.00"), ("2", "GAS", "-200.00")]


@pytest.mark.parametrize(("price", "waiting"), [(20, ["1", "2"]), (90, [])])
def test_an_unknown_start_is_a_gap_only_if_it_could_matter(market, price, waiting):
    assert settle(market, ",3000,", price) == []
    assert [hour for (hour,) in market.report("gaps", "hour", charge="DAMWAMT")] == waiting


def test_storage_is_not_made_whole(market):
    assert (
        settle(
            market, sced_resources="time,qse,resource,technology,output_mw\n12:00,QA,GAS,storage,0"
        )
        == []
    )


def test_a_train_is_made_whole_once_with_its_moves_to_dearer_configurations(market):
    hours = (1, 1, "Y,1000,5000", 40), (2, 2, ",2500,1800", 80), (3, 1, ",1000,5000", 40)
    market.given(
        day_ahead_commitments="\n".join(
            [
                COSTS,
                *(f"{h},QA,A_CC1_{n},{mw},{start},{20 + n * 5},99," for h, n, start, mw in hours),
            ]
        ),
        energy_awards="hour,qse,resource,settlement_point,mw\n"
        + "\n".join(f"{h},QA,A_CC1_{n},NODE,{mw}" for h, n, _, mw in hours),
        day_ahead_prices="hour,settlement_point,price\n1,NODE,50\n2,NODE,20\n3,NODE,20",
    )
    market.settle()
    explained(market)
    # It cost 1000 + (1800 - 1000) + 25 * 80 + 30 * 80 = 6200, and earned 2000 + 1600 + 800.
    assert market.report("statement", "resource", "amount", charge="DAMWAMT") == [
        *(("A_CC1", "-450.00"), ("A_CC1", "-900.00"), ("A_CC1", "-450.00"))
    ]
