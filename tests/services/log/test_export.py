"""An archive is a consistent cut, however far its day moves while it is read."""

from contextlib import closing
from datetime import date

import pytest

from opday_events import Topic, cutoffs
from opday_events.audit import Seal
from opday_events.records import lanes
from opday_events.topics import Stage
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.timetable import regular_cutoffs
from opday_services.intake.scenario import read_scenario
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.log.transfer import export, restore
from opday_services.workers.core import WorkerCore
from tests.support.poisoned import FIRST, auctions

DAY = date.fromisoformat(FIRST)


class Moving(SqliteLog):
    """Its day moves on just before a lane of one topic is first read."""

    topic = move = None

    def read(self, day, lanes, start=None):
        for lane in lanes:
            if lane.topic is self.topic:
                self.topic = None
                self.move()
            yield from super().read(day, [lane], start)


def finished(archive):
    """The digest that an archive's day comes to, once its processors have caught up."""
    with closing(SqliteLog()) as log:
        restore(archive, log)
        OperatingDay(log, EmbeddedWorkers(log), DAY).settle()
        assert replay(log, DAY).matches
        return view_day(log, DAY, []).book.get(Seal).digest


def opened(log, folder):
    day = OperatingDay(log, EmbeddedWorkers(log), DAY)
    day.publish(read_scenario(auctions(folder / "day", FIRST)).facts[DAY])
    day.step(cutoffs.opening(DAY))
    return day


@pytest.mark.parametrize(
    "topic",
    [Topic.CAPACITY_POSTINGS, Topic.PROCUREMENT_AUDIT, Topic.SCORES, Topic.SETTLEMENT_AUDIT],
)
def test_a_day_that_settles_during_its_export_settles_the_same_from_it(topic, tmp_path):
    with closing(Moving(partitions=2)) as log:
        day = opened(log, tmp_path)
        log.topic, log.move = topic, day.settle
        export(log, DAY, tmp_path / "day.jsonl")
        assert finished(tmp_path / "day.jsonl") == day.book.get(Seal).digest


def test_decisions_keep_their_order_where_one_processor_is_far_behind(tmp_path):
    with closing(SqliteLog()) as log:
        day = opened(log, tmp_path)
        for cutoff in sorted(regular_cutoffs(DAY), key=lambda each: each.order)[:9]:
            day.cut(cutoff)
        for stage in (Stage.PROCUREMENT, Stage.DEPLOYMENT):
            WorkerCore(log, stage).assume(dict.fromkeys(lanes(Topic, 1), 0))
        export(log, DAY, tmp_path / "day.jsonl")
        with closing(SqliteLog()) as copy:
            restore(tmp_path / "day.jsonl", copy)
            for lane in lanes(Stage.DEPLOYMENT.outputs, 1):
                assert list(copy.read(DAY, [lane])) == list(log.read(DAY, [lane]))
