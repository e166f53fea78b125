"""The first solution in the log counts, and the audit checks it without solving."""

import json

import pytest

from opday_events import Topic, cutoffs
from opday_events.nodal.solution import RucSolution
from opday_events.records import lanes
from opday_events.topics import Audience
from opday_projections.procurement.nodal.commitment import process
from opday_services.audit.replay import replay
from opday_services.intake.rule_choice import RuleChoice
from opday_services.what_if import what_if
from tests.support.commands import opday, write_scenario
from tests.support.commitment import DAY, committed, forecast, nodal, offers, plans

TABLES = {
    "operating_plans": plans([17], "QA,BASE,ON,100,500", "QB,ONE,OFF,20,100", "QB,TWO,OFF,20,100"),
    "load_forecast": forecast(17, 560),
    "three_part_offers": offers(("ONE", "777.77", "93.17"), ("TWO", "777.77", "93.17")),
}


def no_solver(*_):
    raise AssertionError("the recorded solution should have been used")


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("day")
    dated = {
        name: "\n".join(f"{DAY if n else 'day'},{row}" for n, row in enumerate(text.splitlines()))
        for name, text in TABLES.items()
    }
    log = "--log", folder / "log.db"
    opday("run", write_scenario(folder / "in", **dated), "--rulebook", "nodal-2012", *log)
    opday("export", DAY, "--to", folder / "day.jsonl", *log)
    return [json.loads(line) for line in (folder / "day.jsonl").read_text().splitlines()]


@pytest.mark.parametrize(
    "tampering",
    [
        {"cost": "1.00"},
        {"committed": []},
        {"schedule_kw": None},
        {"schedule_kw": {"BASE": [560_000], "ONE": [None], "TWO": [None]}},
        {"schedule_kw": {"BASE": [460_000], "ONE": [50_000], "TWO": [50_000]}},
        {"schedule_kw": {"BASE": [], "GHOST": [1]}},
        {"schedule_kw": {"BASE": [10**400], "ONE": [-1], "TWO": [None]}},
        {"process": "HRUC03", "hours": [{"hour": 0}], "inputs": []},
    ],
    ids=lambda tampering: str(tampering)[:50],
)
def test_a_tampered_solution_is_a_difference(archive, tmp_path, tampering):
    def changed(event):
        return (
            event | tampering
            if (event["type"], event.get("process")) == ("ruc-solution", "DRUC")
            else event
        )

    path = tmp_path / "day.jsonl"
    path.write_text("".join(json.dumps(changed(event)) + "\n" for event in archive))
    verdict = json.loads(opday("replay", DAY, "--log", path, "--format", "json", exits=1).stdout)
    assert verdict["difference"]["cutoff"] == "commitment"


@pytest.mark.parametrize(("first", "other"), [("ONE", "TWO"), ("TWO", "ONE")])
def test_whichever_optimum_is_recorded_stands_in_replay_and_what_if(
    market, monkeypatch, first, other
):
    optimum = {"BASE": (500_000,), first: (60_000,), other: (None,)}
    monkeypatch.setattr(process, "resolve", lambda *_: optimum)
    nodal(market).given(**TABLES)
    market.settle()
    monkeypatch.setattr(process, "resolve", no_solver)

    assert committed(market) == [("17", first)]
    assert replay(market.log, DAY).matches
    comparison = what_if(market.log, DAY, RuleChoice("", ("quick-start-emergency-energy",), ()))
    assert not any(change.difference for change in comparison.qses)


def test_procurement_publishes_nothing_that_depends_on_its_solution(market):
    nodal(market).given(**TABLES)
    market.reach(cutoffs.commitment(DAY))
    [solution] = market.events(RucSolution)
    batches = market.log.read(DAY, lanes(solution.topic.owner.outputs, market.log.partitions))
    events = [json.loads(value) for batch in batches for value in batch.values]
    assert {e["type"] for e in events if e["cutoff"] == "commitment"} == {
        "ruc-solution",
        "completed",
    }


def test_no_offer_price_reaches_the_operator_or_the_public(market):
    nodal(market).given(**TABLES)
    market.settle()
    [cost] = market.report("ruc-processes", "cost", process="DRUC")[0]
    assert cost == "2641.17"  # 777.77 + 20 * 93.17
    open_topics = [topic for topic in Topic if topic.audience is not Audience.AUDITOR]
    batches = market.log.read(DAY, lanes(open_topics, market.log.partitions))
    text = b"".join(value for batch in batches for value in batch.values).decode()
    assert "ruc-commitment" in text
    assert not any(secret in text for secret in ("777.77", "93.17", cost))
