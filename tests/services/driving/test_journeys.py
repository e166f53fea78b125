"""What shows only when days, archives and commands meet."""

from datetime import date

import pytest

from opday_events.black_start import BlackStartRequirement, BlackStartResult
from opday_events.network import CscFactor
from opday_events.registration import Zone
from opday_services.log.address import open_log
from opday_services.log.reading import view_day
from tests.support.commands import opday, rows, write_scenario

FIRST, SECOND, THIRD = "2003-07-14", "2003-07-15", "2003-07-16"
CONTRACT = "resource,qse,since,price\nB1,QC,2002-01-01,1000"


def standby_day(folder, day, mwh=10, **tables):
    meter = f"day,hour,interval,qse,zone,kind,mwh\n{day},17,1,QA,N,load,{mwh}\n"
    meter += "".join(f"{day},17,{interval},QA,N,load,10\n" for interval in (2, 3, 4))
    return write_scenario(folder / day, meter=meter, black_start_contracts=CONTRACT, **tables)


def auction_day(folder, day, price):
    return write_scenario(
        folder / day,
        plan=f"day,hour,service,mw\n{day},17,RRS,10",
        load_shares=f"day,qse,share\n{day},QA,1",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\na,{day},17,QB,RRS,{price},10",
    )


def standby(log, day):
    lines = rows("report", "statement", "--day", day, "--log", log)
    return [line["amount"] for line in lines if line["charge"] == "PCBS"]


def test_a_day_restored_alone_keeps_its_history_when_it_is_corrected(tmp_path):
    whole, alone, archive = tmp_path / "whole.db", tmp_path / "alone.db", tmp_path / "day.jsonl"
    outage = "day,resource,since,through,mw\n2003-07-14,B1,2003-04-01,2003-06-30,0"
    opday("run", standby_day(tmp_path, FIRST, past_availability=outage), "--log", whole)
    opday("run", standby_day(tmp_path, SECOND), "--log", whole)
    opday("export", SECOND, "--to", archive, "--log", whole)
    opday("restore", archive, "--log", alone)
    for log in (whole, alone):
        (outcome,) = rows("run", standby_day(tmp_path, SECOND, mwh=11), "--log", log)
        assert outcome["run"] == "final"
        # Out for 91 days, one of 23 hours, so for 2,183: 1 - 2 * (0.85 - 2,197 / 4,380) = 0.30320.
        assert standby(log, SECOND) == ["-303.20"]
        opday("replay", SECOND, "--log", log)


def test_lines_that_waited_for_an_earlier_day_are_settled_once_it_is(tmp_path):
    whole, log, archive = tmp_path / "whole.db", tmp_path / "log.db", tmp_path / "day.jsonl"
    opday("run", standby_day(tmp_path, FIRST), "--log", whole)
    opday("export", FIRST, "--to", archive, "--log", whole)
    begun = tmp_path / "begun.jsonl"
    begun.write_bytes(b"".join(archive.read_bytes().splitlines(True)[:3]))
    opday("restore", begun, "--log", log)

    def runs():
        later = (standby_day(tmp_path, day) for day in (SECOND, THIRD))
        return [rows("run", folder, "--log", log)[0]["run"] for folder in later]

    assert runs() == runs() == ["initial", "initial"]
    assert standby(log, THIRD) == []
    opday("restore", archive, "--log", log)
    assert runs() == runs() == ["final", "final"]
    assert standby(log, THIRD) == ["-1000.00"]
    opday("replay", THIRD, "--log", log)


def test_standing_data_passes_over_a_day_that_never_opened(market):
    market.given(cscs="csc,limit_mw,zone,shift_factor\nA,1,N,1")
    market.settle()
    market.day = date(2003, 7, 17)
    market.given(load_shares="qse,share\nQA,1")
    market.day = date(2003, 7, 19)
    market.settle()
    assert [factor.csc for factor in market.events(CscFactor)] == ["A"]
    market.assert_replays()


@pytest.mark.parametrize(("restored", "held"), [(FIRST, SECOND), (SECOND, FIRST)])
def test_restoring_beside_another_version_of_a_neighbour_is_noticed(tmp_path, restored, held):
    for price in (1, 2):
        log = tmp_path / f"{price}.db"
        for day in (FIRST, SECOND):
            opday("run", auction_day(tmp_path, day, price=price), "--log", log)
            opday("export", day, "--to", tmp_path / f"{price}{day}.jsonl", "--log", log)
    for price, clashes in ((1, False), (2, True)):
        log = tmp_path / f"with-{price}.db"
        opday("restore", tmp_path / f"1{held}.jsonl", "--log", log)
        said = opday("restore", tmp_path / f"{price}{restored}.jsonl", "--log", log).stderr
        assert (f"{SECOND} was run after another version" in said) == clashes
        verdict = opday("replay", SECOND, "--log", log, exits=int(clashes)).stdout
        assert ("another version" in verdict) == clashes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("simulate", "--start", FIRST, "--stage", "eclipse"), "no situation"),
        (("simulate", "--start", FIRST, "--qses", 3, "--resources", 2), "at least 3"),
        (("simulate", "--start", "2199-12-31", "--days", 2), "2200-01-01 is after"),
        (("timeline", "--start", "2199-12-31", "--days", 2, "--speed", 9), "2200-01-01 is after"),
    ],
)
def test_a_refused_command_leaves_no_log(tmp_path, arguments, cause):
    assert cause in opday(*arguments, "--log", tmp_path / "log.db", exits=2).stderr
    assert list(tmp_path.iterdir()) == []


def test_the_last_year_has_no_next_to_buy_black_start_for(market):
    market.day = date(2199, 7, 15)
    market.given(BlackStartRequirement(day=market.day, units=1))
    market.settle()
    assert not market.events(BlackStartResult)
    market.assert_replays()


def test_a_simulated_fleet_is_not_shut_out_by_an_earlier_days_zones(tmp_path):
    log, size = tmp_path / "log.db", ("--qses", 1, "--resources", 2, "--scan-seconds", 300)
    opday("run", standby_day(tmp_path, FIRST, zones="zone\nN\nNORTH"), "--log", log)
    opday("simulate", "--start", SECOND, *size, "--rulebook", "nodal-2012", "--log", log)
    assert rows("report", "rejections", "--day", SECOND, "--log", log) == []
    opday("run", standby_day(tmp_path, THIRD), "--log", log)
    with open_log(str(log)) as opened:
        book = view_day(opened, date.fromisoformat(THIRD), [Zone.topic]).book
    assert [each.zone for each in book.all(Zone)] == ["N", "NORTH"]


@pytest.mark.parametrize(
    ("rulebook", "unread", "read"),
    [
        ("nodal-2012", "schedules", "settlement_point_prices"),
        ("zonal-2001", "settlement_point_prices", "schedules"),
    ],
)
def test_a_table_that_only_the_other_design_reads_is_noticed(tmp_path, rulebook, unread, read):
    folder = standby_day(
        tmp_path,
        FIRST,
        schedules=f"day,hour,interval,qse,zone,resource_mwh,load_mwh\n{FIRST},17,1,QA,N,9,9",
        settlement_point_prices=f"day,hour,interval,settlement_point,price\n{FIRST},17,1,P,40",
    )
    said = opday("run", folder, "--rulebook", rulebook, "--log", tmp_path / "log.db").stderr
    assert f"nothing is settled from {unread}" in said
    assert f"nothing is settled from {read}" not in said


def test_an_empty_answer_says_why(tmp_path):
    whole, archive = tmp_path / "whole.db", tmp_path / "day.jsonl"
    opday("run", auction_day(tmp_path, FIRST, price=5), "--log", whole)
    assert "No line names qa" in opday("what-if", FIRST, "--qse", "qa", "--log", whole).stderr
    opday("export", FIRST, "--to", archive, "--log", whole)
    archive.write_bytes(b"".join(archive.read_bytes().splitlines(True)[:3]))
    said = opday("report", "statement", "--day", FIRST, "--log", archive).stderr
    assert f"{FIRST} has not been settled" in said
