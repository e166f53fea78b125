"""A load that responds in an actual event need not be tested again so soon (6.10.2)."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np

from opday_events.qualification import Ability, Finding
from opday_events.resources import Resource, ResourceKind
from opday_events.scores import Score
from opday_projections.performance.telemetry.series import STEP
from opday_projections.performance.zonal.minutes import KW_PER_MW, MINUTE, first_whole, means, runs
from opday_projections.performance.zonal.monitoring.up_load import UP_LOAD
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.findings import lapse, settled_finding
from opday_projections.rulebook.zonal import performance
from opday_projections.rulebook.zonal.reserves import NON_SPIN_LEAD_TIME

_REASON = "it responded in an actual event"


def renewals(watch: Watch, scores: Sequence[Score]) -> Iterator[Finding]:
    """An event renews a pass that is in date. It never stands in for a first test, or a retest."""
    today = watch.book.day
    reduced = any(each.measure == UP_LOAD.name and each.passed and each.value for each in scores)
    if reduced and (held := _in_date(watch, Ability.BUL)):
        yield Finding(Ability.BUL, "", today, True, held.mw, _REASON)
    for load in (each for each in watch.own(Resource) if each.kind is ResourceKind.LOAD):
        held = _in_date(watch, Ability.INTERRUPTION, load.resource)
        if held and _dropped(watch, load.resource, held.mw or load.high_mw - load.low_mw):
            yield Finding(Ability.INTERRUPTION, load.resource, today, True, held.mw, _REASON)


def _in_date(watch: Watch, ability: Ability, resource: str = "") -> Finding | None:
    found = settled_finding(watch.book, watch.rules, watch.qse, ability, resource)
    return found if found and not lapse(found, watch.book.day) else None


def _dropped(watch: Watch, load: str, mw: Decimal) -> bool:
    """Whether it stayed down by the amount, as in its test, in any deployment of reserve."""
    portfolio, rules = watch.portfolio, watch.rules
    least = float(mw * KW_PER_MW * (100 - rules[performance.TEST_TOLERANCE]) / 100)
    consumption = means(portfolio.reading("kw", load))
    for power, lead in (
        (portfolio.responsive, rules[performance.RESPONSIVE_TIME]),
        (portfolio.non_spin, rules[NON_SPIN_LEAD_TIME]),
    ):
        for first, last in runs(power.values > 0):
            before = first * STEP // MINUTE - 1
            due = consumption[first_whole(first * STEP + int(lead)) : last * STEP // MINUTE]
            if before >= 0 and len(due) and np.all(consumption[before] - due >= least):
                return True
    return False
