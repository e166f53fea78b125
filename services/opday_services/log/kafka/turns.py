"""Makes the commands that move the same days on take turns, by leases in a topic beside the log.

A command writes a beat several times a `session`, for as long as it waits for its turn or has it.
Turns go by the offset of the first beat. Whoever is silent while a rival writes a session's worth
of beats has lost its place. That follows from the topic's order, so no two clocks have to agree,
and an outage of the broker costs nobody a turn.
"""

import threading
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import date
from uuid import uuid4

import msgspec
from msgspec.structs import replace

from opday_services.errors import LogError
from opday_services.log.kafka.fetching import Fetcher
from opday_services.log.kafka.publishing import Message, Publisher
from opday_services.log.kafka.settings import KafkaSettings
from opday_services.log.kafka.topics import prepare_beside

TURNS = "turns"
_BEATS_A_SESSION = 8
_MEMORY = 1000
"""A newcomer reads back so many beats, so a command that misses as many has lost its place too."""


class _Beat(msgspec.Struct, frozen=True):
    holder: str
    first: date
    last: date
    ticket: int = -1
    """The offset of its holder's first beat, which that one cannot know."""
    is_over: bool = False

    def rivals(self, other: "_Beat") -> bool:
        return self.holder != other.holder and self.first <= other.last and other.first <= self.last


class _Line:
    """Who has a place, as of some offset."""

    def __init__(self) -> None:
        self.places: dict[str, _Beat] = {}
        self.heard_at: dict[str, int] = {}
        self.gone: set[str] = set()
        self._missed: dict[str, Counter[str]] = {}
        """For each holder, how many beats each rival has written since its own last."""

    def hear(self, offset: int, beat: _Beat) -> None:
        holder = beat.holder
        if beat.is_over or offset > self.heard_at.get(holder, offset) + _MEMORY:
            self._drop(holder)
        if holder in self.gone:
            return
        self.places[holder] = replace(beat, ticket=offset) if beat.ticket < 0 else beat
        self.heard_at[holder], self._missed[holder] = offset, Counter()
        for rival in [each.holder for each in self.places.values() if each.rivals(beat)]:
            self._missed[rival][holder] += 1
            if self._missed[rival][holder] > _BEATS_A_SESSION:
                self._drop(rival)

    def ahead_of(self, own: _Beat) -> list[str]:
        rivals = (each for each in self.places.values() if each.rivals(own))
        return [each.holder for each in rivals if each.ticket < own.ticket]

    def _drop(self, holder: str) -> None:
        self.places.pop(holder, None)
        self.gone.add(holder)


class Lease:
    """One command's place in the line for some days."""

    def __init__(self, turns: "Turns", first: date, last: date) -> None:
        self._turns, self._own = turns, _Beat(uuid4().hex, first, last)
        self._lock, self._line = threading.Lock(), _Line()
        self._position = max(0, turns.end() - _MEMORY)
        self._safe_until = 0.0
        span = f"{first} to {last}" if first < last else f"{first}"
        self._days = "the log" if first == date.min else span

    def wait(self, waiting: Callable[[str], None]) -> None:
        """Return once nobody is ahead. `waiting` is told once one that is has shown life."""
        is_told = False
        while True:
            if not self._renew():  # this process was frozen while it waited
                self._own = replace(self._own, holder=uuid4().hex, ticket=-1)
                continue
            if not (ahead := self._line.ahead_of(self._own)):
                return
            if not is_told and any(self._line.heard_at[each] > self._own.ticket for each in ahead):
                waiting(f"Another command is writing to {self._days}; waiting for it to finish")
                is_told = True
            time.sleep(self._turns.pause)

    def keep(self, ended: threading.Event) -> None:
        """Renew it until told not to."""
        while not ended.wait(self._turns.pause):
            with suppress(LogError):  # the command meets the same outage, and says so
                if not self._renew():
                    return

    def require(self) -> None:
        """Refuse to go on if another command may have the turn by now."""
        if time.monotonic() > self._safe_until and not self._renew():
            raise LogError(
                f"this command was silent for so long that it lost its turn at {self._days};"
                " run it again"
            )

    def end(self) -> None:
        """Let the next one go at once."""
        with suppress(LogError):  # then it goes after a session
            self._turns.write(replace(self._own, is_over=True))

    def _renew(self) -> bool:
        """Write a beat, and say whether it came in time."""
        with self._lock:
            began, holder, line = time.monotonic(), self._own.holder, self._line
            before = line.heard_at.get(holder)
            self._turns.write(self._own)
            while line.heard_at.get(holder) == before and holder not in line.gone:
                beats, self._position = self._turns.read(self._position)
                for offset, beat in beats:
                    line.hear(offset, beat)
            if holder in line.gone:
                return False
            self._own = line.places[holder]
            self._safe_until = began + self._turns.pause * _BEATS_A_SESSION / 2
            return True


class Turns:
    """The topic. It is in no digest, and is made by the first command that needs it."""

    def __init__(self, settings: KafkaSettings, fetcher: Fetcher, publisher: Publisher) -> None:
        self._settings, self._fetcher, self._publisher = settings, fetcher, publisher
        self._place, self._is_made = (settings.name(TURNS), 0), False
        self.pause = settings.options.session / _BEATS_A_SESSION

    @contextmanager
    def take(self, days: Collection[date], waiting: Callable[[str], None]) -> Iterator[Lease]:
        """Wait for a turn at the days from the first of some to the last, or at all days."""
        if not self._is_made:
            prepare_beside(self._settings, TURNS)
            self._fetcher.find_leaders()
            self._is_made = True
        lease = Lease(self, min(days, default=date.min), max(days, default=date.max))
        ended, beside = threading.Event(), ThreadPoolExecutor(1, "opday-lease")
        try:
            lease.wait(waiting)
            beside.submit(lease.keep, ended)
            yield lease
        finally:
            ended.set()
            beside.shutdown()
            lease.end()

    def end(self) -> int:
        """The offset of the next beat."""
        return self._fetcher.fetch({self._place: 0}, 1)[self._place].end

    def write(self, beat: _Beat) -> None:
        """Return once a beat is in the topic."""
        self._publisher.publish([Message(*self._place, None, msgspec.json.encode(beat), [])])

    def read(self, start: int) -> tuple[list[tuple[int, _Beat]], int]:
        """Some beats, of which one has been written, and the offset from which to read on."""
        records, beats = self._fetcher.fetch_seen(self._place, start, start + 1).unpack(), []
        for offset, value in zip(records.offsets, records.values, strict=True):
            with suppress(ValueError, msgspec.DecodeError):  # a stray holds nobody up
                beats.append((offset, msgspec.json.decode(value, type=_Beat)))
        return beats, records.position
