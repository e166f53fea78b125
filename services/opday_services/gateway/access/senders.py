"""Which role may send each type of fact."""

from functools import cache

from opday_events import Fact, event_types
from opday_events.senders import qse_types
from opday_events.telemetry import Scan
from opday_services.gateway.access.principals import Principal, Role


@cache
def senders() -> dict[type[Fact], Role]:
    """Every type that has a sender. Carry-ins, rulebooks, cutoffs and decisions have none."""
    return {
        kind: Role.QSE if kind in qse_types() else Role.OPERATOR
        for kind in event_types().values()
        if issubclass(kind, Fact) and (kind.table or kind is Scan)
    }


def may_send(principal: Principal, fact: Fact) -> bool:
    """Whether a fact is of this role's types and, from a QSE, about itself."""
    return senders().get(type(fact)) is principal.role and (
        principal.role is not Role.QSE or getattr(fact, "qse", "") == principal.qse
    )
