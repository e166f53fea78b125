"""What people type is understood, and what cannot exist is an error."""

from datetime import date
from decimal import Decimal

import pytest

from opday_events import Period
from opday_events.capacity import Award, CapacityBid
from opday_events.rtc.prices import RealTimePrices
from opday_services.errors import OpdayError


def test_a_fact_takes_whole_numbers_dates_and_names_as_text(market):
    market.day = "2003-08-04"
    assert market.day == date(2003, 8, 4)
    lot = {"day": "2003-08-04", "service": "REGUP", "qse": "QA"}
    market.given(
        CapacityBid(period=17, bid="a", price=5, mw=60, **lot),
        CapacityBid(period="HE17", bid="b", price=7.1, mw="80", **lot),
        plan="hour,service,mw\n17,REGUP,100",
        load_shares="qse,share\nQA,1",
    )
    market.reach("market/DA")
    assert market.expect("capacity-price", day="8/4/2003").mcpc == Decimal("7.10")
    for period in ("17", 17, "he17", "17:00", Period(17)):
        assert market.expect("award", period=period, mw=40).bid == "b"  # 100 less a's 60
        with pytest.raises(AssertionError, match="Expected no Award"):
            market.expect_no("Award", period=period)
    assert len(market.events("capacity_bid")) == 2
    assert market.report("awards", "bid", hour="HE17", mw=40, day="2003-08-04") == [("b",)]
    assert market.report("awards", hour=18, service="RRS", market="AP1") == []
    with pytest.raises(TypeError, match=r"CapacityBid\.price: 'five' is not a number"):
        market.given(CapacityBid(period=17, bid="c", price="five", mw=60, **lot))


@pytest.mark.parametrize(
    ("kind", "fields", "said"),
    [
        ("awrad", {}, "no type of event 'awrad'; did you mean award"),
        (Award, {"perod": 17}, r"it has .*; did you mean period\?"),
        (Award, {"period": "25"}, "'25' is no period"),
        (Award, {"period": "HE17.5"}, "'HE17.5' is no period"),
        (Award, {"period": "HE17.2"}, "its period is an hour"),
        (Award, {"period": "HE02R"}, "2003-07-15 has no period with hour=2, repeated=True"),
        (Award, {"hour": 25}, "has no period with hour=25"),
        (Award, {"hour": 0}, "its period is an hour"),
        (Award, {"interval": 1}, "its period is an hour"),
        (Award, {"market": "AD"}, "Award.market: 'AD' cannot be one"),
        (Award, {"day": "2003-07-16"}, "set `market.day`"),
        (Award, {"cutoff": "market/AD"}, "has no cutoff 'market/AD'"),
        (Award, {"mw": "forty"}, "'forty' is not a number"),
        (Award, {"mw": None}, "never None"),
        ("entry", {"charge": "PRCU"}, "no charge 'PRCU'; did you mean .*PCRU"),
        ("seal", {"run": "first"}, "no run 'first'"),
        ("score", {"measure": "gredb"}, "no measure 'gredb'"),
        ("real-time-prices", {"prize": 1}, "has no field 'prize'"),
        ("real-time-prices", {"period": 17}, "its period is an interval"),
    ],
)
def test_what_cannot_exist_is_an_error_even_on_an_empty_day(market, kind, fields, said):
    with pytest.raises((TypeError, ValueError), match=said):
        market.expect_no(kind, **fields)


def test_the_days_when_the_clocks_change_have_their_own_hours(market):
    market.day = "2003-10-26"
    market.expect_no(Award, hour="HE02R")
    market.day = "2003-04-06"
    with pytest.raises(ValueError, match="it has 23 hours"):
        market.expect_no(Award, hour=3)


def test_a_report_is_not_asked_for_what_cannot_exist(auction):
    for name, where, said in [
        ("awards", {"hour": 25}, "no period with hour=25"),
        ("awards", {"service": "REGUPP"}, "did you mean REGUP"),
        ("awards", {"market": "AD"}, "no market 'AD'"),
        ("statement", {"charge": "PRCU"}, "no charge 'PRCU'"),
        ("statement", {"interval": 5}, "no period with interval=5"),
    ]:
        with pytest.raises(ValueError, match=said):
            auction.report(name, **where)


@pytest.mark.parametrize(
    ("table", "text", "meant"),
    [
        ("capacity_bids", "bid,hour,qse,service,price,mw,lnik\na,17,QA,REGUP,5,60,x", "link"),
        ("capacity_bids", "bid,hour,qse,service,prise,mw\na,17,QA,REGUP,5,60", "price"),
        ("telemetry", "time,qse,resource,mw,hgh_mw\n16:00,QA,G1,5,9", "high_mw"),
        ("real_time_prices", "hour,interval,settlement_point,prise\n1,1,P,9", "price"),
    ],
)
def test_a_misspelt_column_is_an_error_and_nothing_is_published(market, table, text, meant):
    with pytest.raises(TypeError, match=f"{table} has no column .* did you mean {meant}"):
        market.given(load_shares="qse,share\nQA,1", **{table: text})
    assert not market.log.days()


def test_rules_that_do_not_exist_are_refused_at_once(market):
    with pytest.raises(OpdayError, match="rtc-2052"):
        market.under("rtc-2052")
    with pytest.raises(OpdayError, match="pip999"):
        market.under(on="pip999")


def test_an_array_fact_is_given_and_expected_whole_or_by_its_tables_columns(market):
    market.day = "2026-07-09"
    market.under("rtc-2025")
    market.given(
        RealTimePrices(day=market.day, settlement_point="Q", seconds=[900], price_cents=[7]),
        real_time_prices="hour,interval,settlement_point,price\n1,1,P,20\n1,2,P,31.5",
        sced_lmps="time,settlement_point,lmp\n00:10:20,P,18\n00:15:20,P,33",
    )
    market.expect(RealTimePrices, settlement_point="P", price_cents=[2000, 3150])
    market.expect("real-time-prices", settlement_point="Q", hour=1, interval=2, price=0.07)
    market.expect("sced-lmps", time="00:15:20", lmp=33)
    market.expect_no(RealTimePrices, period="HE01.1", price=31.5)
    with pytest.raises(AssertionError, match=r"price is 31\.50, not 20\n"):
        market.expect(RealTimePrices, settlement_point="P", period="HE01.2", price=20)
    market.settle()
    market.expect("seal", run="initial")
