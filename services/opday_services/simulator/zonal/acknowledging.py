"""The QSEs acknowledge their instructions, most of them promptly."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.cutoffs import Cutoff
from opday_events.instructions import Answer, Instruction, InstructionResponse
from opday_events.market_time import INTERVAL_SECONDS, first_second, intervals
from opday_services.simulator.scene import Actor, Scene

_MEAN_DELAY_SECONDS = 40
_LONGEST_DELAY_SECONDS = 170
_OVERLOOKED = 0.02
_LONGEST_NOTICE = 9
"""In intervals."""


def _passed(_: Scene) -> list[Cutoff]:
    """Holds the cutoff before this one, whose instructions are in the book by now."""
    return []


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    passed = scene.shared(_passed)
    if passed:
        yield from _acknowledge(scene, passed.pop())
    passed.append(cutoff)


def _acknowledge(scene: Scene, cutoff: Cutoff) -> Iterator[InstructionResponse]:
    """One answer from each QSE for each service in which a cutoff told it something."""
    sent, name = max(0, scene.second(cutoff)), cutoff.name
    place = sent // INTERVAL_SECONDS
    ends = {
        (told.qse, told.service): first_second(scene.day, interval) + INTERVAL_SECONDS
        for interval in intervals(scene.day)[place : place + _LONGEST_NOTICE]
        for subject in scene.book.during(Instruction, interval)
        for told in scene.book.history(Instruction, *subject.identity)
        if told.cutoff == name
    }
    random = scene.random("acknowledging", name)
    for (qse, service), end in sorted(ends.items()):
        delay = min(_LONGEST_DELAY_SECONDS, 2 + int(random.expovariate(1 / _MEAN_DELAY_SECONDS)))
        if random.random() >= _OVERLOOKED and sent + delay < end:
            yield InstructionResponse(
                day=scene.day,
                second=sent + delay,
                qse=qse,
                service=service,
                answer=Answer.ACKNOWLEDGED,
            )


ACKNOWLEDGING = Actor(_act, turn=10)
