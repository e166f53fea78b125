"""The real workers' cores, taking turns in one thread in an order that the seed decides."""

from opday_events import Topic
from opday_events.records import Lane, lanes
from opday_events.topics import AUDIT_TOPICS, Stage
from opday_projections.processors import PROCESSORS
from opday_services.deciding.backlog import Backlog
from opday_services.workers.assignor import allot
from opday_services.workers.core import Arrival, Delivery, WorkerCore
from tests.faults.simulation.chance import Chance, CrashError, Fault
from tests.faults.simulation.storage import FaultyShelf, MemoryLog, WorkerConnection

PARTITIONS = (1, 2, 3, 6)
_PATIENCE = 500
"""Looks at the log. A cutoff takes about ten."""


class StallError(AssertionError):
    """The market has stopped, with no error."""


class Worker:
    """A process that holds some lanes. A stale one has lost them, and does not know it."""

    def __init__(self, world, stage, held):
        self.stage, self.held, self.shelf = stage, held, world.shelves[stage]
        self.is_stale = self.is_busy = False
        self._log, self._chance = world.log, world.chance
        self._core = WorkerCore(WorkerConnection(world, self), stage, self.shelf)
        self._is_assigned = False

    def assign(self, held):
        self.held, self._is_assigned = held, False

    def take_turn(self):
        if not self._is_assigned:
            self._is_assigned = True
            self._core.assume({lane: len(self._log.lanes[lane]) for lane in self.held})
        self._core.deliver(list(self._deliveries()))
        if self._chance.random() < 0.3:
            self._core.save()

    def _deliveries(self):
        chance = self._chance
        behind = [each for each in self._core.heard.items() if each[1] < self._end(each[0])]
        for lane, start in chance.sample(behind, len(behind)):
            if chance.strikes(Fault.DELAY):
                continue
            stop = chance.choice((self._end(lane), chance.randint(start + 1, self._end(lane))))
            if start and chance.strikes(Fault.REPEATED_DELIVERY):
                start = chance.randrange(start)
            elif stop > start + 1 and chance.strikes(Fault.SKIPPED_DELIVERY):
                start = chance.randrange(start + 1, stop)
            records = enumerate(self._log.lanes[lane][start:stop], start)
            yield Delivery(lane, [Arrival(at, each.day, each.value) for at, each in records])

    def _end(self, lane):
        return len(self._log.lanes[lane])


class World:
    """A log and its workers. To the timeline, it is the `Workers` of a cluster."""

    def __init__(self, seed):
        self.chance = Chance(seed)
        self.log = MemoryLog(self.chance.choice(PARTITIONS))
        self.shelves = {stage: FaultyShelf(self.chance) for stage in Stage}
        self.in_flight = []
        """Writes that nobody waits for any more, and that will land all the same."""
        self._haste = self.chance.choice((0.3, 0.1, 0.01))
        self._workers = []
        for stage in Stage:
            self._deal(stage)

    def finish(self, day):
        backlog = Backlog(self.log, day, lanes(AUDIT_TOPICS, self.log.partitions))
        for _ in range(_PATIENCE):
            backlog.catch_up()
            if not backlog.awaited:
                return
            self.go_on(3)
        raise StallError(f"{backlog.awaited[0].topic.owner} never completes its cutoffs")

    def forget(self, day):
        pass

    def go_on(self, turns):
        """Let some of the workers that are not in the middle of a write have a turn."""
        for _ in range(turns):
            if self.in_flight and self.chance.random() < self._haste:
                self.log.append(self.in_flight.pop(self.chance.randrange(len(self.in_flight))))
            if free := [worker for worker in self._workers if not worker.is_busy]:
                self._turn(self.chance.choice(free))

    def wind_down(self):
        """Let whatever is still under way do its worst."""
        self.go_on(2 * len(self._workers))
        while self.in_flight:
            self.log.append(self.in_flight.pop())

    def replace(self, worker):
        if not worker.is_stale:
            worker.is_stale = True
            self._workers.append(Worker(self, worker.stage, worker.held))

    def _turn(self, worker):
        worker.is_busy = True
        try:
            worker.take_turn()
        except CrashError:
            self.replace(worker)
            self._workers.remove(worker)
            return
        worker.is_busy = False
        if worker.is_stale and self.chance.random() < 0.1:
            self._workers.remove(worker)
        elif self.chance.strikes(Fault.REBALANCE):
            self._deal(worker.stage)

    def _deal(self, stage):
        """Give a processor's lanes to one member or two, by the real assignor."""
        topics = (Topic.CONTROL, *PROCESSORS[stage].reads)
        offered = {f"log.{each}": list(each.partitions(self.log.partitions)) for each in topics}
        members = [each for each in self._workers if each.stage is stage and not each.is_stale]
        for dealt in filter(None, allot(["1", "2"][: self.chance.randint(1, 2)], offered).values()):
            held = [Lane(topic, number) for topic in topics for number in dealt[f"log.{topic}"]]
            if members:
                members.pop().assign(held)
            else:
                self._workers.append(Worker(self, stage, held))
        for left_out in members:
            left_out.is_stale = True
