"""Which days the gateway keeps in memory."""

from datetime import date, timedelta

from opday_events import cutoffs
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.gateway.days import KEPT_DAYS, Days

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
