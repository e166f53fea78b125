"""Gives a row that lacks its resource's QSE, or its settlement point, that of another row."""

from datetime import date

from msgspec.structs import replace

from opday_events import Fact
from opday_events.capacity import CapacityBid
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.nodal.published import PublishedAward
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.supplemental import SupplementalAward
from opday_events.rtc.sced import ScedResource
from opday_services.intake.importing.placeholders import SUPPLY, UNKNOWN_POINT
from opday_services.intake.importing.report import Remarks

_OfResource = CapacityBid | PublishedAward | ResourceEnergyAwards | SupplementalAward
_NOBODY = (SUPPLY, "")


def attributed(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """The facts, with those of these days completed."""
    return _located(_owned(facts, days, remarks), days, remarks)


def _owned(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """Only a row of the same day counts, because resources change hands."""
    own = [f for f in facts if isinstance(f, _OfResource) and f.resource and f.day in days]
    owners = remarks.owners | {(f.day, f.resource): f.qse for f in facts if type(f) is ScedResource}
    owners |= {(f.day, f.resource): f.qse for f in own if f.qse not in _NOBODY}
    named = {
        id(fact): replace(fact, qse=owners.get((fact.day, fact.resource), fact.qse))
        for fact in own
        if fact.qse in _NOBODY
    }
    if unknown := {each.resource for each in named.values() if each.qse == SUPPLY}:
        remarks.notify(
            f"No file names the QSE of {len(unknown):,} resources, so the placeholder QSE {SUPPLY}"
            " has their offers and awards. A load resource's QSE is in the file of its offers."
        )
    if unknown := {each.resource for each in named.values() if not each.qse}:
        remarks.notify(
            f"No file names the QSE of {len(unknown):,} resources that won supplemental awards."
            " Import that market's offers, or the day's 60-day DAM disclosure."
        )
    result = [named.get(id(fact), fact) for fact in facts]
    if not any(isinstance(each, CapacityBid) for each in named.values()):
        return result
    # The QSE is part of a bid's key, so the folder may have had this bid already.
    bids = {(f.day, *f.identity): f for f in result if isinstance(f, CapacityBid)}
    return [*(fact for fact in result if not isinstance(fact, CapacityBid)), *bids.values()]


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
