"""Which quick-start runs, and which of their hours, were operated per 3.8.3."""

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, hours, interval_at
from opday_events.nodal.commitments import Purpose, RucCommitment
from opday_events.nodal.quick_start import QuickStartRun
from opday_events.nodal.snapshots import ADJUSTED, process_for
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import denies_standby, is_self_committed, plans_at

QUICK_STARTS_BORNE_OUT = Erratum(
    "quick-starts-borne-out",
    "3.8.3(7)",
    "A quick start is not paid for hours that its QSE had committed, or a start that it never made",
    resettles=True,
)


def deployed_runs(book: Book, rules: Rules) -> list[QuickStartRun]:
    """Those that began in an hour for which the plan offered the unit to SCED (3.8.3(1))."""

    def is_denied(run: QuickStartRun) -> bool:
        plan = plans_at(book, _first_hour(run), ADJUSTED).get(run.resource)
        return not run.earlier_seconds and denies_standby(plan, rules)

    is_judged = rules.has(QUICK_STARTS_BORNE_OUT)
    return [run for run in book.all(QuickStartRun) if not (is_judged and is_denied(run))]


def instructed_hours(book: Book, rules: Rules, run: QuickStartRun) -> list[Period]:
    """A run's hours, less any that the QSE had committed itself before the run began."""
    last = None if run.end_second is None else run.end_second // HOUR_SECONDS + 1
    unit, snapshot = parameters_of(book, run.resource), process_for(_first_hour(run))

    def is_own(hour: Period) -> bool:
        plans = (plans_at(book, hour, each).get(run.resource) for each in (snapshot, ADJUSTED))
        return all(plan and is_self_committed(plan, unit, rules) for plan in plans)

    held = hours(book.day)[run.second // HOUR_SECONDS : last]
    return [hour for hour in held if not (rules.has(QUICK_STARTS_BORNE_OUT) and is_own(hour))]


def disowned_commitments(book: Book, rules: Rules) -> list[RucCommitment]:
    """The commitments by base point that the unit's plans do not bear out."""
    if not rules.has(QUICK_STARTS_BORNE_OUT):
        return []
    runs = deployed_runs(book, rules)
    instructed = {(r.resource, hour) for r in runs for hour in instructed_hours(book, rules, r)}
    quick = (each for each in book.all(RucCommitment) if each.purpose is Purpose.QUICK_START)
    return [each for each in quick if (each.resource, each.period) not in instructed]


def _first_hour(run: QuickStartRun) -> Period:
    return interval_at(run.day, run.second).whole_hour
