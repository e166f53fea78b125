"""One run of the Day-Ahead or the Hourly RUC. It publishes one solution, and nothing else.

Deployment derives the instructions from that solution as it reads it back from the log, so a
worker that found another optimum, and was not the first to record one, instructs nobody.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.solution import Finding, RucSolution
from opday_projections.engine.book import Book
from opday_projections.engine.linear.program import InfeasibleError
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.procurement.nodal.commitment.checking import faults
from opday_projections.procurement.nodal.commitment.fleet import Fleet
from opday_projections.procurement.nodal.commitment.pricing import Pricing
from opday_projections.procurement.nodal.commitment.problem import Problem, Schedule
from opday_projections.procurement.nodal.commitment.program import Effort
from opday_projections.procurement.nodal.commitment.remedies import (
    is_sufficient,
    loaded_evenly,
    relaxed,
    resolve,
)
from opday_projections.procurement.nodal.commitment.review import Review
from opday_projections.procurement.nodal.commitment.study import Study
from opday_projections.procurement.nodal.commitment.system import problem_of
from opday_projections.rulebook.nodal.commitment import GAP, NODES

_UNSOLVED = "figures of a size that the solver can work with, without which it adds no unit"


def _run(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    study = Study(book, rules, cutoff)
    if not study.hours:
        return
    unforecast = [hour.period for hour in study.hours if hour.plans and not hour.forecasts]
    solution = RucSolution(
        process=study.process,
        finding=Finding.UNCHANGED,
        hours=study.periods,
        inputs=study.inputs,
        missing=tuple(f"the load forecast for {hour}" for hour in unforecast),
    )
    if study.is_unchanged():
        yield solution
    elif _needs_nothing(study):
        yield replace(solution, finding=Finding.SUFFICIENT)
    else:
        yield _solved(study, solution)


def _needs_nothing(study: Study) -> bool:
    for hour in study.hours:
        if any((name, hour.period) not in study.committed for name in hour.calls):
            return False
    fleet = Fleet(study, None)
    return not (fleet.asking or study.owed) and is_sufficient(problem_of(study, fleet))


def _solved(study: Study, solution: RucSolution) -> RucSolution:
    pricing = Pricing(study.book, study.rules)
    fleet = Fleet(study, pricing)
    problem = problem_of(study, fleet)
    schedule = _recorded(study, fleet, problem)
    missing = (*solution.missing, *sorted(pricing.missing))
    solution = replace(solution, finding=Finding.SOLVED, missing=missing)
    if schedule is None:
        effort = Effort(float(study.rules[GAP]), int(study.rules[NODES]))
        try:
            schedule = resolve(problem, fleet.remedies, effort)
        except InfeasibleError:
            # The operator's calls still hold. With no schedule recorded, an audit tries again.
            planned = Review(study, fleet, problem, loaded_evenly(problem)).completed(solution)
            return replace(planned, schedule_kw=None, missing=(*missing, _UNSOLVED))
    return Review(study, fleet, problem, schedule).completed(solution)


def _recorded(study: Study, fleet: Fleet, problem: Problem) -> Schedule | None:
    """The schedule that the log holds, if it is feasible.

    Only the schedule is taken. Its cost and its instructions are worked out again, so the audit
    sees a difference if the record has others.
    """
    recorded = study.book.solutions.get(study.cutoff.name)
    if not isinstance(recorded, RucSolution) or recorded.schedule_kw is None:
        return None
    if problem.limits:
        up, down, ordinary, qualifying = fleet.remedies
        problem = relaxed(problem, up, down, {*ordinary, *qualifying})
    return None if any(faults(problem, recorded.schedule_kw)) else recorded.schedule_kw


COMMITMENT = Duty(_run, at=(Kind.COMMITMENT,))
