"""Plans, trades and offers as a RUC process or the end of an Adjustment Period saw them (5.3)."""

from collections.abc import Callable, Iterable, Mapping
from operator import attrgetter
from typing import TypeVar

from opday_events import Period
from opday_events.market_time import WHOLE_DAY
from opday_events.nodal.offers import EnergyOfferCurve, ThreePartOffer
from opday_events.nodal.plans import OperatingPlan, Trade
from opday_events.nodal.real_time import ON_LINE
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.snapshots import SnapshotFact, process_for, snapshot_order
from opday_events.telemetry import ResourceStatus
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.nodal.commitment import NPRR272

S = TypeVar("S", bound=SnapshotFact)

LOAD_STATUSES = frozenset(
    (ResourceStatus.ONRGL, ResourceStatus.ONRL, ResourceStatus.ONRRCLR, ResourceStatus.OUTL)
)
GENERATING = ON_LINE - LOAD_STATUSES


def known_at(
    book: Book,
    kind: type[S],
    hour: Period,
    snapshot: str,
    counting: Callable[[S], S | None] | None = None,
) -> list[S]:
    """For each subject, the latest row for an hour, or for the whole day, that a snapshot saw.

    `counting` gives the version of a row that counts, if any does.
    """
    order = snapshot_order(book.day)
    last = order[snapshot]
    # A row for the day does not reach back into an hour whose Adjustment Period had ended.
    reach = min(last, order[process_for(hour)]) if hour.hour else last
    seen = [row for row in book.during(kind, WHOLE_DAY) if order[row.before] <= reach]
    if hour.hour:
        seen += [row for row in book.during(kind, hour) if order[row.before] <= last]
    if counting:
        seen = list(filter(None, map(counting, seen)))
    seen.sort(key=lambda row: order[row.before])
    subject = attrgetter(*(each for each in kind.identified_by if each not in ("period", "before")))
    return list({subject(row): row for row in seen}.values())


def plans_at(book: Book, hour: Period, snapshot: str) -> Mapping[str, OperatingPlan]:
    """By resource, its Current Operating Plan for an hour."""
    rows, memory = book.during(OperatingPlan, hour), book.attachment(_Plans)
    if hour not in memory or memory[hour][0] is not rows:
        memory[hour] = rows, {row.before for row in rows}, {}
    _, snapshots, answers = memory[hour]
    order = snapshot_order(book.day)
    latest = max((order[each] for each in snapshots if order[each] <= order[snapshot]), default=-1)
    if latest not in answers:
        known = known_at(book, OperatingPlan, hour, snapshot)
        answers[latest] = {plan.resource: plan for plan in known}
    return answers[latest]


class _Plans(
    dict[Period, tuple[tuple[OperatingPlan, ...], set[str], dict[int, dict[str, OperatingPlan]]]]
):
    """Each of a day's processes asks again for every hour ahead, and few plans have changed."""


def trades_at(book: Book, hour: Period, snapshot: str) -> list[Trade]:
    """Every QSE's side of its trades for an hour."""
    return known_at(book, Trade, hour, snapshot)


def offers_at(book: Book, hour: Period, snapshot: str) -> dict[str, ThreePartOffer]:
    """By resource, its Startup and Minimum-Energy Offers for an hour."""
    return {offer.resource: offer for offer in known_at(book, ThreePartOffer, hour, snapshot)}


def curve_for(book: Book, hour: Period, qse: str, resource: str) -> EnergyOfferCurve | None:
    """A resource's Energy Offer Curve for an hour."""
    own = book.get(EnergyOfferCurve, hour, qse, resource)
    return own or book.get(EnergyOfferCurve, WHOLE_DAY, qse, resource)


def standby_status(rules: Rules) -> ResourceStatus:
    """What a quick-start unit shows while it is off line and available to SCED (3.8.3(1), (2))."""
    return ResourceStatus.OFFQS if rules.on(NPRR272) else ResourceStatus.ON


def is_standing_by(plan: OperatingPlan, unit: ResourceParameters | None, rules: Rules) -> bool:
    """Whether a plan offers a quick-start unit to SCED under 3.8.3."""
    return unit is not None and unit.quick_start and plan.status is standby_status(rules)


def denies_standby(plan: OperatingPlan | None, rules: Rules) -> bool:
    """Whether a quick-start unit's plan keeps it from SCED, whatever it telemeters (3.8.3(1)).

    Before NPRR272 one that is off line for Non-Spin is offered too (3.8.3(6)).
    """
    for_non_spin = () if rules.on(NPRR272) else (ResourceStatus.OFFNS,)
    return plan is not None and plan.status not in (standby_status(rules), *for_non_spin)


def is_self_committed(plan: OperatingPlan, unit: ResourceParameters | None, rules: Rules) -> bool:
    """Whether a plan shows a generator on line by its QSE's own choice (5.5.2(3))."""
    on_line = plan.status in GENERATING and plan.status is not ResourceStatus.ONRUC
    return on_line and not is_standing_by(plan, unit, rules)


def superseded_configurations(book: Book, on_line: Iterable[OperatingPlan]) -> set[str]:
    """Of a train's configurations that are shown on line, all but the largest (5.7.4.1.1(5))."""
    trains = {each.resource: each.train for each in book.all(ResourceParameters) if each.train}
    members = [plan for plan in on_line if plan.resource in trains]
    members.sort(key=attrgetter("high_mw", "resource"))
    largest = {trains[plan.resource]: plan.resource for plan in members}
    return {plan.resource for plan in members} - set(largest.values())
