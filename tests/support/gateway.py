"""A gateway over a log, with a client for each role: in process, or on a port of loopback."""

import json
import queue
import threading
from contextlib import contextmanager
from typing import NamedTuple

import httpx
from litestar.testing import TestClient

from opday_services.console.router import router as console
from opday_services.gateway.access.principals import Role
from opday_services.gateway.access.token_stores import TokenFile
from opday_services.gateway.access.tokens import Tokens
from opday_services.gateway.app import create_app
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.limits import Limits
from opday_services.gateway.server import serve

UNHURRIED = Limits(rate=10**6, public_rate=10**6)


class Message(NamedTuple):
    id: str
    type: str
    event: dict


class Api:
    """`who` is `public`, `operator`, `auditor`, or the name of a QSE."""

    def __init__(self, gateway, client, url=""):
        self.gateway, self.client, self.url, self._tokens = gateway, client, url, {}

    def token(self, who):
        if who not in self._tokens:
            holder = (Role(who),) if who in ("operator", "auditor") else (Role.QSE, who)
            self._tokens[who] = self.gateway.tokens.create(*holder)
        return self._tokens[who]

    def headers(self, who):
        return {} if who == "public" else {"Authorization": f"Bearer {self.token(who)}"}

    def get(self, who, path, **params):
        return self.client.get(path, params=params or None, headers=self.headers(who))

    def post(self, who, path, body, key=None):
        headers = self.headers(who) | ({"Idempotency-Key": key} if key else {})
        return self.client.post(path, json=body, headers=headers)

    def send(self, who, fact, key=None):
        return self.post(who, "/api/facts", fact, key)

    def step(self, day, to, **rules):
        reply = self.post("operator", f"/api/days/{day}/steps", {"to": to, "rules": rules})
        assert reply.status_code == 200, reply.text
        return reply.json()

    def receipt(self, who, sent):
        return self.get(who, f"/api/days/{sent['day']}/receipt", fact=sent["id"]).json()

    def stream(self, who, day, **params):
        reply = self.get(who, f"/api/days/{day}/events", follow=False, **params)
        assert reply.status_code == 200, reply.text
        return list(messages(reply.text.split("\n")))


def messages(lines):
    fields = {}
    for line in lines:
        name, _, value = line.partition(": ")
        fields[name] = value
        if name == "data":
            yield Message(fields["id"], fields["event"], json.loads(value))


def gateway_of(log, folder, **options):
    return Gateway(log, Tokens(TokenFile(folder / "tokens")), **({"limits": UNHURRIED} | options))


@contextmanager
def in_process(gateway):
    """It cannot follow a stream, because a response is read to its end."""
    try:
        with TestClient(create_app(gateway, console)) as client:
            yield Api(gateway, client)
    finally:
        gateway.close()


@contextmanager
def on_a_port(gateway, **options):
    urls = queue.Queue()
    options |= {"port": 0, "ready": urls.put}
    thread = threading.Thread(target=serve, args=[gateway, console], kwargs=options)
    thread.start()
    try:
        url = urls.get(timeout=60)
        with httpx.Client(base_url=url, timeout=60, trust_env=False) as client:
            yield Api(gateway, client, url)
    finally:
        gateway.close()
        thread.join()
