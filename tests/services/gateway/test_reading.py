"""Pages and streams."""

from contextlib import closing
from datetime import date

import pytest

from opday_events import Topic
from opday_events.records import Record, lanes
from opday_services.gateway.limits import Limits
from opday_services.log.sqlite import SqliteLog
from tests.support.bidding import DAY, batch, bid, refusal, small_market
from tests.support.gateway import gateway_of, in_process, messages, on_a_port

EVENTS = f"/api/days/{DAY}/events"


@pytest.fixture
def settled(api):
    small_market(api)
    api.step(DAY, "settlement")
    return api


def pages(api, who, path, marker="offset", **query):
    found = [api.get(who, path, **query).json()]
    while found[-1]["next"] is not None:
        found.append(api.get(who, path, **query, **{marker: found[-1]["next"]}).json())
    return found


def test_the_pages_of_a_report_make_up_the_whole(settled):
    found = pages(settled, "auditor", f"/api/days/{DAY}/reports/statement", limit=3)
    assert [(len(page["rows"]), page["total"]) for page in found] == [(3, 4), (1, 4)]
    # 10 and 5 MW are paid $7, and each QSE is charged half of the $105.
    amounts = sorted(row["amount"] for page in found for row in page["rows"])
    assert amounts == ["-35.00", "-70.00", "52.50", "52.50"]


def test_the_pages_of_an_explanation_share_out_its_citations(settled):
    def cited(numbers):
        return [
            citation
            for each in numbers
            for citation in (
                *cited(each.get("determinants", ())),
                *each.get("sources", ()),
                *each.get("lines", ()),
            )
        ]

    rows = settled.get("auditor", f"/api/days/{DAY}/reports/statement").json()["rows"]
    path = "/api/lines/" + next(row["line"] for row in rows if row["charge"] == "LARU")
    (whole,), parts = pages(settled, "auditor", path), pages(settled, "auditor", path, limit=1)
    assert len(parts) == whole["total"] > 2
    joined = [each for part in parts for each in cited(part["explanation"]["determinants"])]
    assert joined == cited(whole["explanation"]["determinants"])


def test_telemetry_comes_in_pages_of_one_qses_scans(api):
    for qse in "ABC":
        batch(api, qse, *({"type": "scan", "day": DAY, "qse": qse, "second": n} for n in range(5)))
    found = pages(api, "B", f"/api/days/{DAY}/scans", "after", qse="B", limit=2)
    scans = [(scan["qse"], scan["second"]) for page in found for scan in page["scans"]]
    assert scans == [("B", second) for second in range(5)]


def scan(qse, second):
    return {"type": "scan", "day": DAY, "qse": qse, "second": second}


def test_a_page_of_scans_goes_on_at_another_gateway_and_across_batches(api, log, tmp_path):
    path, seconds = f"/api/days/{DAY}/scans", list(range(1100))  # a file is read 1,024 at a time
    for first in (0, 550):
        batch(api, "A", *(scan("A", second) for second in seconds[first : first + 550]))
    found = pages(api, "A", path, "after", qse="A", limit=350)
    assert [each["second"] for page in found for each in page["scans"]] == seconds
    with in_process(gateway_of(log, tmp_path)) as other:
        assert other.get("A", path, qse="A", limit=350, after=found[2]["next"]).json() == found[3]
    assert refusal(api.get("A", path, qse="A", after="0.3")) == (400, "invalid")


def test_no_cursor_or_count_tells_how_much_a_rival_has_sent(tmp_path):
    def cursors(rivals):
        with closing(SqliteLog()) as log, in_process(gateway_of(log, tmp_path)) as api:
            small_market(api)
            for second in range(3):
                dear = (bid("B", f"x{second}-{n}", price="90") for n in range(rivals))
                batch(api, "B", *dear, *(scan("B", 10 * second + n) for n in range(rivals)))
                batch(api, "A", scan("A", second))
            api.step(DAY, "settlement")
            statement, scans = f"/api/days/{DAY}/reports/statement", f"/api/days/{DAY}/scans"
            paged = pages(api, "A", scans, "after", qse="A", limit=1)
            paged += pages(api, "A", statement, limit=1)
            for row in api.get("A", statement).json()["rows"]:
                paged += pages(api, "A", f"/api/lines/{row['line']}", limit=1)
            return (
                [(page["next"], page.get("total")) for page in paged],
                [[each.id for each in api.stream(who, DAY)] for who in ("A", "public")],
                [api.get(who, f"/console/{DAY}/state").text for who in ("A", "public")],
            )

    few = cursors(1)
    assert few[0][:3] == [("1", None), ("2", None), (None, None)]
    assert few == cursors(7)


def test_a_what_if_is_compared_with_the_record_and_reads_no_file(settled, tmp_path):
    path = f"/api/days/{DAY}/what-if"
    changes = settled.get("auditor", path, **{"with": "ecrs"}).json()["qses"]
    assert [each["alternative"] for each in changes] == ["52.50", "-70.00", "52.50", "-35.00"]
    assert refusal(settled.get("auditor", path, rulebook=f"{tmp_path}/a.toml")) == (400, "invalid")


def test_a_stream_gives_facts_then_their_cutoff_then_decisions_then_the_completion(settled):
    wanted = ["capacity-bid", "cutoff", "award", "capacity-price", "completed"]
    types = [each.type for each in settled.stream("A", DAY, type=wanted)]
    assert types[: types.index("capacity-price") + 2] == [
        *("capacity-bid", "cutoff", "completed"),  # the opening
        *("cutoff", "award", "capacity-price", "completed"),
    ]
    assert {each.type for each in settled.stream("public", DAY, topic="control")} == {"cutoff"}


def test_a_stream_resumes_after_any_event_on_a_restarted_gateway(settled, log, tmp_path):
    whole = settled.stream("A", DAY)
    with in_process(gateway_of(log, tmp_path)) as restarted:
        for place, message in enumerate(whole, 1):
            headers = restarted.headers("A") | {"Last-Event-ID": message.id}
            reply = restarted.client.get(f"{EVENTS}?follow=false", headers=headers)
            assert list(messages(reply.text.split("\n"))) == whole[place:]
    assert refusal(settled.get("A", EVENTS, after="1.2.3")) == (400, "invalid")


def test_a_stream_drops_repeats_even_of_what_came_before_it_resumed(settled, log):
    whole, day = settled.stream("auditor", DAY), date.fromisoformat(DAY)
    again = list(log.read(day, lanes(Topic, log.partitions)))
    log.append(Record(day, each.lane, "", value) for each in again for value in each.values)
    assert settled.stream("auditor", DAY, after=whole[-1].id) == []
    assert len({each.event["id"] for each in whole}) == len(whole)


def test_an_open_stream_gets_new_events_and_ends_when_its_token_is_revoked(log, tmp_path):
    with (
        on_a_port(gateway_of(log, tmp_path)) as api,
        api.client.stream("GET", f"{EVENTS}?type=capacity-bid", headers=api.headers("A")) as reply,
    ):
        following = messages(reply.iter_lines())
        api.send("B", bid("B"))
        sent = api.send("A", bid()).json()
        assert next(following).event["id"] == sent["id"]
        api.gateway.tokens.revoke(api.token("A"))
        assert list(following) == []


def test_open_streams_are_limited_and_one_that_is_dropped_frees_its_place(log, tmp_path):
    with on_a_port(gateway_of(log, tmp_path, limits=Limits(streams=1))) as api:
        with api.client.stream("GET", EVENTS, headers=api.headers("A")):
            assert refusal(api.get("A", EVENTS)) == (429, "too-many-streams")
            assert api.stream("B", DAY) == []
        assert any(api.get("A", EVENTS, follow=False).status_code == 200 for _ in range(2000))
