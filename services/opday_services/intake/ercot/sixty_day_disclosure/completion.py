"""What only the files together can say: whose a resource is, and how much was needed.

It is worked out again at each import into a folder, so the files may come one by one.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import TypeGuard

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.capacity import NO_MW, CapacityBid, LoadShare, Plan, Provision, SelfArrangement
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import WHOLE_DAY
from opday_events.nodal.published import PublishedAward
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, apportion
from opday_services.intake.ercot.sixty_day_disclosure.offers import is_disclosed
from opday_services.intake.importing.placeholders import LOAD, PREFIX, SUPPLY, is_placeholder
from opday_services.intake.importing.reader import Notify

_DERIVED = "the published awards and the self-arranged MW"
_Hour = tuple[date, Period]
_OfResource = PublishedAward | CapacityBid


def complete(facts: list[Fact], days: set[date], notify: Notify) -> list[Fact]:
    """A folder's facts, with what its newly imported days of this disclosure need."""
    disclosed = [fact for fact in facts if _is_disclosed(fact, days)]
    hours = {(each.day, each.period) for each in disclosed}
    others = [f for f in facts if not _is_disclosed(f, days) and not _was_derived(f, hours)]
    disclosed = _attributed(disclosed, notify)
    others += _plans(disclosed, others, notify)
    shares = _load_shares(others, hours)
    if unshared := sorted(hours - shares.keys()):
        notify(f"No file says who serves the load, so the placeholder QSE {LOAD} has all of it.")
        for day, hour in unshared:
            shares[day, hour] = [LoadShare(day=day, period=hour, qse=LOAD, share=Decimal(1))]
            others += shares[day, hour]
    return [*others, *disclosed, *_provisions(others, shares, notify)]


def _is_disclosed(fact: Fact, days: set[date]) -> TypeGuard[_OfResource]:
    is_offer = isinstance(fact, CapacityBid) and is_disclosed(fact)
    return (is_offer or isinstance(fact, PublishedAward)) and fact.day in days


def _was_derived(fact: Fact, hours: set[_Hour]) -> bool:
    if isinstance(fact, Plan):
        return fact.reason == _DERIVED and (fact.day, fact.period) in hours
    if isinstance(fact, Provision):
        return fact.for_qse.startswith(PREFIX) and (fact.day, fact.period) in hours
    return False


def _attributed(facts: list[_OfResource], notify: Notify) -> list[_OfResource]:
    """A row with no QSE takes that of any other row for its resource on its day."""
    owners = {(each.day, each.resource): each.qse for each in facts if each.qse != SUPPLY}
    named = (
        replace(each, qse=owners.get((each.day, each.resource), SUPPLY))
        if each.qse == SUPPLY
        else each
        for each in facts
    )
    result = list({(each.table, each.day, *each.identity): each for each in named}.values())
    if unknown := {each.resource for each in result if each.qse == SUPPLY}:
        notify(
            f"No file names the QSE of {len(unknown):,} resources, so the placeholder QSE {SUPPLY}"
            " has their offers and awards. A load resource's QSE is in the file of its offers."
        )
    return result


def _plans(disclosed: list[_OfResource], others: list[Fact], notify: Notify) -> list[Plan]:
    """Where no plan is given, it is what was awarded plus what was self-arranged."""
    needed: dict[tuple[date, Period, CapacityService], Decimal] = defaultdict(lambda: NO_MW)
    awards = [each for each in disclosed if isinstance(each, PublishedAward)]
    for award in awards:
        for service in CapacityService:
            needed[award.day, award.period, service] += award.mw(service)
    planned = set()
    for fact in others:
        if isinstance(fact, Plan | SelfArrangement) and fact.market == DAY_AHEAD:
            lot = fact.day, fact.period, fact.service
            if isinstance(fact, Plan):
                planned.add(lot)
            elif lot in needed:
                needed[lot] += fact.mw
    plans = [
        Plan(day=day, period=hour, service=service, mw=mw, reason=_DERIVED)
        for (day, hour, service), mw in needed.items()
        if mw > 0 and (day, hour, service) not in planned
    ]
    if plans:
        notify(f"No file gives the plan, so it is {_DERIVED}.")
    if bare := {each.day for each in disclosed} - {lot[0] for lot in (*planned, *needed)}:
        notify(
            f"The offers of {', '.join(map(str, sorted(bare)))} have no plan to clear against."
            " Import the Ancillary Service Plan (NP4-33-CD) or the awards, or write plan.csv."
        )
    return plans


def _load_shares(facts: list[Fact], hours: set[_Hour]) -> dict[_Hour, list[LoadShare]]:
    given: dict[_Hour, list[LoadShare]] = defaultdict(list)
    for fact in facts:
        if isinstance(fact, LoadShare) and fact.share:
            given[fact.day, fact.period].append(fact)
    return {hour: own for hour in hours if (own := given[hour[0], WHOLE_DAY] + given[hour])}


def _provisions(
    facts: list[Fact], shares: dict[_Hour, list[LoadShare]], notify: Notify
) -> Iterator[Provision]:
    """A QSE that self-arranged owed at least that much, which the placeholders give up."""
    for own in facts:
        if not isinstance(own, SelfArrangement) or is_placeholder(own) or own.mw <= 0:
            continue
        bearers = shares.get((own.day, own.period), [])
        if bearers and all(map(is_placeholder, bearers)):
            notify("A QSE's obligation is taken to be what it self-arranged, in provisions.csv.")
            weights = {each.qse: each.share for each in bearers}
            for bearer, mw in apportion(own.mw, weights, KILOWATTS).items():
                yield Provision(
                    day=own.day,
                    period=own.period,
                    service=own.service,
                    market=own.market,
                    qse=own.qse,
                    for_qse=bearer,
                    mw=mw,
                )
