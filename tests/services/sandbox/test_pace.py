"""The sandbox's clock, against a stopwatch that the test sets."""

from datetime import UTC, datetime, timedelta

from opday_services.sandbox.pace import Pace

NOON, HOUR = datetime(2003, 7, 15, 12, tzinfo=UTC), timedelta(hours=1)


def test_a_short_delay_is_made_up_and_a_long_one_is_let_go():
    watch = [100.0]
    pace = Pace(NOON, 900, lambda: watch[0])
    assert pace.seconds_until(NOON + HOUR) == 4
    watch[0] = 104.5
    pace.reach(NOON + HOUR)
    assert pace.seconds_until(NOON + 2 * HOUR) == 3.5
    watch[0] = 500
    pace.reach(NOON + 2 * HOUR)
    assert pace.seconds_until(NOON + 3 * HOUR) == 3  # its four seconds, less one of slack
