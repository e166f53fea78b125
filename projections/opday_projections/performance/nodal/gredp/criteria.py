"""The monthly and emergency criteria (8.1.1.4.1(7) to (9))."""

from typing import NamedTuple

from opday_events.nodal.deployment_performance import Scored
from opday_projections.engine.rules import Parameter, Rules
from opday_projections.performance.measure import Measure, Span
from opday_projections.performance.nodal.gredp.formulas import Deviation
from opday_projections.performance.telemetry.series import Mask
from opday_projections.rulebook.nodal import gredp

GREDP = Measure(
    "gredp",
    "8.1.1.4.1(7)",
    "Percent of five-minute intervals in which a generator or DSR portfolio was within X% or Y MW",
    Span.MONTH,
    gredp.GENERATOR_MARK,
)
IRR_GREDP = Measure(
    "gredp-irr",
    "8.1.1.4.1(8)",
    "Percent of curtailed intervals in which an IRR or wind group was less than Z% over",
    Span.MONTH,
    gredp.INTERMITTENT_MARK,
)
CLREDP = Measure(
    "clredp",
    "8.1.1.4.1(9)",
    "Percent of five-minute intervals in which a controllable load was within X% or Y MW",
    Span.MONTH,
    gredp.LOAD_MARK,
)
GREDP_IN_ALERT = Measure("gredp-eea", "8.1.1.4.1(7)", "Intervals failed in one EEA")
IRR_GREDP_IN_ALERT = Measure("gredp-irr-eea", "8.1.1.4.1(8)", "Intervals failed in one EEA")
CLREDP_IN_ALERT = Measure("clredp-eea", "8.1.1.4.1(9)", "Intervals failed in one EEA")


class Criterion(NamedTuple):
    """The tolerances of one kind of resource, and the measures that count its intervals."""

    monthly: Measure
    in_alert: Measure
    percent: Parameter
    mw: Parameter
    intermittent: bool = False

    def met(self, rules: Rules, deviation: Deviation) -> Mask:
        """The intervals that pass. An IRR is judged by MW only when it has no percentage."""
        within_percent = deviation.beyond_percent(rules[self.percent]) < 0
        within_mw = deviation.beyond_mw(rules[self.mw]) < 0
        if not self.intermittent:
            return within_percent | within_mw
        short = deviation.delivered < deviation.expected
        return within_percent | short | (within_mw & ~deviation.has_percent)


_GENERATOR = Criterion(GREDP, GREDP_IN_ALERT, gredp.GENERATOR_PERCENT, gredp.GENERATOR_MW)
_INTERMITTENT = Criterion(
    IRR_GREDP, IRR_GREDP_IN_ALERT, gredp.INTERMITTENT_PERCENT, gredp.GENERATOR_MW, intermittent=True
)
CRITERIA = {
    Scored.GENERATOR: _GENERATOR,
    Scored.DSR_PORTFOLIO: _GENERATOR,
    Scored.INTERMITTENT: _INTERMITTENT,
    Scored.WIND_GROUP: _INTERMITTENT,
    Scored.CONTROLLABLE_LOAD: Criterion(CLREDP, CLREDP_IN_ALERT, gredp.LOAD_PERCENT, gredp.LOAD_MW),
}
