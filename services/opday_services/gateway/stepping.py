"""Moves a day on at the operator's word, where no clock does."""

from datetime import date

from opday_events import cutoffs
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Rulebook
from opday_services.deciding.choice import workers_for
from opday_services.deciding.protocol import SetAsideError
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.timetable import regular_cutoffs
from opday_services.errors import LogError, OpdayError
from opday_services.gateway.problems import RefusedError, invalid
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.protocol import Log
from opday_services.timeline.remit import is_on_the_clock


def step(log: Log, day: date, to: str, asked: RuleChoice, usual: RuleChoice) -> None:
    """Go through the cutoffs that the facts call for, up to one by name or to a settlement run.

    It starts from the log alone each time, since a command may have moved the day in between.
    """
    try:
        workers = workers_for(log)
    except OpdayError as error:
        raise LogError(str(error)) from None
    if is_on_the_clock(log, day):
        raise RefusedError(409, "live", f"{day} follows the wall clock until it closes")
    try:
        _step(OperatingDay(log, workers, day), to, asked, usual)
    except SetAsideError as error:
        failure = error.failures[0]  # its cause may quote a bid
        said = f"{day} is set aside: {failure.stage} failed at {failure.cutoff}"
        raise RefusedError(409, "set-aside", said) from error


def _step(operating: OperatingDay, to: str, asked: RuleChoice, usual: RuleChoice) -> None:
    day = operating.day
    target = None if to == Kind.SETTLEMENT else _named(operating, to)
    recorded = operating.book.get(Rulebook)
    operating.publish([(asked if recorded else asked.over(usual)).for_day(day, recorded)])
    if target is None:
        operating.settle()
        return
    for earlier in operating.agenda():
        if earlier.order < target.order:
            operating.step(earlier)
    operating.step(target)


def _named(operating: OperatingDay, name: str) -> Cutoff:
    written = operating.view.cutoffs
    if name in written:
        return written[name]
    if Kind.CLOSE in written:
        raise RefusedError(409, "closed", f"{operating.day} has closed; it can only be settled")
    for cutoff in (*operating.agenda(), *regular_cutoffs(operating.day)):
        if cutoff.name == name:
            return cutoff
    example = cutoffs.market(operating.day, cutoffs.DAY_AHEAD).name
    raise invalid(f"the day has no such cutoff; try open, {example}, dispatch/HE17.1 or settlement")
