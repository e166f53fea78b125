"""The deployment of Responsive Reserve (6.7.3)."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Decision, Period
from opday_events.balancing import StackPosition
from opday_events.calls import Reserve
from opday_events.capacity import NO_MW
from opday_events.cutoffs import Cutoff
from opday_events.instructions import InstructedService
from opday_events.market_time import first_second
from opday_events.reserves import LoadReserve, ReserveDeployment
from opday_events.services import CapacityService
from opday_projections.deployment.issuing import OPERATING, Slot, open_slots, reconcile
from opday_projections.deployment.providers import Provision, proportion, provided, total_mw
from opday_projections.deployment.zonal.reserve_wants import Want, called_for, instruct, post
from opday_projections.deployment.zonal.reserves_in_use import non_spin_at
from opday_projections.engine.arithmetic import KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.zonal.balancing import MINIMUM_INSTRUCTION
from opday_projections.rulebook.zonal.reserves import FIRST_RESPONSIVE, NON_SPIN_LEAD_TIME


def _deploy(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    for slot in open_slots(book):
        yield from _deploy_slot(book, rules, slot)


def _deploy_slot(book: Book, rules: Rules, slot: Slot) -> Iterator[Decision]:
    hour = slot.interval.whole_hour
    wants = called_for(book, Reserve.RRS, slot, _depletion(book, rules, slot.interval))
    posted = book.during(ReserveDeployment, slot.interval)
    provisions = provided(book, hour, CapacityService.RRS) if wants or posted else {}
    shares, eecp = _share(book, rules, hour, provisions, wants[""].mw) if wants else ({}, False)
    drafts = [
        instruct(slot, Reserve.RRS, wants[""], provisions[qse], mw, (qse, "", ""))
        for qse, mw in sorted(shares.items())
    ]
    yield from reconcile(book, slot, InstructedService.RRS, drafts)
    yield from post(book, slot, Reserve.RRS, wants, drafts, total_mw(provisions), eecp=eecp)


def _share(
    book: Book, rules: Rules, hour: Period, provisions: dict[str, Provision], mw: Decimal
) -> tuple[dict[str, Decimal], bool]:
    """Generators go first. Once their part is used up the EECP is on, and all share the rest."""
    generators = {qse: provision.mw for qse, provision in provisions.items()}
    for load in book.during(LoadReserve, hour):
        if load.service is Reserve.RRS and load.qse in generators:
            generators[load.qse] = max(NO_MW, generators[load.qse] - load.mw)
    part = rounded(total_mw(provisions) * rules[FIRST_RESPONSIVE] / 100, KILOWATTS)
    first_mw, least = min(part, sum(generators.values(), NO_MW)), rules[MINIMUM_INSTRUCTION]
    first = proportion(min(mw, first_mw), generators, least)
    if mw < first_mw or not provisions:
        return first, False
    left = {qse: provision.mw - first.get(qse, NO_MW) for qse, provision in provisions.items()}
    rest = proportion(mw - sum(first.values()), left, least)
    return {qse: first.get(qse, NO_MW) + rest.get(qse, NO_MW) for qse in first | rest}, True


def _depletion(book: Book, rules: Rules, interval: Period) -> Want | None:
    """What the Up stack cannot give, less the non-spin that has had time to (6.7.3(3), (5))."""
    stack = book.get(StackPosition, interval)
    if stack is None or stack.shortfall_mw <= 0:
        return None
    start = first_second(book.day, interval)
    seconds = start, start - int(rules[NON_SPIN_LEAD_TIME])
    mw = stack.shortfall_mw - min(_non_spin_mw(book, second) for second in seconds)
    return Want(mw, "the Up stack is depleted", (stack.id,)) if mw > 0 else None


def _non_spin_mw(book: Book, second: int) -> Decimal:
    return sum((span.mw for span, _ in non_spin_at(book, second)), NO_MW)


RESPONSIVE = Duty(_deploy, at=OPERATING, turn=55)
