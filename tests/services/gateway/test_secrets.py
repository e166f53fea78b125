"""Reads all that a role can, on days on which nearly everything happens, and searches it."""

import json
import re
from contextlib import closing
from datetime import date
from functools import cache

import pytest

from opday_events import Fact, Topic, decode
from opday_events.ledger import Entry
from opday_events.records import route
from opday_events.resources import Resource
from opday_events.stamping import stamp_fact
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.reports.formats import objects
from opday_services.reports.report import Query, reports, run_report
from tests.support.bidding import DAY, HOUR, batch, bid, small_market
from tests.support.commands import opday
from tests.support.gateway import gateway_of, in_process

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("secrets")]

BID_TOPICS = (Topic.CAPACITY_BIDS, Topic.ENERGY_BIDS)
DAYS = {
    "zonal-revised": """default short-supply refused-bids provision congestion local-congestion oome
        short-capacity load-pocket oomc unit-trip rmr declined-instruction deviation withholding""",
    "nodal-2012": "buy-back energy-emergency",
}
# The Protocols have these posted with a name: 6.5.10(6), 6.5.9 and 5.5.2.
POSTINGS = {"declined-instruction", "rmr-usage", "buy-back", "commitment-change"}
POSTED_REPORTS = {"declines", "rmr-usage", "ruc-postings"}


class Day:
    def __init__(self, api, log):
        self.api, self.log = api, log
        self.book = view_day(log, date.fromisoformat(DAY), BOOK_TOPICS).book
        self.read = cache(self._read)

    def _read(self, who):
        """Every reply that a role can get, by where it came from."""
        base, get = f"/api/days/{DAY}", self.api.get
        found = {name: get(who, f"{base}/{name}").text for name in ("", "balances")}
        for name in reports():
            found[f"report {name}"] = get(who, f"{base}/reports/{name}", limit=10_000).text
        for message in self.api.stream(who, DAY):
            found[f"{message.type} {message.id}"] = json.dumps(message.event)
        largest = sorted(self.book.all(Entry), key=lambda entry: abs(entry.amount))
        for entry in {(each.qse, each.charge): each for each in largest}.values():
            found[f"line {entry.charge} {len(found)}"] = get(
                who, f"/api/lines/{entry.line}", deep=True, limit=10_000
            ).text
        return found

    def places(self, who, secrets):
        found = {}
        for place, text in self.read(who).items():
            kind, _, name = place.partition(" ")
            if kind not in POSTINGS and name not in POSTED_REPORTS:
                text = re.sub(r'"for_qse": ?"\w+"', "", text)  # the QSE wrote that itself
                if hits := secrets & set(re.findall(r"[\w-]+", text)):
                    found[place if kind in ("report", "line") else kind] = sorted(hits)[:3]
        return found

    def secrets_of(self, others):
        """Their names, and those of their resources, their events and their statement lines."""
        theirs = [each for each in self.book if getattr(each, "qse", "") in others]
        return {
            *others,
            *(each.resource for each in theirs if isinstance(each, Resource)),
            *(each.id for each in theirs),
            *(each.line for each in theirs if isinstance(each, Entry)),
        }


@pytest.fixture(scope="module", params=DAYS)
def day(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("secrets")
    staged = [word for name in DAYS[request.param].split() for word in ("--stage", name)]
    size = ["--qses", 3, "--resources", 15, "--scan-seconds", 300, "--rulebook", request.param]
    opday("simulate", "--start", DAY, *size, *staged, "--log", folder / "log.db")
    with closing(SqliteLog(folder / "log.db")) as log, in_process(gateway_of(log, folder)) as api:
        yield Day(api, log)


@pytest.mark.parametrize("qse", ["Q01", "Q02", "Q03"])
def test_no_qse_is_given_a_name_or_an_id_of_anothers(day, qse):
    assert day.places(qse, day.secrets_of({"Q01", "Q02", "Q03"} - {qse})) == {}
    own = day.places(qse, day.secrets_of({qse}))  # the same search finds what it may see
    assert {"report statement", "entry"} <= set(own)
    assert any(place.startswith("line") for place in own)


def test_the_public_is_given_none_of_anyones(day):
    assert day.places("public", day.secrets_of({"Q01", "Q02", "Q03"})) == {}


def test_the_operator_is_given_no_bid_nor_its_id_nor_any_money(day):
    hidden = (*BID_TOPICS, Topic.LEDGER, Topic.CONTRACTS)
    private = {each.id for each in day.book if getattr(each, "topic", None) in hidden}
    assert len(private) > 100
    assert day.places("operator", private) == {}
    assert (
        "Q01" in day.read("operator")["report instructions"] + day.read("operator")["report qses"]
    )


def test_a_qse_is_given_every_event_of_its_own_and_each_still_decodes(day):
    given = {decode(json.dumps(each.event).encode()).id for each in day.api.stream("Q01", DAY)}
    assert {each.id for each in day.book if getattr(each, "qse", "") == "Q01"} <= given


def test_an_auditor_is_given_every_event_whole_and_every_report_as_the_command_prints_it(day):
    given = [decode(json.dumps(each.event).encode()) for each in day.api.stream("auditor", DAY)]
    assert sorted(given, key=lambda each: each.id) == sorted(day.book, key=lambda each: each.id)
    for name in reports():
        page = day.api.get("auditor", f"/api/days/{DAY}/reports/{name}", limit=10_000).json()
        printed = objects(run_report(name, Query(day.log, day.book.day)))
        assert page["rows"] == printed[:10_000], name


def test_every_type_of_fact_on_these_days_is_taken_from_its_sender(day, api):
    samples = {type(each): each for each in day.book if isinstance(each, Fact) and each.table}
    sends = api.get("Q01", "/api/me").json()["sends"]
    for fact in (each for each in samples.values() if not day.book.is_rejected(each)):
        whole = day.api.get("auditor", f"/api/days/{DAY}/events/{fact.id}").json()
        body = {name: whole[name] for name in whole if name not in ("id", "at", "supersedes")}
        reply = api.send(fact.qse if fact.type_name() in sends else "operator", body)
        assert reply.status_code == 201, (body, reply.text)


def test_anothers_id_or_line_is_refused_in_the_same_words_as_one_that_does_not_exist(api):
    _, theirs = small_market(api)
    api.step(DAY, "settlement")
    line = api.get("B", f"/api/days/{DAY}/reports/statement").json()["rows"][0]["line"]
    for path, real in (
        ("/api/lines/{}", line),
        ("/api/lines/{}?run=initial&deep=true", line),
        (f"/api/days/{DAY}/events/{{}}", theirs["id"]),
        (f"/api/days/{DAY}/receipt?fact={{}}", theirs["id"]),
        (f"/api/days/{DAY}/reports/statement?qse={{}}", "B"),
    ):
        assert api.get("B", path.format(real)).status_code == 200
        mine, none = (api.get("A", path.format(name)) for name in (real, real[:-1] + "x"))
        assert (mine.status_code, mine.text) == (none.status_code, none.text)


def test_what_a_qse_reads_does_not_depend_on_a_rivals_losing_bids(tmp_path):
    """Only the posted stack may differ (6.3.1(12)), and the seal, which is a hash."""

    def seen_by_a(*rival_bids):
        with closing(SqliteLog()) as log, in_process(gateway_of(log, tmp_path)) as api:
            small_market(api)
            batch(api, "B", *rival_bids)
            api.step(DAY, "settlement")
            found = Day(api, log).read("A")
        kept = (f"{k} {v}" for k, v in found.items() if k and "bid-stack" not in k)
        # Ids and times of receipt are new in each market.
        return sorted(re.sub(r'"(id|received)": ?"[^"]*"', "", text) for text in kept)

    step = {"type": "energy-bid", **HOUR, "qse": "B", "zone": "N", "direction": "up", "ramp": "1"}
    step |= {"mw": "9"}
    dear = [bid("B", f"x{number}", price=str(90 + number)) for number in range(5)]
    assert seen_by_a(step | {"price": "1"}) == seen_by_a(step | {"price": "333"}, *dear)


def test_the_operator_finds_no_price_that_was_bid_not_even_in_a_rejection(api, log):
    small_market(api)
    unit = {"qse": "A", "resource": "G"}
    registered = {"type": "resource", "day": DAY, **unit, "zone": "N", "high_mw": "100"}
    assert api.send("operator", registered).status_code == 201
    step = {"type": "energy-bid", **HOUR, "qse": "A", "zone": "N", "direction": "up", "ramp": "1"}
    reserve = {"type": "replacement-bid", **HOUR, **unit, "bid": "r", "mw": "50"}
    outcomes = batch(
        api,
        "A",
        step | {"price": "411.17", "mw": "9"},
        {"type": "premium", **HOUR, **unit, "direction": "up", "price": "422.27"},
        reserve | {"capacity_price": "433.37", "hourly_price": "44.47"},
    )
    assert all("problem" not in each for each in outcomes), outcomes
    over_the_cap = decode(json.dumps(bid(name="x", price="45555.57", version=1)).encode())
    log.append(route(stamp_fact(over_the_cap), log.partitions))  # as from a file, unscreened
    api.step(DAY, "settlement")
    prices, read = ("411.17", "422.27", "433.37", "44.47", "45555.57"), Day(api, log).read
    assert "45555.57" in read("auditor")["report rejections"]
    assert all(price in str(read("auditor")) for price in prices)
    assert not any(price in str(read(who)) for price in prices for who in ("operator", "B"))
