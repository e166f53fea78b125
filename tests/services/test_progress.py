import pytest

from opday_services.progress import Countdown


@pytest.mark.parametrize(
    ("total", "done", "seconds", "said"),
    [
        (1, 0, 5, "Running"),
        (30, 0, 5, "Running (day 1 of 30)"),
        (30, 20, 60, "Running (day 21 of 30, about 30 s left)"),
        (30, 2, 30, "Running (day 3 of 30, about 7 min left)"),
        (365, 5, 75, "Running (day 6 of 365, about 1 h 30 min left)"),
    ],
)
def test_the_days_that_are_left_are_taken_to_be_like_those_done(total, done, seconds, said):
    heard, clock = [], iter([100, 100 + seconds])
    countdown = Countdown(lambda *told: heard.append(told), total, clock=lambda: next(clock))
    countdown.after(done)("Running", 1, 4)
    assert heard == [(said, 1, 4)]
