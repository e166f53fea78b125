"""How each unit enters a study (5.5.2(9)(a))."""

from itertools import takewhile
from math import inf
from typing import NamedTuple

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, first_second, hours
from opday_events.nodal.real_time import StatusChange
from opday_events.nodal.snapshots import ADJUSTED
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.queries.nodal.snapshots import GENERATING, plans_at


class Start(NamedTuple):
    """Whether it is on line, for how many hours that has been so, and at what output."""

    on_line: bool
    held: float
    mw: float | None = None


class History:
    """The planned hours before a second of the day, corrected by what is telemetered now."""

    def __init__(self, study: Study, begins: int) -> None:
        self._study, self._begins, book = study, begins, study.book
        before = [
            hour for hour in reversed(hours(book.day)) if first_second(book.day, hour) < begins
        ]
        plans = ((hour, plans_at(book, hour, ADJUSTED)) for hour in before)
        self._past = list(takewhile(lambda pair: pair[1], plans))
        self._unplanned = len(before) - len(self._past)

    def start(self, resource: str) -> Start | None:
        """How a unit will stand, if anything is known of it."""
        start, tripped = self._expected(resource), self._study.outages.get(resource)
        if start is None or not start.on_line or tripped is None:
            return start
        plan = self._past[0][1].get(resource) if self._past else None
        is_back = plan is not None and not self._study.is_out(plan)
        return start if is_back else Start(False, (self._begins - tripped) // HOUR_SECONDS)

    def _expected(self, resource: str) -> Start | None:
        states = [self._was_on(resource, place) for place in range(len(self._past))]
        held = len(list(takewhile(lambda state: state == states[0], states)))
        # Between now and then, its plan may yet start or stop it.
        is_to_change = held < len(states) and self._begins - held * HOUR_SECONDS >= self._study.now
        if (changes := self._study.statuses.get(resource)) and not is_to_change:
            return Start(changes[-1].is_on_line, self._telemetered_hours(resource, changes))
        opening = self._opening(resource)
        if not states:
            return opening
        if held < len(states) or (opening and opening.on_line != states[0]):
            return Start(states[0], held)
        return Start(states[0], held + opening.held if opening else inf)

    def _opening(self, resource: str) -> Start | None:
        """How it entered the planned hours. Through hours with no plan, it can only stay off."""
        stated, carried = self._study.stated.get(resource), self._study.carried.get(resource)
        condition = stated or carried
        if condition is None or (carried and carried.on_line and self._unplanned):
            return None
        held = condition.held_hours + (self._unplanned if carried else 0)
        return Start(condition.on_line, held, None if condition.mw is None else float(condition.mw))

    def _was_on(self, resource: str, place: int) -> bool:
        hour, plans = self._past[place]
        cell: tuple[str, Period] = resource, hour
        if cell in self._study.committed or cell in self._study.taken_off:
            return cell not in self._study.taken_off
        return resource in plans and plans[resource].status in GENERATING

    def _telemetered_hours(self, resource: str, changes: list[StatusChange]) -> float:
        """How long since its breaker last opened or closed, as far as anyone has said."""
        *_, first = takewhile(lambda each: each.is_on_line == changes[-1].is_on_line, changes[::-1])
        since = (self._begins - first.second) // HOUR_SECONDS
        if first is not changes[0]:
            return since
        if first.held_hours is not None:
            return since + first.held_hours
        if (opening := self._opening(resource)) is None:
            return inf
        return opening.held + len(self._past) if opening.on_line == first.is_on_line else since
