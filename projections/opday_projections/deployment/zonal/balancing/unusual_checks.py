"""When the operator may act on an Unusual Event (6.7.1.3(1))."""

from opday_events import Period
from opday_events.audit import LATE
from opday_events.balancing import StackPosition
from opday_events.capacity import Award
from opday_events.interventions import UnusualAction, UnusualEvent
from opday_events.market_time import interval_at
from opday_events.services import CapacityService
from opday_projections.deployment.issuing import present
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import (
    MINIMUM_INSTRUCTION,
    UNUSUAL_DEVIATION,
    UNUSUAL_LOAD_CHANGE,
)

_SECTION = "6.7.1.3(1)"


def check_event(book: Book, rules: Rules, event: UnusualEvent) -> Refusal | None:
    """The first rule that the operator's action breaks."""
    interval = interval_at(book.day, event.second)
    position = book.get(StackPosition, interval)
    if position is None:
        return Refusal(
            "not-dispatched", _SECTION, f"{interval} had no balancing dispatch to change"
        )
    if present(book) > event.second:
        return Refusal(LATE, _SECTION, "late: the day has moved on since this Unusual Event")
    if not event.mw or abs(event.mw) < rules[MINIMUM_INSTRUCTION]:
        return Refusal("below-minimum", "6.7", f"{event.mw} MW is too little to instruct")
    if not _is_unusual(book, rules, interval, event):
        reason = "neither the frequency deviation nor the load change is large enough"
        return Refusal("not-unusual", _SECTION, reason)
    for earlier in map(book.find, position.sources):
        if isinstance(earlier, UnusualEvent) and earlier.action is not event.action:
            reason = f"the operator has already chosen to {earlier.action} in {interval}"
            return Refusal("second-action", _SECTION, reason)
    deployed = position.up_deployed_mw - position.down_deployed_mw
    if event.action is UnusualAction.DEPLOY and deployed * event.mw <= 0:
        reason = f"more can be deployed only in the direction of the instructions for {interval}"
        return Refusal("wrong-direction", _SECTION, reason)
    return None


def _is_unusual(book: Book, rules: Rules, interval: Period, event: UnusualEvent) -> bool:
    """The Protocol's two cases are examples, so an event with no figures is the operator's word."""
    tests = []
    if event.deviation_hz is not None:
        tests.append(abs(event.deviation_hz) > rules[UNUSUAL_DEVIATION])
    if (change := event.load_change_mw) is not None:
        service = CapacityService.REGUP if change > 0 else CapacityService.REGDN
        awards = book.during(Award, interval.whole_hour)
        bought = sum(award.mw for award in awards if award.service is service)
        tests.append(abs(change) > rules[UNUSUAL_LOAD_CHANGE] * bought)
    return not tests or any(tests)
