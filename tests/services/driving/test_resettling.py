"""A correction makes later days stale, and `resettle` walks the chain."""

import shutil
from contextlib import closing

import pytest

from opday_events.cutoffs import Kind
from opday_events.topics import Stage
from opday_projections.processors import PROCESSORS
from opday_services import api
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.staleness import notices_of_readers
from opday_services.intake.scenario import read_scenario
from opday_services.log.sqlite import SqliteLog
from tests.faults.planted import failing
from tests.support.chained_days import (
    DAYS,
    FIRST,
    SECOND,
    THIRD,
    called,
    folder_of,
    load,
    metered,
    owed,
    plain,
    used_before,
)
from tests.support.commands import opday, rows
from tests.support.console import visit
from tests.support.gateway import gateway_of, in_process
from tests.support.old_logs import old_log

# 6.8.2.1(3): with 7 more uses, $504 is paid at 125% and not 150%. ELM bears 70% of it.
CHANGE = [
    ("ELM", "LAOOMRP", "-88.20"),
    ("FORGE", "PCOOMRP", "126.00"),
    ("OAK", "LAOOMRP", "-37.80"),
]
CHAIN = [(str(day), "final", *change) for day in (SECOND, THIRD) for change in CHANGE]


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    log = tmp_path_factory.mktemp("corrected") / "log.db"
    for day in DAYS[:3]:
        load(log, plain(day) | called(day))
    folder = folder_of(log.parent, used_before(FIRST, 7))
    return log, opday("run", folder, "--log", log).stderr


@pytest.fixture
def log(corrected, tmp_path):
    return shutil.copy(corrected[0], tmp_path / "log.db")


def resettled(log, *more):
    return [tuple(row.values()) for row in rows("resettle", *more, "--log", log)]


def stale(log):
    return [(row["day"], row["changed"]) for row in api.report(log, "stale", FIRST, through=THIRD)]


def test_a_correction_names_the_day_that_read_it_and_resettling_that_names_the_next(corrected, log):
    assert f"{SECOND} is stale" in corrected[1]
    assert f"{THIRD} is stale" not in corrected[1]
    assert stale(log) == [(SECOND, "oomc-brought-forward")]
    assert f"{THIRD} is stale" in opday("resettle", SECOND, "--log", log).stderr
    assert stale(log) == [(THIRD, "oomc-brought-forward")]


def test_a_day_that_is_set_aside_hides_no_posting_and_stops_no_later_day(log, monkeypatch):
    poisoned = THIRD
    bug = failing(Stage.SETTLEMENT, Kind.SETTLEMENT, lambda book: book.day == poisoned)
    monkeypatch.setitem(PROCESSORS, Stage.SETTLEMENT, bug)
    chain = ("resettle", FIRST, "--through", THIRD, "--log", log, "--format", "csv")
    said = opday(*chain, "--dry-run", exits=2)
    assert [tuple(line.split(",")) for line in said.stdout.split()[1:]] == CHAIN[:3]
    assert f"{THIRD} is set aside" in said.stderr

    poisoned = SECOND
    with closing(SqliteLog(log)) as opened:
        correction = read_scenario(folder_of(log.parent, metered(THIRD, elm=43))).facts[THIRD]
        OperatingDay(opened, EmbeddedWorkers(opened), THIRD).publish(correction)
    with pytest.raises(api.OpdayError, match=f"{SECOND} is set aside"):
        api.resettle(log, FIRST, through=THIRD)
    assert api.replay(log, THIRD)["runs"] == ["initial", "final"]


def test_a_dry_run_shows_the_whole_chain_and_writes_nothing(log):
    before = log.read_bytes()
    assert resettled(log, FIRST, "--through", THIRD, "--dry-run") == CHAIN
    assert log.read_bytes() == before
    assert resettled(log, FIRST, "--through", THIRD) == CHAIN
    assert api.resettle(log, FIRST, through=THIRD) == []
    assert [api.replay(log, day)["runs"] for day in DAYS[:3]] == [["initial", "final"]] * 3
    assert all(api.replay(log, day)["matches"] for day in DAYS[:3])


def test_running_a_stale_day_again_starts_a_run(log):
    load(log, plain(SECOND) | called(SECOND))
    assert owed(log, SECOND, "PCOOMRP") == {"FORGE": "-630.00"}


def test_another_run_of_the_day_before_is_not_enough_to_make_a_day_stale(log):
    api.resettle(log, SECOND, through=THIRD)
    load(log, metered(FIRST, elm=43))
    assert stale(log) == []


def test_a_resettlement_that_is_killed_at_any_write_is_finished_by_the_next(log, monkeypatch):
    append, whole = SqliteLog.append, shutil.copy(log, log.with_name("whole.db"))
    api.resettle(whole, SECOND)
    for survived in range(100):
        killed, left = shutil.copy(log, log.with_name(f"{survived}.db")), [survived]

        def dying(self, records, left=left):
            left[0] -= 1
            if left[0] < 0:
                raise KeyboardInterrupt
            append(self, records)

        with monkeypatch.context() as patched:
            patched.setattr(SqliteLog, "append", dying)
            try:
                api.resettle(killed, SECOND)
                break
            except KeyboardInterrupt:
                pass
        assert resettled(killed, SECOND) == CHAIN[:3]
        assert api.replay(killed, SECOND)["digest"] == api.replay(whole, SECOND)["digest"]
    assert 5 < survived < 99


def test_the_days_that_are_read_for_a_notice_do_not_grow_with_the_log(market, monkeypatch):
    read, seen = SqliteLog.read, set()
    for number in range(40):
        market.day = FIRST + (SECOND - FIRST) * number
        market.reach("open")
    monkeypatch.setattr(SqliteLog, "read", lambda s, d, *a: seen.add(d) or read(s, d, *a))
    list(notices_of_readers(market.log, [FIRST], market.log.days()))
    assert SECOND in seen
    assert market.day not in seen


def test_the_original_folder_is_told_that_it_undoes_a_correction(log):
    scan = f"day,time,qse,resource,mw\n{FIRST},18:00,FORGE,KILN,"
    load(log, {"telemetry": f"{scan}36"})
    load(log, metered(FIRST, elm=43) | {"telemetry": f"{scan}35"})
    original = folder_of(log.parent, plain(FIRST) | called(FIRST) | {"telemetry": f"{scan}36"})
    said = opday("run", original, "--log", log).stderr
    assert said.startswith(f"{FIRST}: this will undo corrections (8 of meter, 1 of telemetry)")
    assert "undo" not in opday("run", original, "--log", log).stderr


def test_a_late_day_that_an_auction_would_have_read_gets_a_notice(tmp_path):
    def auction(day, bids):
        return {
            "plan": f"day,hour,service,mw\n{day},17,RRS,10",
            "load_shares": f"day,qse,share\n{day},QB,1",
        } | (
            {"capacity_bids": f"bid,day,hour,qse,service,price,mw\na,{day},17,QA,RRS,5,10"}
            if bids
            else {}
        )

    load(log := tmp_path / "log.db", auction(SECOND, bids=False))
    said = opday("run", folder_of(tmp_path, auction(FIRST, bids=True)), "--log", log).stderr
    assert f"{SECOND}: its previous-prices would now differ" in said
    assert "previous-prices" not in [row["changed"] for row in api.report(log, "stale", SECOND)]


def test_an_old_day_adopts_only_the_errata_that_resettle(tmp_path):
    log = old_log("correction-reaches-later-day", tmp_path)
    lacked = set(api.replay(log, FIRST)["lacks"])
    api.resettle(log, FIRST)
    verdict = api.replay(log, FIRST)
    assert verdict["matches"]
    assert "rmr-count-across-designs" in verdict["lacks"]
    assert "inherited-contracts" in lacked - set(verdict["lacks"])


def test_what_cannot_be_resettled_is_refused_or_left_alone(log, tmp_path):
    assert "no operating day" in opday("resettle", "2004-06-01", "--log", log, exits=2).stderr
    assert "is before" in opday("resettle", THIRD, "--through", FIRST, "--log", log, exits=2).stderr
    opday("resettle", FIRST, "--log", tmp_path / "none.db", exits=2)
    assert not (tmp_path / "none.db").exists()
    with closing(SqliteLog(log)) as opened, in_process(gateway_of(opened, tmp_path)) as served:
        served.step(DAYS[3], "open")
    assert "has not been settled" in opday("resettle", DAYS[3], "--log", log).stderr
    assert api.replay(log, DAYS[3])["runs"] == []


def test_the_api_and_the_console_show_a_stale_day_and_its_dry_run(log, tmp_path):
    with closing(SqliteLog(log)) as opened, in_process(gateway_of(opened, tmp_path)) as served:
        states = [served.get("public", f"/api/days/{day}").json()["stale"] for day in DAYS[:2]]
        assert states == [[], ["oomc-brought-forward"]]
        assert visit(served, "public", "/").text.count("Stale") == 1
        page = f"/console/{SECOND}/resettlement"
        shown = visit(served, "auditor", page, through=THIRD)
        assert [tuple(row) for row in shown.rows if len(row) == 5] == CHAIN
        assert "126.00" not in visit(served, "ELM", page).text
    assert stale(log)
