"""Markets are announced, and listed for as long as they take bids."""

from datetime import date, datetime, timedelta

import pytest

from opday_events.market_time import clock_time
from opday_services.audit.replay import replay
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from tests.support.gateway import gateway_of, in_process

EVE, DAY = date(2003, 7, 14), date(2003, 7, 15)
HE9, HE17 = {"hour": 9}, {"hour": 17}


class SetClock(WallClock):
    time = clock_time(EVE, 5)

    def now(self):
        return self.time


def tell(api, kind, period, **fields):
    fact = {"type": kind, "day": str(DAY), "period": period, **fields}
    reply = api.send("QA" if kind == "capacity-bid" else "operator", fact)
    assert reply.status_code == 201, reply.text


def listed(api):
    markets = api.get("public", "/api/markets").json()["markets"]
    assert all(set(each) == {"day", "market", "closes_at", "lots"} for each in markets)
    return [(each["market"], datetime.fromisoformat(each["closes_at"])) for each in markets]


def lots(market):
    return [(lot["period"], lot["service"], lot["mw"]) for lot in market["lots"]]


def announced(api, kind="market-announcement"):
    return [message.event for message in api.stream("public", DAY, type=kind)]


@pytest.fixture
def live(log, tmp_path):
    clock = SetClock()
    with in_process(gateway_of(log, tmp_path, clock=clock)) as api:
        programme = Programme(DAY, days=1, notice=timedelta(minutes=45))
        timeline = Timeline(api.gateway.log, clock, programme)

        def until(*when):
            clock.time = clock_time(*when)
            while timeline.step():
                pass

        yield api, clock, until


def test_the_day_ahead_market_is_listed_from_its_opening_to_its_close(api):
    tell(api, "plan", HE17, service="RRS", mw="40")
    tell(api, "plan", HE17, service="REGUP", mw="25")
    tell(api, "plan", HE9, service="NSRS", mw="5")
    assert listed(api) == []
    api.step(DAY, "open")
    assert listed(api) == [("DA", clock_time(EVE, 13))]
    (market,) = api.get("QA", "/api/markets").json()["markets"]
    wanted = [(HE9, "NSRS", "5.000"), (HE17, "REGUP", "25.000"), (HE17, "RRS", "40.000")]
    assert lots(market) == wanted
    assert [lots(each) for each in announced(api)] == [wanted]
    api.step(DAY, "market/DA")
    assert listed(api) == []
    tell(api, "plan", HE17, service="RRS", mw="7", market="AP1")
    assert [name for name, _ in listed(api)] == ["AP1"]
    api.step(DAY, "settlement")
    assert listed(api) == []
    assert [each["market"] for each in announced(api)] == ["DA", "AP1"]
    assert replay(api.gateway.log, DAY).matches


def test_a_lot_is_announced_again_when_it_grows_but_not_when_it_is_lowered(live):
    api, _, until = live
    tell(api, "plan", HE17, service="RRS", mw="40")
    until(EVE, 6)
    for mw in ("55", "30"):  # the second will be refused, by 6.4.1(5)
        tell(api, "plan", HE17, service="RRS", mw=mw)
        until(EVE, 7)
    assert [each["lots"][0]["mw"] for each in announced(api)] == ["40.000", "55.000"]


def test_an_adjustment_period_market_is_announced_with_the_notice_that_it_gets(live):
    api, clock, until = live
    tell(api, "plan", HE17, service="RRS", mw="40")
    tell(api, "capacity-bid", HE17, service="RRS", qse="QA", bid="a", price="3", mw="40")
    until(EVE, 20)
    tell(api, "plan", HE17, service="RRS", mw="7", market="AP1")
    tell(api, "default", HE17, service="RRS", mw="10", market="AP1", qse="QA")
    tell(api, "replacement-call", HE9, market="AP2")
    tell(
        api, "capacity-bid", HE9, service="RRS", market="AP7", qse="QA", bid="b", price="3", mw="1"
    )
    until(EVE, 20, 1)
    assert listed(api) == [("AP1", clock_time(EVE, 20, 45))]
    assert lots(announced(api)[-1]) == [(HE17, "RRS", "17.000")]  # 7 more, and 10 defaulted on
    assert "QA" not in str(announced(api))
    assert [each["hours"] for each in announced(api, "replacement-announcement")] == [[HE9]]
    assert [each["market"] for each in announced(api, "capacity-price")] == ["DA"]
    clock.time = clock_time(EVE, 20, 45)  # the deadline binds even while the timeline is behind
    assert listed(api) == []
    until(EVE, 20, 45)
    assert [each["market"] for each in announced(api, "capacity-price")] == ["DA", "AP1"]
