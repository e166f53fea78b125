"""Answers to calls for reactive power, and the time that voltage regulators are on (6.10.9)."""

from collections.abc import Iterator

import numpy as np

from opday_events.calls import ResourceCall
from opday_events.instructions import Answer, InstructedService, Instruction, InstructionResponse
from opday_events.resources import ResourceKind
from opday_events.scores import Score
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.telemetry.series import STEP, Series
from opday_projections.performance.zonal.minutes import MINUTE, count
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.gaps import TELEMETRY, worded
from opday_projections.rulebook.zonal import performance

_REGULATING = (ResourceKind.GENERATOR, ResourceKind.CONDENSER)
REACTIVE_RESPONSE = Measure(
    "reactive-response",
    "6.10.9",
    "The seconds until a call for reactive power was acknowledged",
    Span.MONTH,
    performance.OCCASIONS_MARK,
)
REGULATOR_TIME = Measure(
    "voltage-regulator",
    "6.10.9",
    "The percentage of its time on line for which a unit's regulator was on and automatic",
    Span.MONTH,
    performance.REGULATOR_MARK,
)


def response_scores(watch: Watch) -> Iterator[Score]:
    """One for each call, however many intervals it lasts. A call that is never answered fails."""
    first_for_call: dict[str, Instruction] = {}
    for span in watch.spans(InstructedService.VSS):
        first_for_call.setdefault(span.instruction.sources[0], span.instruction)
    for call_id, told in first_for_call.items():
        call = watch.book.find(call_id)
        issued = call.second if isinstance(call, ResourceCall) else told.second
        answers = [each for each in watch.own(InstructionResponse) if _answers(each, told, issued)]
        delay = answers[0].second - issued if answers else None
        passed = delay is not None and delay < watch.rules[performance.ACKNOWLEDGEMENT_TIME]
        yield REACTIVE_RESPONSE.on_occasion(
            watch.qse, issued, delay, passed, resource=told.resource, sources=(told, *answers[:1])
        )


def _answers(response: InstructionResponse, told: Instruction, issued: int) -> bool:
    return (
        (response.service, response.answer) == (told.service, Answer.ACKNOWLEDGED)
        and response.second >= issued
        and response.resource in ("", told.resource)
        and response.zone in ("", told.zone)
    )


def regulator_seconds(on_line: Series, regulator: Series) -> tuple[int, int]:
    """The seconds on line in which the regulator's state is known, and those in which it was on."""
    providing = on_line.values > 0
    known, regulating = providing & regulator.valid, providing & (regulator.values > 0)
    return STEP * count(known), STEP * count(regulating)


def regulator_scores(watch: Watch) -> Iterator[Score]:
    """One for each unit that was on line. A QSE that reports on no regulator has a single gap."""
    portfolio, kinds = watch.portfolio, watch.orders.kinds
    units = [name for name in portfolio.resources if kinds.get(name, _REGULATING[0]) in _REGULATING]
    if units and not portfolio.readings.sends("regulator"):
        what = f"the status of the voltage regulators of {watch.qse}"
        missing = worded(watch.rules, what, [TELEMETRY])
        yield REGULATOR_TIME.over_periods(watch.rules, watch.qse, 0, 0, missing=missing)
        return
    for name in units:
        on_line, regulator = watch.on_line(name), portfolio.reading("regulator", name)
        counted, met = regulator_seconds(on_line, regulator)
        unknown = ((on_line.values > 0) & ~regulator.valid).reshape(-1, MINUTE // STEP)
        minutes = np.asarray(unknown.all(axis=1))
        missing = watch.gap(f"the regulator status of {name}", minutes, TELEMETRY)
        if counted or missing:
            yield REGULATOR_TIME.over_periods(
                watch.rules, watch.qse, counted, met, resource=name, missing=missing
            )
