"""The days for which a live market takes facts."""

from datetime import date, timedelta

from opday_events import Fact
from opday_events.market_time import CENTRAL
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.problems import Problem
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log
from opday_services.log.reading import opened_live

DAYS_BACK, DAYS_AHEAD = 7, 30


class Window:
    """A day that the market already has is always in it, and the operator may load any history."""

    def __init__(self, log: Log, calendar: Calendar) -> None:
        self._log, self._calendar = log, calendar
        self.is_always_live = False
        """Otherwise the market is live while the wall clock has opened today or tomorrow."""

    def refusal(self, sender: Principal, fact: Fact) -> Problem | None:
        """Why a fact that has been received is for no day of this market, if it is not."""
        assert fact.received is not None
        today = fact.received.astimezone(CENTRAL).date()
        first, last = today - timedelta(DAYS_BACK), today + timedelta(DAYS_AHEAD)
        is_within = fact.day <= last and (first <= fact.day or sender.role is Role.OPERATOR)
        if is_within or fact.day in self._calendar or not self._is_live(today):
            return None
        message = (
            f"the market is live, so a day that it does not have must be from {first} to {last}:"
            f" at most {DAYS_BACK} days back and {DAYS_AHEAD} ahead"
        )
        return Problem(422, "outside-window", message)

    def _is_live(self, today: date) -> bool:
        days = today, today + timedelta(1)
        return self.is_always_live or any(opened_live(self._log, day) for day in days)
