"""What only the files together can say: how much was needed, and who bears its cost.

It is worked out again at each import into a folder, so the files may come one by one.
"""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import TypeGuard

from opday_events import Fact, Period
from opday_events.capacity import NO_MW, CapacityBid, LoadShare, Plan, Provision, SelfArrangement
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import WHOLE_DAY
from opday_events.metering import ComparisonPrice
from opday_events.nodal.co_optimisation import ComparisonAward
from opday_events.nodal.published import PublishedAward, PublishedCapacityPrice
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import KILOWATTS, apportion
from opday_services.intake.ercot.sixty_day_disclosure import to_clear
from opday_services.intake.ercot.sixty_day_disclosure.attribution import attributed
from opday_services.intake.ercot.sixty_day_disclosure.offers import is_disclosed
from opday_services.intake.importing.extract import Notify
from opday_services.intake.importing.placeholders import LOAD, PREFIX, is_placeholder
from opday_services.intake.importing.report import Remarks

_DERIVED = "the published awards and the self-arranged MW"
_Hour = tuple[date, Period]
_Award = PublishedAward | ComparisonAward
_OfResource = _Award | CapacityBid


def complete(facts: list[Fact], days: set[date], remarks: Remarks) -> list[Fact]:
    """A folder's facts, with what its newly imported days of this disclosure need."""
    notify = remarks.notify
    disclosed: list[_OfResource] = []
    others = []
    for fact in attributed(to_clear.completed(facts, days), days, remarks):
        if fact.day in days and _is_disclosed(fact):
            disclosed.append(fact)
        else:
            others.append(fact)
    hours = {(each.day, each.period) for each in disclosed}
    others = [fact for fact in others if not _was_derived(fact, hours)]
    shares = _load_shares(others, hours)
    # A plan with no shares would stop the day. Without one, only the hour's charges wait.
    waiting = remarks.blank_loads - shares.keys()
    others += [p for p in _plans(disclosed, others, notify) if (p.day, p.period) not in waiting]
    others += list(_missing_prices(disclosed, others, notify))
    if unshared := sorted(hours - shares.keys() - waiting):
        notify(f"No file says who serves the load, so the placeholder QSE {LOAD} has all of it.")
        for day, hour in unshared:
            shares[day, hour] = [LoadShare(day=day, period=hour, qse=LOAD, share=Decimal(1))]
            others += shares[day, hour]
    return [*others, *disclosed, *_provisions(others, shares, notify)]


def _is_disclosed(fact: Fact) -> TypeGuard[_OfResource]:
    return is_disclosed(fact) if isinstance(fact, CapacityBid) else isinstance(fact, _Award)


def _was_derived(fact: Fact, hours: set[_Hour]) -> bool:
    if isinstance(fact, Plan):
        return fact.reason == _DERIVED and (fact.day, fact.period) in hours
    if isinstance(fact, Provision):
        return fact.for_qse.startswith(PREFIX) and (fact.day, fact.period) in hours
    return False


def _missing_prices(
    disclosed: list[_OfResource], others: list[Fact], notify: Notify
) -> Iterator[PublishedCapacityPrice]:
    """Awards that came without their MCPC take the one that ERCOT published by itself."""
    priced = {(f.day, *f.identity) for f in others if isinstance(f, PublishedCapacityPrice)}
    shown = [f for f in others if isinstance(f, ComparisonPrice)]
    awards = [each for each in disclosed if isinstance(each, PublishedAward)] if shown else []
    unpriced = {(a.day, a.period, s) for a in awards for s in CapacityService if a.mw(s)} - priced
    for each in shown:
        if (each.day, each.period, each.service) in unpriced:
            notify("Awards that came with no MCPC are settled at the one in published_mcpc.csv.")
            yield PublishedCapacityPrice(
                day=each.day, period=each.period, service=each.service, mcpc=each.mcpc
            )


def _plans(disclosed: list[_OfResource], others: list[Fact], notify: Notify) -> list[Plan]:
    """Where no plan is given, it is what was awarded plus what was self-arranged."""
    needed: dict[tuple[date, Period, CapacityService], Decimal] = defaultdict(lambda: NO_MW)
    awards = [each for each in disclosed if isinstance(each, _Award)]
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
