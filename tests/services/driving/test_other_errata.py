"""A what-if shows what an erratum is worth, on an old day and on a new one."""

from contextlib import closing

from opday_services import api
from opday_services.log.sqlite import SqliteLog
from tests.support.chained_days import (
    FIRST,
    FOURTH,
    SECOND,
    called,
    contract,
    folder_of,
    load,
    plain,
    used_before,
)
from tests.support.commands import opday, rows
from tests.support.console import visit
from tests.support.gateway import gateway_of, in_process
from tests.support.old_logs import old_log

ACROSS, INHERITED = "histories-across-designs", "inherited-contracts"


def changed(log, day, *choice):
    found = rows("what-if", day, *choice, "--changed", "--log", log)
    return {(row["qse"], row["charge"]): row["difference"] for row in found}


def test_a_carry_in_is_gathered_again_without_its_erratum(tmp_path):
    log = tmp_path / "log.db"
    load(log, plain(FIRST) | used_before(FIRST, 7))
    load(log, {"load_shares": f"day,qse,share\n{SECOND},ELM,1"}, rulebook="nodal-2012")
    load(log, plain(FOURTH) | called(FOURTH))
    # With its 7 uses forgotten, $504 is paid at 150% and not 125%.
    assert changed(log, FOURTH, "--without", ACROSS)["FORGE", "PCOOMRP"] == "-126.00"
    assert changed(log, FOURTH, "--with", ACROSS) == {}
    with closing(SqliteLog(log)) as opened, in_process(gateway_of(opened, tmp_path)) as served:
        reply = served.get("auditor", f"/api/days/{FOURTH}/what-if", without=ACROSS).json()
        assert "-126.00" in [each["difference"] for each in reply["qses"]]
        rules = api.report(log, "rules", FOURTH)
        kept = {row["name"]: "on" for row in rules if row["value"] in ("on", "adopted")}
        del kept[ACROSS]
        page = visit(served, "auditor", f"/console/{FOURTH}/what-if", compare=1, errata=1, **kept)
        assert ["FORGE", "PCOOMRP", "-630.00", "-756.00", "-126.00"] in page.rows


def test_an_old_day_shows_what_it_would_gain_and_then_what_it_has(tmp_path):
    log = old_log("correction-reaches-later-day", tmp_path)
    load(log, plain(FIRST.replace(day=10)) | contract(100))
    assert changed(log, FIRST, "--with", INHERITED)["QC", "PCBS"] == "-100.00"  # one hour's price
    api.resettle(log, FIRST)
    assert changed(log, FIRST, "--without", INHERITED)["QC", "PCBS"] == "100.00"


def test_only_a_what_if_takes_an_erratum(tmp_path):
    log, folder = tmp_path / "log.db", folder_of(tmp_path, plain(FIRST))
    for command in (["run", folder], ["simulate", "--start", FIRST]):
        said = opday(*command, "--without", ACROSS, "--log", log, exits=2).stderr
        assert "is an erratum, not a switch" in said
    assert not log.exists()
    api.run(log, folder)
    both = opday("what-if", FIRST, "--with", ACROSS, "--without", ACROSS, "--log", log, exits=2)
    assert "both on and off" in both.stderr
