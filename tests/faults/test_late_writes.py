"""Writes that land long after they were sent. The fault simulator found both of these."""

from contextlib import closing

from opday_events import Topic, cutoffs
from opday_events.audit import Seal
from opday_events.records import Lane, Record, route
from opday_events.stamping import stamp_cutoff
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scenario import read_scenario
from opday_services.log.sqlite import SqliteLog
from tests.faults.simulation.trial import DAY, SCENARIOS
from tests.support.commands import rows, write_scenario


def test_a_repeated_scan_starts_no_run_and_a_corrected_one_does(log, digest, tmp_path):
    lane = Lane(Topic.TELEMETRY, 0)
    with closing(SqliteLog(log)) as opened:
        opened.append([Record(DAY, lane, "QA", next(opened.read(DAY, [lane])).values[0])])
    (outcome,) = rows("run", SCENARIOS / "day", "--log", log)
    assert (outcome["run"], outcome["digest"]) == ("initial", digest)

    corrected = f"day,time,qse,resource,mw\n{DAY},16:00:00,QA,A1,241"
    folder = write_scenario(tmp_path / "correction", telemetry=corrected)
    assert rows("run", folder, "--log", log)[0]["run"] == "final"


def test_a_dead_writers_cutoff_that_lands_after_its_successor_has_started_is_finished(log):
    with closing(SqliteLog(log)) as opened:
        successor = OperatingDay(opened, EmbeddedWorkers(opened), DAY)
        control, *_ = route(stamp_cutoff(cutoffs.settlement(DAY, 1)), opened.partitions)
        successor.publish(read_scenario(SCENARIOS / "correction").facts[DAY])
        opened.append([control])
        successor.settle()
    assert (successor.runs, successor.book.get(Seal).run) == (["initial", "final"], "final")
    assert rows("replay", DAY, "--log", log)[0]["pending"] == "0"
