"""Release 0.0.9 pays double for capacity, and 0.1.0 mends that."""

import json
from dataclasses import replace

import pytest

from opday_events import Topic, codec
from opday_events.ledger import Entry
from opday_projections.engine.carrier import carriers
from opday_projections.procurement.previous_prices import PREVIOUS_PRICES
from opday_projections.settlement.capacity import payments as capacity
from opday_services.audit import revisions
from opday_services.deciding import embedded
from opday_services.driving import carrying
from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY

MENDED = revisions.Revision("0.1.0", Topic.LEDGER, "Capacity was paid twice over")


@pytest.fixture
def log(tmp_path, monkeypatch):
    folder = write_scenario(
        tmp_path / "day",
        plan=f"day,hour,service,mw\n{DAY},17,RRS,10",
        load_shares=f"day,qse,share\n{DAY},QB,1",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\na,{DAY},17,QA,RRS,5,10",
    )
    right = capacity.capacity_payment
    with monkeypatch.context() as earlier:
        earlier.setattr(embedded, "RELEASE", "0.0.9")
        earlier.setattr(capacity, "capacity_payment", lambda *terms: right(*terms) * 2)
        opday("run", folder, "--log", tmp_path / "log.db")
    return tmp_path / "log.db"


@pytest.fixture
def known(monkeypatch):
    monkeypatch.setattr(revisions, "KNOWN_REVISIONS", [MENDED])


def replay(log, exits=0):
    return json.loads(opday("replay", DAY, "--log", log, "--format", "json", exits=exits).stdout)


@pytest.mark.parametrize(
    "listed",
    [
        [],
        [revisions.Revision("0.0.9", Topic.LEDGER, "")],
        [revisions.Revision("0.1.0", Topic.AWARDS, "")],
    ],
    ids=["none", "too early", "elsewhere"],
)
def test_a_change_that_no_revision_accounts_for_is_a_mismatch(log, monkeypatch, listed):
    monkeypatch.setattr(revisions, "KNOWN_REVISIONS", listed)
    assert replay(log, exits=1)["revised"] == []


@pytest.mark.usefixtures("known")
def test_a_known_revision_is_reported_and_is_not_tampering(log, tmp_path):
    verdict = replay(log)
    (revised,) = verdict["revised"]
    assert (revised["recorded_by"], revised["revisions"][0]["release"]) == ("0.0.9", "0.1.0")
    assert verdict["digest"] == rows("run", tmp_path / "day", "--log", log)[0]["digest"]
    assert "Capacity was paid twice over" in opday("replay", DAY, "--log", log).stdout


@pytest.mark.usefixtures("known")
def test_the_next_run_posts_the_mended_formula_as_a_difference(log, tmp_path):
    prices = f"day,hour,interval,zone,price\n{DAY},17,1,WEST,30"
    opday("run", write_scenario(tmp_path / "later", energy_prices=prices), "--log", log)
    ledger = rows("report", "ledger", "--day", DAY, "--qse", "QA", "--log", log)
    assert [(row["run"], row["amount"]) for row in ledger] == [
        ("initial", "-100.00"),
        ("final", "50.00"),
    ]
    assert replay(log)["runs"] == ["initial", "final"]


@pytest.mark.usefixtures("known")
def test_an_old_release_is_no_cover_for_an_altered_entry(log, tmp_path):
    archive = tmp_path / "day.jsonl"
    opday("export", DAY, "--to", archive, "--log", log)
    archive.write_text(archive.read_text().replace('"posted":"-100.00"', '"posted":"-900.00"'))
    difference = replay(archive, exits=1)["difference"]
    assert (difference["topic"], difference["key"]) == ("ledger", "QA")


def test_a_mended_carry_in_is_a_known_revision_too(log, tmp_path, monkeypatch):
    forgetful = replace(PREVIOUS_PRICES, gather=lambda day, _: PREVIOUS_PRICES.gather(day, {}))
    recipes = [forgetful if each is PREVIOUS_PRICES else each for each in carriers()]
    folder = write_scenario(
        tmp_path / "next", energy_prices="day,hour,interval,zone,price\n2003-07-16,1,1,WEST,30"
    )
    with monkeypatch.context() as earlier:
        earlier.setattr(embedded, "RELEASE", "0.0.9")
        earlier.setattr(carrying, "carriers", lambda: recipes)
        opday("run", folder, "--log", log)
    command = "replay", "2003-07-16", "--log", log
    assert "previous-prices does not follow" in opday(*command, exits=1).stdout
    mended = revisions.Revision("0.1.0", Topic.CARRY_INS, "Yesterday's prices were left behind")
    monkeypatch.setattr(revisions, "KNOWN_REVISIONS", [mended])
    assert mended.summary in opday(*command).stdout


@pytest.mark.usefixtures("known")
def test_decisions_stored_in_an_earlier_shape_keep_their_seal(log, tmp_path, monkeypatch):
    sealed = replay(log)["digest"]
    monkeypatch.setattr(Entry, "current_version", 2)
    monkeypatch.setitem(codec.UPCASTERS, ("entry", 1), dict)
    assert replay(log)["digest"] == sealed
    prices = f"day,hour,interval,zone,price\n{DAY},17,1,WEST,30"
    (final,) = rows("run", write_scenario(tmp_path / "later", energy_prices=prices), "--log", log)
    assert replay(log)["digest"] == final["digest"] != sealed
