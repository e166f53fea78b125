"""The gateway on the real broker and the real Redis."""

from contextlib import closing
from datetime import date

from benchmarks.gateway import crash, market
from opday_events import cutoffs
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.access.token_topic import TOKENS, TokenTopic
from opday_services.gateway.gateway import open_gateway
from opday_services.log.kafka.fetching import Fetcher
from opday_services.log.kafka.publishing import Publisher
from opday_services.views.connection import connect
from opday_services.views.worker import catch_up
from tests.support.bidding import DAY, bid, refusal, small_market
from tests.support.commands import opday, rows
from tests.support.gateway import in_process

THE_DAY = date.fromisoformat(DAY)


def test_two_gateways_share_tokens_keys_streams_and_views(kafka_address, redis_server):
    address, redis = f"{kafka_address}?partitions=2", redis_server.address
    with (
        open_gateway(address, redis=redis) as one,
        open_gateway(address, redis=redis) as two,
        in_process(one) as first,
        in_process(two) as second,
    ):
        second.token = first.token
        sent, _ = small_market(first)
        assert first.send("A", bid(name="b2", price="90"), "k").status_code == 201
        assert second.send("A", bid(name="b2", price="90"), "k").json()["repeat"]
        assert refusal(second.send("A", bid(), "k")) == (409, "key-reused")

        before = first.stream("A", DAY)
        day = OperatingDay(one.log, EmbeddedWorkers(one.log), THE_DAY)
        day.step(cutoffs.market(THE_DAY, "DA"))
        assert second.receipt("A", sent)["status"] == "accepted"
        assert refusal(second.send("A", bid(name="b3"))) == (422, "late")
        day.settle()
        resumed = [*before, *second.stream("A", DAY, after=before[-1].id)]
        whole = first.stream("A", DAY)
        assert sorted(m.event["id"] for m in resumed) == sorted(m.event["id"] for m in whole)

        paths = f"/api/days/{DAY}", f"/api/days/{DAY}/balances"
        from_the_log = [second.get("A", path).json() for path in paths]
        assert catch_up(one.log, one.views, THE_DAY)
        assert {each["source"] for each in from_the_log} == {"log"}
        from_redis = [second.get("A", path).json() for path in paths]
        assert from_redis == [each | {"source": "redis"} for each in from_the_log]
        assert [each["posted"] for each in from_redis[1]["balances"]] == ["52.50", "-70.00"]

        opday("token", "revoke", first.token("A"), "--log", address)
        assert [api.get("A", "/api/me").status_code for api in (first, second)] == [401, 401]


def test_tokens_outlive_a_flush_of_redis_but_not_their_log(kafka_address, redis_server):
    def status(secret):
        return api.client.get("/api/me", headers={"Authorization": f"Bearer {secret}"}).status_code

    address = f"{kafka_address}?partitions=1"
    with open_gateway(address, redis=redis_server.address) as gateway, in_process(gateway) as api:
        kept, revoked = api.token("A"), api.token("B")
        with connect(redis_server.address) as redis:
            redis.flushall()
        assert (status(kept), status(revoked)) == (200, 200)
        gateway.tokens.revoke(revoked)
        assert (status(kept), status(revoked)) == (200, 401)
        identity, settings = gateway.log.identity, gateway.log.settings
    listed = {row["qse"]: bool(row["revoked"]) for row in rows("token", "list", "--log", address)}
    assert listed == {"A": False, "B": True}
    with closing(Fetcher(settings)) as fetcher, closing(Publisher(settings)) as publisher:
        for log, count in ((identity, 2), ("another", 0)):
            assert len(TokenTopic(settings.name(TOKENS), log, fetcher, publisher).values()) == count


async def test_a_gateway_killed_under_load_loses_and_doubles_nothing(
    kafka_address, redis_server, tmp_path
):
    with market(f"{kafka_address}?partitions=2", redis_server.address, tmp_path, 4) as served:
        outcome = await crash(served, seconds=1.5)
    assert outcome.retried > 0
    assert outcome.acknowledged > 400
    assert (outcome.lost, outcome.doubled) == (0, 0)
