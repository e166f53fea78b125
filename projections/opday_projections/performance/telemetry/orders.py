"""What each QSE had scheduled and was told to do, sorted out once for all of them."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from opday_events import Period
from opday_events.balancing import MidnightDeployment, RampPosition
from opday_events.instructions import InstructedService, Instruction
from opday_events.regulation import RegulationShare
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import Schedule
from opday_projections.engine.book import Book
from opday_projections.queries.instructed import Span, spans

Curve = tuple[InstructedService, str, str]
"""A service, a zone and a resource: what one instruction after another is for."""


@dataclass
class Orders:
    """One QSE's resources, schedules and instructions."""

    kinds: dict[str, ResourceKind] = field(default_factory=dict)
    """Its registered resources, in order of name."""
    scheduled_mwh: dict[Period, Decimal] = field(default_factory=dict)
    shares: list[RegulationShare] = field(default_factory=list)
    spans: dict[Curve, list[Span]] = field(default_factory=dict)
    """In order of time."""
    midnight: dict[Curve, RampPosition] = field(default_factory=dict)


def orders_by_qse(book: Book) -> dict[str, Orders]:
    """The orders of every QSE that has any."""
    found: defaultdict[str, Orders] = defaultdict(Orders)
    for resource in book.all(Resource):
        found[resource.qse].kinds[resource.resource] = resource.kind
    for schedule in book.all(Schedule):
        energy = found[schedule.qse].scheduled_mwh
        energy[schedule.period] = energy.get(schedule.period, 0) + schedule.resource_mwh
    for share in book.all(RegulationShare):
        found[share.qse].shares.append(share)
    for told in book.all(Instruction):
        curve = told.service, told.zone, told.resource
        found[told.qse].spans.setdefault(curve, []).extend(spans(book, told))
    carried = book.get(MidnightDeployment)
    for position in carried.positions if carried else ():
        if position.qse in found:
            curve = InstructedService.BES, position.zone, position.resource
            found[position.qse].midnight[curve] = position
    return dict(found)
