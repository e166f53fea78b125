"""Gives a row that lacks its resource's QSE, or its settlement point, that of another row."""

from datetime import date

from msgspec.structs import replace

from opday_events import Fact
from opday_events.capacity import CapacityBid
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.supplemental import SupplementalAward
from opday_services.intake.importing.placeholders import SUPPLY, UNKNOWN_POINT
from opday_services.intake.importing.report import Remarks

_OfResource = CapacityBid | PublishedAward | ResourceEnergyAwards | SupplementalAward
_NOBODY = (SUPPLY, "")


def attributed(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """The facts, with those of these days completed."""
    return _located(_owned(facts, days, remarks), days, remarks)


def _owned(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """Only a row of the same day counts, because resources change hands."""
    owners, kept, ownerless = dict(remarks.owners), [], []
    for fact in facts:
        if not isinstance(fact, _OfResource) or not fact.resource or fact.day not in days:
            kept.append(fact)
        elif fact.qse in _NOBODY:
            ownerless.append(fact)
        else:
            owners[fact.day, fact.resource] = fact.qse
            kept.append(fact)
    named = [replace(f, qse=owners.get((f.day, f.resource), f.qse)) for f in ownerless]
    if unknown := {each.resource for each in named if each.qse == SUPPLY}:
        remarks.notify(
            f"No file names the QSE of {len(unknown):,} resources, so the placeholder QSE {SUPPLY}"
            " has their offers and awards. A load resource's QSE is in the file of its offers."
        )
    if unknown := {each.resource for each in named if not each.qse}:
        remarks.notify(
            f"No file names the QSE of {len(unknown):,} resources that won supplemental awards."
            " Import that market's offers, or the day's 60-day DAM disclosure."
        )
    if any(isinstance(each, CapacityBid) for each in named):  # the QSE is part of a bid's key
        return list({(f.table, f.day, *f.identity): f for f in (*kept, *named)}.values())
    return [*kept, *named]


def _located(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """A QSE's own XML names no settlement point. The latest day that has one gives it."""
    placed = [each for each in facts if isinstance(each, ResourceEnergyAwards | ResourceParameters)]
    placed.sort(key=lambda each: (isinstance(each, ResourceParameters), each.day))
    points = {e.resource: e.settlement_point for e in placed if e.settlement_point != UNKNOWN_POINT}
    result, unknown = [], set()
    for fact in facts:
        if isinstance(fact, ResourceEnergyAwards) and fact.settlement_point == UNKNOWN_POINT:
            if fact.resource in points:
                fact = replace(fact, settlement_point=points[fact.resource])
            elif fact.day in days:
                unknown.add(fact.resource)
        result.append(fact)
    if unknown:
        remarks.notify(
            f"No file names the settlement point of {len(unknown):,} resources, such as"
            f" {min(unknown)}, so their energy is at {UNKNOWN_POINT} and has no price. Name it in"
            f" {ResourceEnergyAwards.table}.csv, or for all later imports in"
            f" {ResourceParameters.table}.csv."
        )
    return result
