"""What wind and solar gave beyond their base points while they were curtailed (6.6.5.2)."""

from decimal import Decimal

from opday_events import Period
from opday_events.market_time import intervals
from opday_events.nodal.following import DispatchSummary
from opday_events.nodal.real_time import BasePoints
from opday_projections.engine.errata import Erratum
from opday_projections.queries.gaps import TELEMETRY
from opday_projections.queries.nodal.curtailment import CURTAILMENT_LIMIT
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.rulebook.nodal.commitment import NPRR425
from opday_projections.rulebook.nodal.settlement import INTERMITTENT_SHARE
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.deviation.figures import MEGA, figures
from opday_projections.settlement.nodal.inputs import NodalInputs
from opday_projections.settlement.terms import Term, larger, total

WIND_GROUPS = Erratum(
    "wind-group-deviation",
    "6.6.5.2",
    "Under NPRR425 a wind group is judged on its sums, and its members share the excess equally",
    resettles=True,
)


def intermittent_excess(twtg: Term, aabp: Term, kirr: Term) -> Term:
    """OGENIRR: what a curtailed intermittent resource gave above its tolerance."""
    return larger(0, twtg - aabp * (1 + kirr) / 4)


def group_of(inputs: NodalInputs, resource: str) -> str:
    """The wind group with which a resource is judged, if there is one."""
    unit = parameters_of(inputs.book, resource)
    is_grouped = inputs.rules.on(NPRR425) and inputs.rules.has(WIND_GROUPS)
    return unit.wind_group if is_grouped and unit and unit.is_wind else ""


def curtailed_excess(
    inputs: NodalInputs, members: list[DispatchSummary], place: int
) -> Term | None:
    """That of one resource or of a group's sums, if any of them was curtailed throughout."""
    interval = intervals(inputs.book.day)[place]
    curtailed = {each.resource: _was_curtailed(inputs, each, interval) for each in members}
    if all(each is False for each in curtailed.values()):
        return None
    own = [figures(inputs, each, place) for each in members]
    twtg, aabp = own[0]
    if len(own) > 1:
        twtg = total(t.named(f"TWTG{n}", "MWh") for n, (t, _) in enumerate(own, 1))
        aabp = total(a.named(f"AABP{n}", "MW") for n, (_, a) in enumerate(own, 1))
    excess = intermittent_excess(twtg, aabp, inputs.sheet.parameter("KIRR", INTERMITTENT_SHARE))
    if excess and not any(curtailed.values()):
        name = next(name for name, each in curtailed.items() if each is None)
        raise MissingInputError(f"HSL used by SCED for {name} in {interval}", BasePoints, TELEMETRY)
    return excess


def _was_curtailed(inputs: NodalInputs, summary: DispatchSummary, interval: Period) -> bool | None:
    """Whether each of an interval's base points was below its limit, if that can be told."""
    telemetered, below = dict(summary.high_limits), set[bool | None]()
    for point, _ in inputs.sced_intervals(summary.resource, interval):
        limit = point.limit_mw if inputs.rules.has(CURTAILMENT_LIMIT) else point.high_mw
        if limit is None and (watts := telemetered.get(max(0, point.second))) is not None:
            limit = Decimal(watts) / MEGA
        below.add(None if limit is None else point.mw < limit)
    return False if False in below else None if None in below else True
