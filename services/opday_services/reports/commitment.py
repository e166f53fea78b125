"""What Reliability Unit Commitment found, instructed and posted."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.capacity import NO_MW
from opday_events.nodal.commitments import (
    BuyBack,
    CommitmentChange,
    DecommitmentAnswer,
    DeselectedCapacity,
    MisstatedService,
    RucCommitment,
    RucDecommitment,
    UndeliverableService,
)
from opday_events.nodal.plans import CapacitySnapshot
from opday_events.nodal.snapshots import snapshot_order
from opday_events.nodal.solution import RucSolution
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.committed import bought_back
from opday_services.reports.report import (
    HOUR,
    INTERVAL,
    NODAL,
    Cell,
    Group,
    Query,
    Report,
    hour_cells,
    interval_cells,
)

_Rows = Iterator[tuple[Cell, ...]]
_Notice = RucDecommitment | UndeliverableService | DecommitmentAnswer | MisstatedService


def _commitments(book: Book, _: Query) -> _Rows:
    commitments = book.all(RucCommitment)
    forfeited = bought_back(book, Rules.of(book)) if commitments else set()
    for each in commitments:
        services = " ".join(f"{name}={mw}" for name, mw in (each.services_mw or {}).items())
        yield (
            *(*hour_cells(book.day, each.period), each.qse, each.resource, each.process),
            *(each.purpose, each.low_mw, each.high_mw, each.start, services or None),
            (each.resource, each.period) in forfeited,
        )


def _notices(book: Book, _: Query) -> _Rows:
    notices: list[tuple[_Notice, str, Cell]] = [
        *((each, "decommitted", each.hasl_mw) for each in book.all(RucDecommitment)),
        *((each, "undeliverable-service", each.mw) for each in book.all(UndeliverableService)),
        *(
            (each, "may-decommit" if each.approved else "must-stay-on", None)
            for each in book.all(DecommitmentAnswer)
        ),
        *(
            (each, "service-not-committed" if excess > 0 else "service-not-shown", abs(excess))
            for each in book.all(MisstatedService)
            if (excess := each.planned_mw - each.committed_mw)
        ),
    ]
    for each, notice, mw in sorted(notices, key=lambda row: row[0].identity):
        service = each.service if isinstance(each, MisstatedService) else None
        about = each.qse, each.resource, each.process
        yield *hour_cells(book.day, each.period), *about, notice, service, mw


def _postings(book: Book, _: Query) -> _Rows:
    day = book.day
    for each in book.all(DeselectedCapacity):
        yield (
            *hour_cells(day, each.period),
            each.process,
            "deselected-capacity",
            None,
            each.mw,
            None,
        )
    for change in book.all(CommitmentChange):
        what = change.process, "added" if change.added else "deselected", change.resource
        yield from ((*hour_cells(day, hour), *what, None, change.reason) for hour in change.hours)
    for bought in book.all(BuyBack):
        yield *hour_cells(day, bought.period), None, "bought-back", bought.resource, None, None


def _processes(book: Book, _: Query) -> _Rows:
    for each in sorted(book.all(RucSolution), key=lambda solution: solution.at):
        counts = (
            len(own) for own in (each.hours, each.committed, each.deselected, each.decommitted)
        )
        left = (
            f"{v.period} {v.kind} {v.constraint or ''}".strip() + f" {v.mw} MW"
            for v in each.violations
        )
        notes = "; ".join(left) or None, "; ".join(each.missing) or None
        yield book.day, each.process, each.finding, *counts, each.cost, *notes


def _snapshots(book: Book, _: Query) -> _Rows:
    order = snapshot_order(book.day)
    for each in sorted(book.all(CapacitySnapshot), key=lambda s: (s.period, order[s.snapshot])):
        for place, interval in enumerate(each.period.intervals):
            trades = each.capacity_trades_mw, each.day_ahead_mw, each.energy_trades_mw
            imports = sum((own[place] for own in each.dc_imports_mw.values()), NO_MW)
            yield (
                *(*interval_cells(book.day, interval), each.snapshot, each.qse),
                *(sum(each.hasl_mw.values(), NO_MW), each.wind_mw, *(own[place] for own in trades)),
                *(imports, each.dc_exports_mw[place]),
            )


COMMITMENTS = Report(
    "commitments",
    "Each RUC-Committed Hour, and whether it was bought back",
    (
        *(*HOUR, "qse", "resource", "process", "purpose", "low_mw", "high_mw", "start"),
        *("services", "bought_back"),
    ),
    (Topic.REFERENCE, Topic.CONTRACTS, Topic.OPERATIONS, Topic.INSTRUCTIONS, Topic.ENERGY_POSTINGS),
    _commitments,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
NOTICES = Report(
    "ruc-notices",
    "Decommitments, answers to requests for them, and services undeliverable or misstated",
    (*HOUR, "qse", "resource", "process", "notice", "service", "mw"),
    (Topic.INSTRUCTIONS,),
    _notices,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
POSTINGS = Report(
    "ruc-postings",
    "The operator's changes to RUC's recommendations, and the hours that were bought back",
    (*HOUR, "process", "posting", "resource", "mw", "reason"),
    (Topic.ENERGY_POSTINGS,),
    _postings,
    Audience.PUBLIC,
    group=Group.RELIABILITY,
    designs=NODAL,
)
PROCESSES = Report(
    "ruc-processes",
    "Each RUC process: what it did, what that cost, and what it left unresolved",
    (
        *("day", "process", "finding", "hours", "committed_hours", "deselected_hours"),
        *("decommitted_hours", "cost", "unresolved", "missing"),
    ),
    (Topic.PROCUREMENT_AUDIT,),
    _processes,
    group=Group.RELIABILITY,
    designs=NODAL,
)
SNAPSHOTS = Report(
    "capacity-snapshots",
    "Each QSE's capacity as a RUC process, or the end of the Adjustment Period, saw it",
    (
        *(*INTERVAL, "snapshot", "qse", "hasl_mw", "wind_mw", "capacity_trades_mw"),
        *("day_ahead_mw", "energy_trades_mw", "dc_imports_mw", "dc_exports_mw"),
    ),
    (Topic.INSTRUCTIONS,),
    _snapshots,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
