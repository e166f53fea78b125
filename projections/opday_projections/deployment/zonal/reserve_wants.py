"""What responsive and non-spinning reserve share: the MW wanted, and how they are announced."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from opday_events.calls import Reserve, ReserveCall
from opday_events.capacity import NO_MW
from opday_events.instructions import InstructedService, Instruction
from opday_events.reserves import ReserveDeployment
from opday_projections.deployment.issuing import Slot, calls_in_force
from opday_projections.deployment.providers import Provision
from opday_projections.engine.book import Book


class Want(NamedTuple):
    """The MW to deploy, why, and the events that say so."""

    mw: Decimal
    reason: str
    sources: tuple[str, ...]


def called_for(book: Book, reserve: Reserve, slot: Slot, by_rule: Want | None) -> dict[str, Want]:
    """By zone. For the whole system, the larger of the operator's call and the rule's."""
    wants = {
        call.zone: Want(call.mw, call.reason or "called by the operator", (call.id,))
        for call in calls_in_force(book, ReserveCall, slot)
        if call.service is reserve and call.mw
    }
    if by_rule and ("" not in wants or by_rule.mw > wants[""].mw):
        wants[""] = by_rule
    return wants


def instruct(
    slot: Slot,
    reserve: Reserve,
    want: Want,
    provision: Provision,
    mw: Decimal,
    to: tuple[str, str, str],
) -> Instruction:
    """One provider's part of a deployment. `to` is its QSE, zone and resource."""
    qse, zone, resource = to
    return Instruction(
        period=slot.interval,
        service=InstructedService(reserve),
        qse=qse,
        zone=zone,
        resource=resource,
        second=slot.second,
        mw=mw,
        reason=want.reason,
        sources=want.sources + provision.sources,
    )


def post(
    book: Book,
    slot: Slot,
    reserve: Reserve,
    wants: Mapping[str, Want],
    drafts: Sequence[Instruction],
    available_mw: Decimal,
    *,
    eecp: bool = False,
) -> Iterator[ReserveDeployment]:
    """Post each zone's deployment if it has changed, which includes its end."""
    posted = book.during(ReserveDeployment, slot.interval)
    earlier = {each.zone: each for each in posted if each.service is reserve}
    for zone in sorted({*wants, *earlier}):
        want, old = wants.get(zone, Want(NO_MW, "", ())), earlier.get(zone)
        deployed = sum((each.mw for each in drafts if each.zone == zone), NO_MW)
        if old is None or (old.wanted_mw, old.deployed_mw) != (want.mw, deployed):
            yield ReserveDeployment(
                period=slot.interval,
                service=reserve,
                zone=zone,
                second=slot.second,
                wanted_mw=want.mw,
                deployed_mw=deployed,
                available_mw=available_mw,
                eecp=eecp,
                sources=want.sources,
            )
