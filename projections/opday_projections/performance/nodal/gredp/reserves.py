"""The Responsive Reserve and Non-Spin that were deployed from loads (8.1.1.4.1(3), (4), (9))."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from opday_events.calls import Reserve
from opday_events.nodal.deployment_performance import LoadDeployment
from opday_projections.engine.rules import Rules
from opday_projections.performance.nodal.gredp.clock import Clock, Spell
from opday_projections.performance.telemetry.series import Integers
from opday_projections.rulebook.nodal.gredp import NON_SPIN_GRACE, RESPONSIVE_GRACE


def deployed_kw(clock: Clock, rows: Iterable[LoadDeployment], *, dsr_load: bool) -> Integers:
    """ARRD + ANSD in each interval: all of it, or only what came from the DSR Load."""
    total = clock.zeros()
    for own in _by_service(rows):
        counted = (int(row.deployed_mw * 1000) * (row.dsr_load or not dsr_load) for row in own)
        steps = zip((max(0, row.second) for row in own), counted, strict=True)
        total += clock.means(clock.stepped([(0, 0), *steps])).kw
    return total


def graces(rules: Rules, rows: Iterable[LoadDeployment]) -> Iterator[Spell]:
    """From each deployment or recall, through the last second at which an interval is excused."""
    for own in _by_service(rows):
        before = [0 if own[0].second > 0 else own[0].deployed_mw, *(row.deployed_mw for row in own)]
        for row, earlier in zip(own, before, strict=False):
            if row.deployed_mw != earlier:
                grace = NON_SPIN_GRACE if row.service is Reserve.NSRS else RESPONSIVE_GRACE
                yield Spell(row.second, row.second + int(rules[grace]) + 1)


def _by_service(rows: Iterable[LoadDeployment]) -> Iterable[list[LoadDeployment]]:
    found = defaultdict(list)
    for row in rows:
        found[row.resource, row.service].append(row)
    return found.values()
