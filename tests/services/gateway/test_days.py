"""Which days the gateway keeps in memory."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

from opday_events import cutoffs
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.days import KEPT_DAYS, Days
from opday_services.gateway.intake.day import IntakeDay
from tests.support.bidding import bid

TODAY = date(2003, 7, 15)


def test_old_days_make_room_for_each_other_and_never_evict_today(log):
    OperatingDay(log, EmbeddedWorkers(log), TODAY).cut(cutoffs.opening(TODAY))
    started = []
    days = Days(log, lambda _, day: started.append(day))
    old = [TODAY - timedelta(number) for number in range(1, 2 * KEPT_DAYS)]
    for day in (TODAY, *old, TODAY, old[-1], old[0]):
        with days.hold(day):
            pass
    assert started == [TODAY, *old, old[0]]


def test_a_bid_is_taken_while_a_corrected_day_is_read(api, log, monkeypatch):
    def slow_catch_up(held, *scans):
        if held.view.book.day == old:
            reading.set()
            assert may_read.wait(60)
        catch_up(held, *scans)

    old, catch_up = TODAY - timedelta(9), IntakeDay.catch_up
    OperatingDay(log, EmbeddedWorkers(log), old).settle()
    reading, may_read = threading.Event(), threading.Event()
    monkeypatch.setattr(IntakeDay, "catch_up", slow_catch_up)
    meter = {"type": "meter-reading", "day": str(old), "qse": "A", "zone": "NORTH", "mwh": "1"}
    meter |= {"period": {"hour": 1, "interval": 1}, "kind": "load"}
    with ThreadPoolExecutor() as pool:
        corrected = pool.submit(api.send, "A", meter)
        assert reading.wait(60)
        assert api.send("B", bid("B")).status_code == 201
        assert not corrected.done()
        may_read.set()
        assert corrected.result().status_code == 201
