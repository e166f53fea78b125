"""A very small sandbox, on a clock that no machine keeps up with."""

from contextlib import contextmanager
from datetime import date, timedelta

import pytest
from litestar.testing import TestClient
from msgspec.structs import replace

from opday_events import Period, Topic
from opday_events.announcements import MarketAnnouncement
from opday_events.audit import Rejection, Seal
from opday_events.capacity import Award, CapacityBid, CapacityPrice
from opday_events.ledger import Gap
from opday_events.metering import MeterReading
from opday_services.audit.replay import replay
from opday_services.console.router import router as console
from opday_services.errors import OpdayError
from opday_services.gateway.app import create_app
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.reading import BOOK_TOPICS, cutoffs_of, view_day
from opday_services.sandbox.market import SETTINGS, Sandbox
from opday_services.sandbox.premises import open_premises
from tests.support.gateway import Api

FIRST = date(2026, 7, 14)
SECOND = FIRST + timedelta(1)
TINY = replace(SETTINGS, qses=2, resources=6, scan_seconds=300)
HE17 = {"hour": 17}


@contextmanager
def sandbox_on(address, rulebook=""):
    with open_premises(address, RuleChoice(rulebook), print) as (gateway, workers):
        sandbox = Sandbox(gateway, workers, 1_000_000, FIRST, TINY)
        sandbox.warm_up()
        with TestClient(create_app(gateway, console)) as client:
            yield sandbox, Api(gateway, client)


def step_until(sandbox, api, day, cutoff):
    while cutoff not in cutoffs_of(api.gateway.log, day):
        sandbox.step()


def bid(api):
    lot = {"day": str(SECOND), "period": HE17, "service": "REGUP"}
    offer = {"qse": "Q01", "bid": "mine", "price": "0.01", "mw": "10"}
    assert api.send("Q01", {"type": "capacity-bid", **lot, **offer}).status_code == 201


def book_of(api, day):
    return view_day(api.gateway.log, day, BOOK_TOPICS).book


def awarded(api):
    return [each.mw for each in book_of(api, SECOND).all(Award) if each.bid == "mine"]


def test_a_user_bids_among_rivals_and_a_day_settles_across_a_restart(tmp_path):
    address = str(tmp_path / "sandbox.db")
    reading = {"type": "meter-reading", "day": str(FIRST), "period": HE17 | {"interval": 1}}
    reading |= {"qse": "Q01", "zone": "HOUSTON", "kind": "load", "mwh": "1234"}
    with sandbox_on(address) as (sandbox, api):
        assert "dispatch/HE01.2" in cutoffs_of(api.gateway.log, FIRST)
        bid(api)
        assert api.send("Q01", reading).status_code == 201
        while "market/DA" not in cutoffs_of(api.gateway.log, SECOND):
            assert "DA" in [m["market"] for m in api.get("Q01", "/api/markets").json()["markets"]]
            sandbox.step()
        markets = api.get("public", "/api/markets").json()["markets"]
        assert (markets[0]["market"], markets[-1]["market"]) == ("AP1", "DA")
        assert awarded(api) == [10]
        assert "mine" in api.get("Q01", f"/console/{SECOND}/markets").text
        assert "mine" not in api.get("Q02", f"/console/{SECOND}/markets").text
        assert "Adjustment Period capacity (AP1)" in api.get("public", "/").text
        own = [e for e in book_of(api, SECOND).during(CapacityBid, Period(17)) if e.qse == "Q01"]
        assert [each.bid for each in own if each.service == "REGUP"] == ["mine"]
        assert {each.service for each in own} == {"REGDN", "REGUP", "RRS", "NSRS"}
    with sandbox_on(address) as (sandbox, api):
        step_until(sandbox, api, FIRST, "settlement/initial")
        book = book_of(api, FIRST)
        assert book.all(Gap) == book.all(Rejection) == ()
        assert all(each.received for each in (*book.all(CapacityBid), *book.all(MeterReading)))
        read = book.during(MeterReading, Period(17, interval=1))
        assert [each.qse for each in read if each.mwh == 1234] == ["Q01"]
        assert len(read) == len(book.during(MeterReading, Period(17, interval=2)))
        announced = {each.market for each in book.all(MarketAnnouncement)}
        assert announced >= {each.market for each in book.all(CapacityPrice)} >= {"DA", "AP1"}
        assert api.send("Q01", reading | {"mwh": "1235"}).status_code == 201
        sandbox.attend_to_old_days()
        assert book_of(api, FIRST).get(Seal).run == "final"
        assert replay(api.gateway.log, FIRST).matches


@pytest.mark.parametrize(
    "rulebook", ["rtc-2025", pytest.param("nodal-2012", marks=pytest.mark.long)]
)
def test_it_runs_under_the_other_designs(rulebook):
    with sandbox_on(None, rulebook) as (sandbox, api):
        bid(api)
        step_until(sandbox, api, FIRST, "settlement/initial")
        assert awarded(api) == [10]
        assert book_of(api, FIRST).all(Gap) == ()


def test_a_day_that_the_log_holds_from_elsewhere_is_left_alone(tmp_path):
    address = str(tmp_path / "real.db")
    plan = {"type": "plan", "day": str(FIRST), "period": HE17, "service": "RRS", "mw": "5"}
    with open_premises(address, RuleChoice(), print) as (gateway, workers):
        with TestClient(create_app(gateway, console)) as client:
            assert Api(gateway, client).send("operator", plan).status_code == 201
        with pytest.raises(OpdayError, match="already holds another 2026-07-14"):
            Sandbox(gateway, workers, 900, FIRST).warm_up()
        assert not list(view_day(gateway.log, FIRST, [Topic.REFERENCE]).book)
