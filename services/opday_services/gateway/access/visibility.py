"""What each role may see. Every route, stream and page asks here, and nowhere else."""

from collections.abc import Mapping
from typing import Any

import msgspec

from opday_events import Event
from opday_events.audit import CITING, Rejection
from opday_events.cutoffs import Completed
from opday_events.instructions import DeclinedInstruction
from opday_events.nodal.commitments import BuyBack
from opday_events.rulebook import Errata, Rulebook
from opday_events.simulation import Simulation
from opday_events.topics import Audience
from opday_services.gateway.access.principals import Principal, Role
from opday_services.reports.report import Report, Rows

_AUDIENCES = {
    Role.PUBLIC: {Audience.PUBLIC},
    Role.QSE: {Audience.PUBLIC},
    Role.OPERATOR: {Audience.PUBLIC, Audience.OPERATOR},
    Role.AUDITOR: set(Audience),
}
_POSTED = (Rulebook, Errata, Completed, DeclinedInstruction, BuyBack)
"""Public wherever they are: the rules, the day's progress, and the two postings that the
Protocols want to name a QSE (6.5.10(6), 5.5.2(13))."""

_WITHHELD_REASONS = {"out-of-scale": "the hour cannot clear: one of its inputs is out of scale"}
"""By rule, what stands in for a reason that may quote another QSE's figures."""


def may_see(principal: Principal, event: Event) -> bool:
    """A role sees the topics of its audience, and a QSE also the events whose `qse` it is."""
    if principal.role is Role.AUDITOR or isinstance(event, _POSTED):
        return True
    if isinstance(event, Simulation):
        return False  # from its seed, every bid could be made again
    owner, audience = getattr(event, "qse", ""), event.destinations[0].audience
    if owner and audience is Audience.PUBLIC:
        audience = Audience.OPERATOR  # a QSE's awards are its own, even if ERCOT published them
    return audience in _AUDIENCES[principal.role] or (bool(owner) and owner == principal.qse)


def disclosed(principal: Principal, event: Event) -> dict[str, Any]:
    """An event that may be seen, as JSON, less the fields that only an auditor gets."""
    return disclosed_fields(principal, msgspec.to_builtins(event))


def disclosed_fields(principal: Principal, fields: Mapping[str, Any]) -> dict[str, Any]:
    """The same, of an event that is JSON already."""
    if principal.role is Role.AUDITOR:
        return dict(fields)
    shown = _uncited(fields)
    if fields["type"] == Rejection.type_name():
        shown["reason"] = disclosed_reason(principal, fields["rule"], fields["reason"])
    return shown


def disclosed_reason(principal: Principal, rule: str, reason: str) -> str:
    """Why a fact was rejected, in words that its sender may read."""
    return _WITHHELD_REASONS.get(rule, reason) if principal.role is Role.QSE else reason


def may_read(principal: Principal, report: Report) -> bool:
    """A role reads the reports of its audience, and a QSE also any whose rows have owners."""
    return reads_all_of(principal, report) or (
        principal.role is Role.QSE and report.owner_column is not None
    )


def reads_all_of(principal: Principal, report: Report) -> bool:
    """Whether a report's rows are not narrowed to the reader's own."""
    return report.audience in _AUDIENCES[principal.role]


def may_read_row(principal: Principal, report: Report, owner: object) -> bool:
    """Whether a row of a report that names this QSE or account may be read."""
    return reads_all_of(principal, report) or (bool(owner) and owner == principal.qse)


def disclosed_rows(principal: Principal, report: Report, table: Rows) -> Rows:
    """The rows of a report that may be seen, with any reason in words that the reader may have."""
    columns, owner = table.columns, report.owner_column
    rows = [
        row
        for row in table.rows
        if may_read_row(principal, report, None if owner is None else row[owner])
    ]
    if {"rule", "reason"} <= set(columns):
        rule, at = columns.index("rule"), columns.index("reason")
        rows = [
            (*row[:at], disclosed_reason(principal, str(row[rule]), str(row[at])), *row[at + 1 :])
            for row in rows
        ]
    return Rows(columns, rows)


def _uncited(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: _within(value) for name, value in fields.items() if name not in CITING}


def _within(value: Any) -> Any:
    if isinstance(value, list | tuple) and value and isinstance(value[0], dict):
        return [_uncited(each) for each in value]
    return value
