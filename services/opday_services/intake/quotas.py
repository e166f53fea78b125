"""Holds a scenario's rows to the quotas and bounds, before any of them is published."""

from opday_events import Topic
from opday_projections.engine.errata import adopted
from opday_projections.engine.quotas import QUOTAS
from opday_services.intake.layout import layouts
from opday_services.intake.scenario import Scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day


def require_within_limits(log: Log, scenario: Scenario) -> None:
    """A day that was opened before there were limits goes on matching its folder."""
    for fact, excess in scenario.excesses:
        recorded = view_day(log, fact.day, [Topic.REFERENCE])
        if QUOTAS.name in adopted(recorded.book) or not recorded.cutoffs:
            column = layouts()[fact.table].column_of(excess.field)
            raise scenario.refuse(fact, column, excess.reason)
