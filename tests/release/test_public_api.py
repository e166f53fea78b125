"""Programs are written against these names, so each must keep working as it is called here."""

import json
import re
from datetime import date, datetime
from decimal import Decimal
from importlib.resources import files

import pytest
from click.testing import CliRunner

import opday_events
from opday_services import api, client, testing
from tests.support.commands import write_scenario
from tests.support.shared import ROOT
from tools.reference.__main__ import main
from tools.reference.surface import python
from tools.reference.surface.promises import breaks
from tools.reference.surface.record import RECORD, surface

DAY = date(2003, 7, 15)


def test_the_public_names_are_these():
    assert set(api.__all__) == {
        *("OpdayError", "explain", "import_files", "reconcile", "replay", "report"),
        *("resettle", "run", "what_if"),
    }
    assert set(opday_events.__all__) == {
        *("Decision", "Event", "Fact", "Period", "Topic"),
        *("UnreadableEventError", "decode", "encode", "event_types"),
    }
    assert set(client.__all__) == {
        *("Subscription", "AsyncSubscription", "QseClient", "AsyncQseClient"),
        *("Delivery", "OpenMarket", "Receipt", "OpdayError", "RefusedError", "UnansweredError"),
    }
    assert testing.__all__ == ["Market"]


@pytest.fixture(scope="module")
def promised():
    return surface()


def test_nothing_that_the_last_release_promised_is_broken(promised):
    recorded = json.loads((ROOT / RECORD).read_bytes())
    assert {subject.split()[0] for subject in recorded} >= {
        *("python", "command", "route", "console", "topics", "report", "table")
    }
    assert list(breaks(recorded, promised)) == []


@pytest.mark.parametrize(
    ("subject", "member", "terms"),
    [
        ("python opday_services.api.run", "folder", "required, #2, PathLike[str] | str"),
        ("python opday_services.client.QseClient.__init__", "patience", "float, default 60"),
        ("python opday_services.client.RefusedError", "extends OpdayError", ""),
        ("python opday_services.testing.Market.advance_to", "days", "int, default 0"),
        ("python opday_events.services.CapacityService", "REGUP", "'REGUP'"),
        ("python opday_events.capacity.Award", "mw", "required, Decimal"),
        ("command opday report", "--day", "required, day"),
        ("command opday token create", "--role auditor", ""),
        ("route GET /api/days/{day}/scans", "query qse", "required"),
        ("route GET /api/days/{day}", "200.digest: string", ""),
        ("console", "/console/DAY/statement", ""),
        ("topics", "awards", ""),
        ("report prices", "mcpc", "#7"),
        ("table plan", "mw", "required"),
    ],
)
def test_each_kind_of_promise_is_listed_and_its_loss_or_change_is_named(
    promised, subject, member, terms
):
    before = {subject: promised[subject]}
    rest = {name: each for name, each in promised[subject].items() if name != member}
    assert promised[subject][member] == terms
    assert list(breaks(before, {subject: rest})) == [f"{subject}: {member} was removed or renamed"]
    assert list(breaks(before, {subject: rest | {member: "#9"}})) == [
        f"{subject}: {member} changed from [{terms}] to [#9]"
    ]
    assert list(breaks(before, {})) == [f"{subject}: it was removed or renamed"]


def test_an_addition_breaks_nothing_unless_callers_must_give_it():
    before = {"command opday run": {"#1": "required, path"}}
    more = {"command opday run": {"#1": "required, path", "--a": "flag", "--b": "required, text"}}
    after = more | {"command opday new": {"#1": "required, day"}}
    assert list(breaks(before, after)) == ["command opday run: --b is new, and required"]


def test_a_break_is_recorded_only_when_it_is_meant(promised, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "events/opday_events").mkdir(parents=True)
    RECORD.parent.mkdir(parents=True)
    RECORD.write_text('{"command opday gone": {}}')
    refused = CliRunner().invoke(main, ["record-surface"])
    assert (refused.exit_code, "opday gone: it was removed" in refused.output) == (1, True)
    assert CliRunner().invoke(main, ["record-surface", "--breaking"]).exit_code == 0
    assert json.loads(RECORD.read_bytes()) == promised


def test_public_signatures_are_typed_with_public_types_and_take_options_by_keyword(promised):
    assert python.private_types() == []
    assert all((files(name) / "py.typed").is_file() for name in ("opday_events", "opday_services"))
    by_position = [
        f"{subject}: {name}"
        for subject, members in promised.items()
        for name, terms in members.items()
        if subject.startswith("python") and re.match(r"#\d+, .*default", terms)
    ]
    assert by_position == ["python opday_services.testing.Market.under: rulebook"]


def test_a_program_runs_reports_explains_and_audits_a_day(tmp_path):
    log = tmp_path / "log.db"
    folder = write_scenario(
        tmp_path / "day",
        plan=f"day,hour,service,mw\n{DAY},17,RRS,10",
        load_shares=f"day,qse,share\n{DAY},QB,1",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\na,{DAY},17,QA,RRS,5,10",
    )
    digests = api.run(log=log, folder=folder, rulebook="zonal-2001")
    (row,) = api.report(log=log, name="statement", day=DAY, qse="QA", run="initial")
    assert (row["charge"], row["amount"], row["interval"]) == ("PCRR", Decimal("-50.00"), None)
    assert api.explain(log=log, line=row["line"], run="initial", deep=True)["section"] == "6.8.1.6"
    verdict = api.replay(log=log, day=DAY)
    assert (verdict["matches"], verdict["digest"]) == (True, digests[DAY])
    with pytest.raises(api.OpdayError, match="no operating day"):
        api.replay(log, date(2003, 7, 16))


def test_a_run_takes_switches_warns_of_what_it_left_and_makes_no_log_for_bad_input(
    tmp_path, caplog
):
    log = tmp_path / "log.db"
    folder = write_scenario(
        tmp_path / "day",
        plan=f"day,hour,service,mw,colour\n{DAY},17,RRS,10,red",
        load_shares=f"day,qse,share\n{DAY},QB,1",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\na,{DAY},17,QA,RRS,5,0.5",
    )
    with pytest.raises(api.OpdayError, match="no rulebook 'nope'"):
        api.run(log, folder, rulebook="nope")
    assert not log.exists()
    api.run(log, folder)
    assert ("colour" in caplog.text, "1 rejected" in caplog.text) == (True, True)
    api.run(other := tmp_path / "other.db", folder, on=["ecrs"])  # the least bid is then 0.1 MW
    (award,) = api.report(other, "awards", DAY)
    assert (award["mw"], award["service"], type(award["service"])) == (Decimal("0.5"), "RRS", str)


@pytest.mark.parametrize("day", ["2003-07-15", datetime.fromisoformat("2003-07-15")])
def test_a_day_that_is_no_date_is_not_taken_for_a_missing_one(tmp_path, day):
    with pytest.raises(TypeError, match="an operating day is a datetime"):
        api.report(tmp_path / "log.db", "prices", day)
    with pytest.raises(TypeError, match="an operating day is a datetime"):
        api.replay(tmp_path / "log.db", day)


def test_a_report_takes_a_moment_or_a_range_as_the_command_does(tmp_path):
    api.run(log := tmp_path / "log.db", ROOT / "examples/scenario")
    day = date(2003, 8, 4)
    for words, options in (
        ("at: ", {"at": "25:61"}),
        ("does not take --at", {"at": "15:30"}),
        ("does not take --through", {"through": day}),
    ):
        with pytest.raises(api.OpdayError, match=words):
            api.report(log, "awards", day, **options)


def test_only_a_parameter_may_take_more_types():
    old = {"f": {"x": "required, int", "returns": "int"}, "C": {"x": "int"}}
    wider = {"f": {"x": "required, int | str", "returns": "int | str"}, "C": {"x": "int | str"}}
    assert [each.partition(" changed")[0] for each in breaks(old, wider)] == ["f: returns", "C: x"]
    assert "f: x changed" in next(breaks(wider, old))


def test_a_command_may_come_to_do_without_an_argument_but_not_to_need_one():
    strict, lenient = ({"command c": {"#1": terms}} for terms in ("required, text", "text"))
    assert list(breaks(strict, lenient)) == []
    assert "#1 changed" in next(breaks(lenient, strict))
