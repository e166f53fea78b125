from threading import Event

import pytest

from opday_services.console.slow_work import SlowWork


def test_a_job_runs_once_and_no_request_waits_for_it():
    work, released, runs = SlowWork(patience=0.01), Event(), []

    def job():
        runs.append(released.wait(60))
        return "verdict"

    assert [work.result("day", job), work.result("day", job)] == [None, None]
    released.set()
    while work.result("day", job) is None:
        pass
    assert (work.result("day", job), runs) == ("verdict", [True])


def test_a_failure_is_reported_and_not_kept():
    work = SlowWork(patience=60)
    with pytest.raises(ZeroDivisionError):
        work.result("day", lambda: 1 / 0)
    assert work.result("day", lambda: "verdict") == "verdict"
