"""The real broker and Redis: the live signal, Redis away, and a write that is given up."""

from contextlib import closing

import pytest

from opday_events import Topic, cutoffs
from opday_events.records import Lane, Record
from opday_events.regulation import RegulationSignal, SystemScan
from opday_services.cluster.servers import RedisServer
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.scenario import read_scenario
from opday_services.log.address import open_kafka
from opday_services.log.sqlite import SqliteLog
from opday_services.views.connection import connect
from opday_services.views.content import fold_views
from opday_services.views.live_signal import Signal
from opday_services.views.store import RedisViews
from opday_services.views.worker import ViewsWorker
from tests.faults.simulation.trial import DAY, SCENARIOS
from tests.support.commands import opday
from tests.support.servers import running

FOUR_PM = 16 * 3600


def test_the_views_show_the_signal_that_a_later_cutoff_records(redis_server, tmp_path):
    with closing(SqliteLog()) as log, connect(redis_server.address) as redis:
        views, day = RedisViews(redis, tmp_path.name), OperatingDay(log, EmbeddedWorkers(log), DAY)
        worker, shown = ViewsWorker(log, views), []
        day.publish(read_scenario(SCENARIOS / "day").facts[DAY])
        day.step(cutoffs.market(DAY, "DA"))
        worker.step()
        assert views.read(DAY).signal is None
        for second in (FOUR_PM, FOUR_PM + 2, FOUR_PM + 4):
            day.publish([SystemScan(day=DAY, second=second, millihertz=(59_950,), bias=-500)])
            worker.step()
            shown.append(views.read(DAY).signal)
        # Frequency is low, so regulation goes up, within the 30 MW that were bought.
        assert [each.second - FOUR_PM for each in shown] == [0, 2, 4]
        assert 0 < shown[0].kw <= shown[2].kw <= 30_000
        views.show(DAY, shown[0])  # from a worker that is behind
        assert views.read(DAY).agrees_with(fold_views(log, DAY))

        day.settle()
        worker.step()
        assert views.read(DAY).signal == Signal(24 * 3600, None)
        recorded = day.book.all(RegulationSignal)[0]
        assert [recorded.kw_at(each.second) for each in shown] == [each.kw for each in shown]


def test_with_redis_down_the_views_say_so_and_the_log_still_answers(
    recorded, kafka_address, tmp_path
):
    with running(RedisServer(tmp_path)) as stopped:
        pass
    log = ("--log", f"{kafka_address}?partitions=1")
    opday("restore", recorded[0] / "day.jsonl", *log)
    refusal = opday("views", DAY, *log, "--redis", stopped.address, exits=2).stderr
    assert "Redis cannot give the views" in refusal
    assert "-280.40" in opday("report", "ledger", "--day", DAY, *log).stdout


def test_ctrl_c_in_the_middle_of_an_append_is_not_hidden_by_closing_the_log(kafka_address):
    def records():
        yield Record(DAY, Lane(Topic.PLANS, 0), "", b"unsent")
        raise KeyboardInterrupt

    log = open_kafka(f"{kafka_address}?partitions=1", write=True)
    with pytest.raises(KeyboardInterrupt), closing(log):
        log.append(records())
