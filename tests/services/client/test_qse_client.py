"""A QSE's client against the real gateway, through a relay that can break a connection."""

import asyncio
import pickle
import select
import socket
import threading
from contextlib import aclosing, closing, suppress
from datetime import date
from decimal import Decimal
from socketserver import BaseRequestHandler, ThreadingTCPServer

import httpx
import pytest

from opday_events import Period
from opday_events.capacity import Award, CapacityBid
from opday_events.services import CapacityService
from opday_services.client import (
    AsyncQseClient,
    OpdayError,
    QseClient,
    RefusedError,
    UnansweredError,
)
from opday_services.client.exchange import Receipt, answer_in
from opday_services.gateway.limits import Limits
from tests.support.gateway import gateway_of, on_a_port

DAY = date(2003, 7, 15)


def bid(name="a", qse="QA", mw=60):
    terms = {"qse": qse, "bid": name, "price": Decimal(5), "mw": Decimal(mw)}
    return CapacityBid(day=DAY, period=Period(17), service=CapacityService.REGUP, **terms)


class Relay(BaseRequestHandler):
    """Each of the server's `cuts` in turn is how many bytes of reply one connection gets."""

    def handle(self):
        left = self.server.cuts.pop(0) if self.server.cuts else 1 << 30
        with socket.create_connection(self.server.gateway) as gateway, suppress(OSError):
            while data := (source := select.select([self.request, gateway], [], [])[0][0]).recv(
                4096
            ):
                if source is self.request:
                    gateway.sendall(data)
                    continue
                self.request.sendall(data[:left])
                if (left := left - len(data)) <= 0:
                    return


@pytest.fixture
def api(market, tmp_path, monkeypatch, request):
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    market.given(plan="hour,service,mw\n17,REGUP,100", load_shares="qse,share\nQA,1\nQB,1")
    with (
        on_a_port(gateway_of(market.log, tmp_path, **getattr(request, "param", {}))) as served,
        ThreadingTCPServer(("127.0.0.1", 0), Relay) as relay,
    ):
        relay.gateway = "127.0.0.1", int(served.url.rpartition(":")[2])
        relay.daemon_threads = True
        served.cuts = relay.cuts = []
        served.login = f"http://127.0.0.1:{relay.server_address[1]}", served.token("QA")
        threading.Thread(target=relay.serve_forever, args=[0.05]).start()
        yield served
        relay.shutdown()


def bids(deliveries):
    return [each.event.bid for each in deliveries if isinstance(each.event, CapacityBid)]


def test_a_bid_whose_reply_is_lost_is_sent_again_and_counts_once(api, market):
    api.cuts.append(0)
    with QseClient(*api.login) as qse:
        receipt = qse.submit(bid())
        assert (receipt.status, receipt.repeat) == ("pending", True)
        market.settle()
        assert qse.refresh(receipt).status == "accepted"
        deliveries = list(qse.events(DAY, follow=False))
    assert bids(deliveries) == ["a"]
    assert [each.event.mw for each in deliveries if isinstance(each.event, Award)] == [60]


def test_giving_up_tells_the_key_with_which_to_go_on(api):
    api.cuts.append(0)
    with QseClient(*api.login, patience=0) as qse:
        with pytest.raises(UnansweredError) as raised:
            qse.submit(bid())
        assert qse.submit(bid(), key=raised.value.key).repeat


def test_a_refusal_has_its_code(api):
    def code(call, *arguments, **options):
        with pytest.raises(RefusedError) as raised:
            call(*arguments, **options)
        return raised.value.status, raised.value.code

    with QseClient(*api.login) as qse:
        qse.submit(bid(), key="one")
        assert code(qse.submit, bid(mw=61), key="one") == (409, "key-reused")
        assert code(qse.submit, bid(qse="QB")) == (403, "forbidden")
        assert code(list, qse.events(DAY, after="nonsense")) == (400, "invalid")
        api.step(DAY, "market/DA")
        assert code(qse.submit, bid("b")) == (422, "late")


@pytest.mark.parametrize("api", [{"limits": Limits(rate=2)}], indirect=True)
def test_a_rate_limit_is_waited_out(api):
    with QseClient(*api.login) as qse:
        assert [qse.submit(bid(name)).status for name in "abcd"] == ["pending"] * 4


def test_a_stream_that_breaks_in_mid_event_loses_and_doubles_nothing(api):
    with QseClient(*api.login) as qse:
        for name in "abcdef":
            qse.submit(bid(name))
        whole = list(qse.events(DAY, follow=False))
    assert bids(whole) == list("abcdef")
    api.cuts.extend([0, 700, 700, 700])
    with QseClient(*api.login) as qse:
        assert list(qse.events(DAY, follow=False)) == whole
        assert not api.cuts
        with closing(qse.events(DAY, after=whole[-2].position)) as rest:
            assert next(rest) == whole[-1]


async def test_the_async_client_retries_and_follows(api):
    api.cuts.extend([0, 0, 1 << 20])
    async with AsyncQseClient(*api.login) as qse:
        receipt = await qse.submit(bid())
        assert receipt.repeat
        earlier = [each async for each in qse.events(DAY, follow=False)]
        assert bids(earlier) == ["a"]
        async with aclosing(qse.events(DAY, after=earlier[-1].position)) as later:
            waiting = asyncio.ensure_future(anext(later))
            await qse.submit(bid("b"))
            assert bids([await asyncio.wait_for(waiting, 60)]) == ["b"]
        assert (await qse.refresh(receipt)).status == "pending"


def test_a_refusal_crosses_between_processes():
    error = pickle.loads(pickle.dumps(RefusedError("too late", status=422, code="late")))
    assert (str(error), error.status, error.code) == ("too late", 422, "late")


@pytest.mark.parametrize(
    ("url", "token"), [("127.0.0.1", "t"), ("http://127.0.0.1:x", "t"), ("http://127.0.0.1", "é")]
)
def test_what_is_no_address_or_no_token_is_refused_at_once(url, token):
    with pytest.raises(OpdayError, match=r"address|no token"):
        QseClient(url, token)


def test_a_page_in_place_of_a_receipt_is_an_error_of_ours():
    reply = httpx.Response(200, text="<p>", request=httpx.Request("POST", "http://127.0.0.1"))
    with pytest.raises(OpdayError, match="no receipt"):
        answer_in(reply, Receipt)
