"""The rest of every instruction's life: acknowledged or declined, and expired (6.5.10(6))."""

from collections.abc import Iterable, Iterator
from functools import cache, partial

from opday_events import Decision, Period
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import (
    Answer,
    Change,
    DeclinedInstruction,
    InstructedService,
    Instruction,
    InstructionResponse,
    InstructionStatus,
    Status,
)
from opday_events.market_time import INTERVAL_SECONDS, first_second, intervals
from opday_events.topics import Stage
from opday_projections.deployment.issuing import OPERATING, present, recalled, second_of
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.processor import Duty, Refusal, rejection
from opday_projections.engine.rules import Rules

SHARED_REQUESTS = Erratum(
    "shared-requests",
    "6.5.10(6)",
    "One request cutoff answers every decline that is due, and rejects one that repeats another",
    resettles=False,
)
_BINDING = (
    InstructedService.BES,
    InstructedService.BUL,
    InstructedService.RRS,
    InstructedService.NSRS,
)
"""A QSE offered these itself, so declining one does not release it (6.6.4)."""
_POSTED = (InstructedService.OOMC, InstructedService.OOME)
_DECLINED_ALREADY = Refusal("declined-already", "6.7", "its instructions had been declined before")
_Held = dict[tuple[str, InstructedService], list[Instruction]]


def declined_causes(book: Book) -> set[str]:
    """The ids of the calls and awards behind the instructions that QSEs have declined."""
    declined = (
        book.find(status.instruction)
        for interval in book.periods(InstructionStatus)
        for status in book.during(InstructionStatus, interval)
        if status.status is Status.DECLINED
    )
    return {cause for told in declined if isinstance(told, Instruction) for cause in told.sources}


def _follow(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    now = present(book)
    if cutoff.kind is Kind.REQUEST and rules.has(SHARED_REQUESTS):
        yield from _answer_declines(book, now)
    for interval in _lately(book, cutoff, now):
        responses = book.during(InstructionResponse, interval)
        held = _held(book, interval) if responses else {}
        for response in responses:
            if response.second <= now:
                yield from _answer(book, response, held, now)
    for interval in book.periods(Instruction):
        if (end := first_second(book.day, interval) + INTERVAL_SECONDS) <= now:
            yield from _expire(book, interval, end)


def _answer_declines(book: Book, now: int) -> Iterator[Decision]:
    """All that are due, of whatever interval. Each is left either cited or rejected."""
    cited = {source for status in book.all(InstructionStatus) for source in status.sources}
    held = cache(partial(_held, book))
    for response in book.all(InstructionResponse):
        is_due = response.answer is Answer.DECLINED and response.second <= now
        if is_due and response.id not in cited:
            answers = _answer(book, response, held(response.period), now)
            yield next(answers, None) or rejection(Stage.DEPLOYMENT, response, _DECLINED_ALREADY)
            yield from answers


def _lately(book: Book, cutoff: Cutoff, now: int) -> Iterable[Period]:
    """The intervals in which to look for answers. The close finds any that came very late."""
    if cutoff.kind is Kind.CLOSE:
        return book.periods(InstructionResponse)
    seconds = second_of(cutoff), now - INTERVAL_SECONDS, now
    places = {second // INTERVAL_SECONDS for second in seconds}
    return [each for place, each in enumerate(intervals(book.day)) if place in places]


def _held(book: Book, interval: Period) -> _Held:
    """The instructions for an interval and those after it, by QSE and service."""
    place = first_second(book.day, interval) // INTERVAL_SECONDS
    held: _Held = {}
    for each in intervals(book.day)[place:]:
        for instruction in book.during(Instruction, each):
            held.setdefault((instruction.qse, instruction.service), []).append(instruction)
    return held


def _answer(book: Book, response: InstructionResponse, held: _Held, now: int) -> Iterator[Decision]:
    subjects = held.get((response.qse, response.service), ())
    answered = [each for each in map(partial(_as_sent, book, response), subjects) if each]
    if not answered:
        reason = f"{response.qse} held no such {response.service} instruction at that time"
        yield rejection(Stage.DEPLOYMENT, response, Refusal("no-instruction", "6.7", reason))
    status = Status(response.answer)
    for told in answered:
        if not book.get(InstructionStatus, told.period, told.qse, told.id, status):
            yield _status(told, status, response.second, response.id)
            if status is Status.DECLINED:
                yield from _decline(book, response, told, now)


def _as_sent(book: Book, response: InstructionResponse, subject: Instruction) -> Instruction | None:
    """The version of an instruction that a response is about, if it is about this one."""
    if response.zone not in ("", subject.zone) or response.resource not in ("", subject.resource):
        return None
    versions = book.history(Instruction, *subject.identity)
    sent = [each for each in versions if each.at <= response.at and response.id not in each.sources]
    if response.answer is Answer.DECLINED and sent and sent[-1].change is Change.RECALLED:
        return None
    return sent[-1] if sent else None


def _decline(
    book: Book, response: InstructionResponse, told: Instruction, now: int
) -> Iterator[Decision]:
    start, standing = first_second(book.day, told.period), book.get(Instruction, *told.identity)
    running = standing and standing.change is not Change.RECALLED
    if running and told.service not in _BINDING and now < start + INTERVAL_SECONDS:
        yield recalled(told, max(now, start), "declined by the QSE", (response.id,))
    notice = DeclinedInstruction(
        second=response.second,
        service=told.service,
        qse=told.qse,
        resource=told.resource,
        reason=response.reason,
        sources=(response.id,),
    )
    if told.service in _POSTED and not book.get(DeclinedInstruction, *notice.identity):
        yield notice


def _expire(book: Book, interval: Period, end: int) -> Iterator[InstructionStatus]:
    if not any(each.status is Status.EXPIRED for each in book.during(InstructionStatus, interval)):
        for instruction in book.during(Instruction, interval):
            if instruction.change is not Change.RECALLED:
                yield _status(instruction, Status.EXPIRED, end)


def _status(told: Instruction, status: Status, second: int, *sources: str) -> InstructionStatus:
    return InstructionStatus(
        period=told.period,
        qse=told.qse,
        instruction=told.id,
        status=status,
        second=second,
        sources=sources,
    )


RESPONSES = Duty(_follow, at=(*OPERATING, Kind.CLOSE), turn=90)
