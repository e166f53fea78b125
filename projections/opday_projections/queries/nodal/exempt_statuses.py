"""The statuses in which a generator pays nothing for a deviation (6.6.5, 6.6.5.3(b))."""

from opday_events.telemetry import ResourceStatus
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.nodal.settlement import LATER_EXEMPTIONS

_ALWAYS = (ResourceStatus.ONTEST, ResourceStatus.ONDSR, ResourceStatus.ONDSRREG)


def exempt_statuses(rules: Rules) -> tuple[ResourceStatus, ...]:
    """Any moment in one of these excuses its whole interval."""
    return (*_ALWAYS, ResourceStatus.STARTUP) if rules.on(LATER_EXEMPTIONS) else _ALWAYS
