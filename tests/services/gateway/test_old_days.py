"""Redis keeps the latest days, and the log answers for the others."""

from datetime import date

import pytest

from opday_events import cutoffs
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.gateway import open_gateway
from opday_services.intake.rule_choice import RuleChoice
from opday_services.views import retention
from opday_services.views.connection import connect
from opday_services.views.store import RedisViews
from opday_services.views.worker import ViewsWorker, catch_up
from tests.support.bidding import DAY, bid, small_market
from tests.support.commands import opday, rows
from tests.support.gateway import gateway_of, in_process

FIRST, SECOND = date.fromisoformat(DAY), date(2003, 7, 16)


@pytest.fixture(autouse=True)
def one_day_kept(monkeypatch):
    monkeypatch.setattr(retention, "KEPT_DAYS", 1)


def test_a_day_is_dropped_once_a_later_one_is_decided_and_stays_so(log, redis_server, tmp_path):
    def days_held():
        worker.step()
        keys = redis.keys(f"{tmp_path.name}:view:*:*")
        return {key.split(b":")[2].decode() for key in keys}

    with connect(redis_server.address) as redis:
        views = RedisViews(redis, tmp_path.name)
        worker = ViewsWorker(log, views)
        with in_process(gateway_of(log, tmp_path, views=views)) as api:
            small_market(api)
            api.step(DAY, "market/DA")
            assert api.send("A", bid(day="2030-01-01")).status_code == 201
            assert days_held() == {DAY}
            assert api.get("A", f"/api/days/{DAY}").json()["source"] == "redis"

            api.step(SECOND, "open")
            assert days_held() == {str(SECOND)}
            api.step(DAY, "settlement")
            assert days_held() == {str(SECOND)}
            found = api.get("A", f"/api/days/{DAY}/balances").json()
        # A is charged half of 15 MW at $7, and is paid for its 10 MW.
        posted = [each["posted"] for each in found["balances"]]
        assert (found["source"], posted) == ("log", ["52.50", "-70.00"])

        catch_up(log, views, FIRST)  # as left by a worker that was behind, and died
        worker = ViewsWorker(log, views)
        assert days_held() == {str(SECOND)}


def test_the_command_shows_an_old_day_from_the_log(kafka_address, redis_server):
    address, redis = f"{kafka_address}?partitions=1", redis_server.address
    command = ("views", DAY, "--log", address, "--redis", redis, "--check")
    with open_gateway(address, redis=redis) as gateway, in_process(gateway) as api:
        small_market(api)
        for day, cutoff in (
            (FIRST, cutoffs.market(FIRST, "DA")),
            (SECOND, cutoffs.opening(SECOND)),
        ):
            operating = OperatingDay(gateway.log, EmbeddedWorkers(gateway.log), day)
            operating.publish([RuleChoice().for_day(day, None)])
            operating.step(cutoff)
        catch_up(gateway.log, gateway.views, FIRST)
        assert "Redis differs" in opday(*command, exits=1).stderr
        shown = {(row["account"], row["charge"]): row for row in rows(*command, "--rebuild")}
        assert shown["A", "PCRU"]["estimate"] == "-70.00"  # 10 MW at $7
        assert not gateway.views.read(FIRST).reached
