"""A log and a shelf that promise no more than `Log` and `Shelf` do."""

from collections import defaultdict

from opday_events.records import Batch
from opday_projections.engine.fold.reading import is_cutoff
from opday_services.log.endings import marked_cutoff
from tests.faults.simulation.chance import CrashError, Fault


class MemoryLog:
    """A position counts a lane's records of all days together, as an offset does."""

    def __init__(self, partitions):
        self.partitions = partitions
        self.lanes = defaultdict(list)
        self._days = set()

    def append(self, records):
        for record in records:
            self.lanes[record.lane].append(record)
            self._days.add(record.day)

    def read(self, day, lanes, start=None):
        for lane in lanes:
            first, records = start.get(lane, 0) if start else 0, self.lanes[lane]
            if own := [at for at in range(first, len(records)) if records[at].day == day]:
                yield Batch(lane, [records[at].value for at in own], own[-1] + 1)

    def days(self):
        return sorted(self._days)

    def ending(self, day, lane):
        own = (record.value for record in reversed(self.lanes[lane]) if record.day == day)
        return marked_cutoff(next(own, b""))


class Connection:
    """One process's way to the log. An append is not atomic, and others act while it goes on."""

    def __init__(self, world):
        self._world, self._chance, log = world, world.chance, world.log
        self.partitions, self.read, self.days = log.partitions, log.read, log.days
        self.ending = log.ending

    def append(self, records):
        if not (records := self._in_order_of_arrival(list(records))):
            return
        split = self._chance.randrange(len(records))
        self._world.log.append(records[:split])
        try:
            self._interrupt(records[:split], records[split:])
        except CrashError:
            if self._chance.strikes(Fault.LATE_WRITE):
                self._world.in_flight.append(records[split:])
            raise
        self._world.log.append(records[split:])
        if self._chance.strikes(Fault.REPEATED_WRITE):
            self._world.in_flight.append(records)

    def _interrupt(self, written, unwritten):
        raise NotImplementedError

    def _in_order_of_arrival(self, records):
        lanes = list(dict.fromkeys(record.lane for record in records))
        if len(lanes) > 1 and self._chance.strikes(Fault.REORDER):
            self._chance.shuffle(lanes)
            records.sort(key=lambda record: lanes.index(record.lane))
        return records


class TimelineConnection(Connection):
    def _interrupt(self, written, unwritten):
        self._world.go_on(self._chance.randrange(3))
        in_cutoff = is_cutoff(unwritten[0].value)
        self._chance.may_crash(Fault.HALF_WRITTEN_CUTOFF if in_cutoff else Fault.HALF_WRITTEN_FACTS)


class WorkerConnection(Connection):
    def __init__(self, world, worker):
        super().__init__(world)
        self.worker = worker

    def append(self, records):
        self._chance.may_crash(Fault.CRASH_BEFORE_OUTPUT)
        super().append(records)
        self._chance.may_crash(Fault.CRASH_AFTER_OUTPUT)

    def _interrupt(self, written, unwritten):
        if not self.worker.is_stale and self._chance.strikes(Fault.STALE_WORKER):
            self._world.replace(self.worker)
            self._world.go_on(self._chance.randrange(8))
        elif self._chance.random() < 0.2:
            self._world.go_on(2)
        if written:
            self._chance.may_crash(Fault.CRASH_IN_OUTPUT)


class FaultyShelf:
    """Shared by all of one processor's workers, the stale ones too."""

    def __init__(self, chance):
        self._chance, self._history = chance, defaultdict(list)

    def get(self, day):
        chance, history = self._chance, self._history[day]
        if not history or chance.strikes(Fault.LOST_SNAPSHOT):
            return None
        if chance.strikes(Fault.DAMAGED_SNAPSHOT):
            data, place = history[-1], chance.randrange(len(history[-1]))
            flipped = data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]
            return chance.choice((flipped, data[:place]))
        if len(history) > 1 and chance.strikes(Fault.OLD_SNAPSHOT):
            return chance.choice(history[:-1])
        return history[-1]

    def put(self, day, snapshot):
        self._chance.may_crash(Fault.CRASH_BEFORE_SNAPSHOT)
        self._history[day].append(snapshot)
        self._chance.may_crash(Fault.CRASH_AFTER_SNAPSHOT)

    def drop(self, day):
        self._history[day] = self._history[day][: self._chance.randrange(2)]  # it may not arrive
