"""Keeps a processor's failure within its day."""

import traceback
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from msgspec.structs import replace

from opday_events import encode
from opday_events.failures import Annulment, Failure
from opday_events.records import Batch, Lane, Record
from opday_events.stamping import derive_id
from opday_events.topics import Stage
from opday_projections.engine.fold.day import DayFold, Step
from opday_projections.engine.fold.reading import LaneReader
from opday_services.deciding.backlog import Backlog
from opday_services.log.protocol import Log
from opday_services.release import RELEASE


class ProcessorError(Exception):
    """The rules raised, and would again from the same events. No error of the log is one."""


def steps_of(fold: DayFold, batch: Batch) -> Iterator[Step]:
    """The steps that some events complete. After a `ProcessorError` the fold is of no use."""
    try:
        yield from fold.steps(batch)
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        cause = f"{error!r:.300} at {Path(place.filename).name}:{place.lineno}"
        raise ProcessorError(cause) from error


def set_aside(log: Log, fold: DayFold, error: ProcessorError, annulments: int) -> Failure | None:
    """Record a failure at the first cutoff that a fold owes. With none owed, that has to wait."""
    day, stage = fold.processor.book.day, fold.processor.stage
    lane = next(each for each in fold.outputs if each.topic is stage.audit_topic)
    backlog = Backlog(log, day, [lane])
    backlog.catch_up()
    if not (owed := backlog.owed(lane)):
        return None
    failure = Failure(
        version=Failure.current_version,
        day=day,
        at=owed[0].at,
        stage=stage,
        cutoff=owed[0].name,
        cause=str(error),
        code=RELEASE,
        annulments=annulments,
    )
    failure = replace(failure, id=derive_id(failure))
    log.append([Record(day, lane, failure.key, encode(failure))])
    return failure


def annulments_for(log: Log, day: date, stage: Stage) -> int:
    """How many annulments a processor has been given on a day."""
    reader, tag = LaneReader(day, Annulment.topic), f'"{Annulment.type_name()}"'.encode()
    batches = log.read(day, [Lane(Annulment.topic, 0)])
    readings = reader.read_all(each for batch in batches for each in batch.values if tag in each)
    return sum(isinstance(e.event, Annulment) and e.event.stage is stage for e in readings)


def is_answered(log: Log, failure: Failure) -> bool:
    """Whether an annulment has come since a failure, so that its processor is to try again."""
    return annulments_for(log, failure.day, failure.stage) > failure.annulments
