"""A live market on a simulated clock: the real gateway, timeline and processors, on one log."""

from contextlib import closing, contextmanager
from datetime import timedelta
from itertools import count

import msgspec
from litestar import Router
from litestar.testing import TestClient

from opday_events import Topic, decode
from opday_events.cutoffs import opening
from opday_events.records import Lane, route
from opday_events.stamping import stamp_fact
from opday_services.gateway.app import create_app
from opday_services.log.sqlite import SqliteLog
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline
from tests.support.gateway import Api, gateway_of

NOTICE = timedelta(seconds=30)
CUTOFF_TAKES = timedelta(milliseconds=150)
"""About what one took on a loaded cluster. So a crowd of cutoffs holds up those behind it."""
_CONTROL = Lane(Topic.CONTROL, 0)


class Clock(WallClock):
    def __init__(self, time):
        self.time = time

    def now(self):
        return self.time


class LiveMarket:
    """`written` has the time at which each of the day's cutoffs went into the log."""

    def __init__(self, api, day, rules):
        self.api, self.log, self.clock = api, api.gateway.log, api.gateway.clock
        self.day, self.written, self._position, self._keys = day, {}, 0, count()
        self._programme = Programme(day, 1, rules, NOTICE)
        self.restart()

    def restart(self):
        """Replace the timeline and its processors with ones that know only the log."""
        self._timeline = Timeline(self.log, self.clock, self._programme)

    def until(self, moment):
        """Let the timeline do all that falls due."""
        while True:
            while self.clock.time <= moment and self._timeline.step():
                self._note_cutoffs()
            if self.clock.time >= moment:
                return
            wait = min(self._timeline._seconds_left(), (moment - self.clock.time).total_seconds())
            self.clock.time += timedelta(seconds=wait)

    def send(self, who, facts):
        """The gateway's outcome for each fact, which may be given as its JSON fields."""
        outcomes = []
        for first in range(0, len(facts), 1000):
            entries = [
                {"fact": fields_of(fact), "key": f"key-{next(self._keys)}"}
                for fact in facts[first : first + 1000]
            ]
            body, headers = msgspec.json.encode({"facts": entries}), self.api.headers(who)
            reply = self.api.client.post("/api/facts/batch", content=body, headers=headers)
            assert reply.status_code in (200, 413), reply.text
            outcomes += reply.json().get("outcomes", ())
        return outcomes

    def write(self, facts):
        """As a QSE with a Kafka producer of its own would, past the gateway."""
        stamped = map(stamp_fact, facts)
        self.log.append(record for fact in stamped for record in route(fact, self.log.partitions))

    def _note_cutoffs(self):
        for batch in self.log.read(self.day, [_CONTROL], {_CONTROL: self._position}):
            self._position = batch.position
            for cutoff in map(decode, batch.values):
                self.written[cutoff.name] = cutoff, self.clock.time
                self.clock.time += CUTOFF_TAKES


def fields_of(fact):
    if isinstance(fact, dict):
        return fact
    fields = msgspec.to_builtins(fact)
    return {name: fields[name] for name in fields if name not in ("received", "at")}


@contextmanager
def live_market(day, rules, folder):
    """It starts an hour before the day opens, as under `opday serve --live`."""
    clock = Clock(opening(day).at - timedelta(hours=1))
    with closing(SqliteLog()) as log:
        gateway = gateway_of(log, folder, rules=rules, clock=clock)
        gateway.window.is_always_live = True
        no_console = Router("/console", route_handlers=[])
        with closing(gateway), TestClient(create_app(gateway, no_console)) as client:
            yield LiveMarket(Api(gateway, client), day, rules)
