"""Every role against every route, and against every type of event."""

from contextlib import closing

import pytest

from opday_events import Fact, event_types
from opday_events.carry_ins import CarryIn
from opday_services.log.sqlite import SqliteLog
from tests.support.bidding import DAY, HOUR, bid, refusal, small_market
from tests.support.gateway import gateway_of, in_process

ROLES = ("public", "A", "B", "operator", "auditor")
EVERYONE = (200,) * 5
ROUTES = {  # asked about what is A's, by:  public  A  B  operator  auditor
    "GET /healthz": EVERYONE,
    "GET /api/me": EVERYONE,
    "GET /api/markets": EVERYONE,
    "GET /api/days": EVERYONE,
    "GET /api/days/{day}": EVERYONE,
    "GET /api/reports": EVERYONE,
    "GET /api/days/{day}/events": EVERYONE,
    "GET /api/days/{day}/reports/{name}": (401, 200, 200, 403, 200),
    "GET /api/days/{day}/balances": (401, 200, 200, 403, 200),
    "GET /api/days/{day}/receipt": (401, 200, 404, 404, 200),
    "GET /api/days/{day}/events/{event_id}": (404, 200, 404, 404, 200),
    "GET /api/days/{day}/scans": (401, 200, 403, 200, 200),
    "GET /api/lines/{line}": (401, 200, 404, 403, 200),
    "GET /api/days/{day}/what-if": (401, 403, 403, 403, 200),
    "GET /api/days/{day}/audit": (401, 403, 403, 403, 200),
    "POST /api/facts": (401, 201, 403, 403, 403),
    "POST /api/facts/batch": (401, 200, 200, 200, 403),
    "POST /api/days/{day}/steps": (401, 403, 403, 200, 403),
}
A_QSE_SENDS = """
    bid-withdrawal black-start-bid block-bid capacity-bid decommitment-request energy-bid
    energy-offer-curve energy-withdrawal instruction-response load-deployment load-reserve
    load-resource-waiver meter-reading operating-plan output-schedule premium provision
    reactive-reading recovery-request replacement-bid replacement-withdrawal resource-plan scan
    schedule self-arrangement service-request shutdown-check status-change three-part-offer
    up-load-reading day-ahead-bid day-ahead-offer energy-only-offer real-time-offer
    real-time-service-offer resource-state
""".split()  # noqa: SIM905


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    with (
        closing(SqliteLog()) as log,
        in_process(gateway_of(log, tmp_path_factory.mktemp("roles"))) as client,
    ):
        client.bid, _ = small_market(client)
        client.send("operator", {"type": "resource", "day": DAY, "resource": "G", **_UNIT})
        client.step(DAY, "settlement")
        yield client


_UNIT = {"qse": "A", "zone": "N", "high_mw": "100"}


def ask(api, route, **how):
    method, path = route.split()
    line = api.get("A", f"/api/days/{DAY}/reports/statement").json()["rows"][0]["line"]
    path = path.format(day=DAY, name="statement", event_id=api.bid["id"], line=line)
    tomorrow = bid(day="2003-07-16")
    bodies = {"facts": tomorrow, "batch": {"facts": [{"fact": tomorrow}]}, "steps": {"to": "close"}}
    query = {"qse": "A", "fact": api.bid["id"], "follow": False}
    body = bodies.get(path.rpartition("/")[2])
    return api.client.request(method, path, params=query, json=body, **how)


def test_the_table_has_every_route_of_the_api(api):
    served = {
        f"{method} {route.path_format}"
        for route in api.client.app.routes
        for method in route.methods - {"OPTIONS"}
        if route.path.startswith(("/api/", "/healthz"))
    }
    paths = api.get("public", "/openapi.json").json()["paths"]
    described = {f"{method.upper()} {path}" for path in paths for method in paths[path]}
    assert served == described == set(ROUTES)


@pytest.mark.parametrize("route", ROUTES)
def test_each_role_gets_what_is_its_due(api, route):
    replies = [ask(api, route, headers=api.headers(who)) for who in ROLES]
    assert tuple(reply.status_code for reply in replies) == ROUTES[route]
    for reply in (each for each in replies if each.status_code >= 400):
        assert set(reply.json()) == {"status", "code", "message"}


@pytest.mark.parametrize("route", sorted(set(ROUTES) - {"GET /healthz"}))
def test_a_wrong_token_is_refused_and_not_taken_for_the_public(api, route):
    forged = api.token("auditor")[:-1] + "x"
    reply = ask(api, route, headers={"Authorization": f"Bearer {forged}"})
    assert refusal(reply) == (401, "bad-token")


def test_a_cookie_reads_but_never_writes(api):
    cookie = {"Cookie": f"opday_token={api.token('A')}"}
    assert ask(api, "GET /api/me", headers=cookie).json()["qse"] == "A"
    assert refusal(ask(api, "POST /api/facts", headers=cookie)) == (401, "no-token")


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE"])
def test_any_write_without_a_token_gets_401(api, method):
    reply = api.client.request(method, "/anywhere")
    assert (reply.status_code, reply.headers["www-authenticate"]) == (401, "Bearer")


def test_each_type_of_event_has_one_sender_or_none(api):
    def allowed(who):  # a type that may be sent gets as far as its missing fields
        replies = {name: api.send(who, {"type": name}).status_code for name in event_types()}
        assert set(replies.values()) <= {400, 403}
        return {name for name, status in replies.items() if status == 400}

    facts = {
        name
        for name, kind in event_types().items()
        if issubclass(kind, Fact) and not issubclass(kind, CarryIn)
    }
    assert allowed("A") == set(A_QSE_SENDS) == set(api.get("A", "/api/me").json()["sends"])
    the_timelines = {"rulebook", "errata", "inheritance", "simulation", "open-registration"}
    the_timelines |= {"market-announcement", "replacement-announcement"}
    assert allowed("operator") == facts - set(A_QSE_SENDS) - the_timelines - {"annulment"}
    assert allowed("auditor") == set()


def test_a_qse_cannot_speak_for_anothers_resource(api):
    scan = {"type": "scan", "day": DAY, "qse": "B", "second": 0, "resources": ["G"], "kw": [1]}
    unit_plan = {"type": "resource-plan", **HOUR, "qse": "B", "resource": "G", "status": "off"}
    unit_plan |= {"mw": "0", "high_mw": "9"}
    for fact in (scan, unit_plan, unit_plan | {"day": "2003-07-20"}):
        assert refusal(api.send("B", fact)) == (403, "forbidden")
