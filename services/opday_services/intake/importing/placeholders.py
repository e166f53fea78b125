"""The QSEs that stand in where ERCOT's files name none."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.capacity import LoadShare, Plan, SelfArrangement
from opday_events.market_time import WHOLE_DAY
from opday_events.registration import Qse
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, apportion
from opday_projections.queries import placeholders
from opday_services.intake.importing.extract import Notify

PREFIX, LOAD = placeholders.PREFIX, placeholders.LOAD
SUPPLY = f"{PREFIX}SUPPLY"
OTHER_RESOURCES = f"{PREFIX}RESOURCES"
UNKNOWN_POINT = f"{PREFIX}POINT"

_Hour = tuple[date, Period]


def is_placeholder(fact: Fact) -> bool:
    """Whether a fact is attributed to a placeholder."""
    return str(getattr(fact, "qse", "")).startswith(PREFIX)


def subject(fact: Fact) -> tuple[object, ...]:
    """What a newer fact replaces: its key, or all that placeholders have of its service and hour.

    The steps of one curve, or the zones of one hour's load, only make sense together.
    """
    if is_placeholder(fact) and hasattr(fact, "period") and not getattr(fact, "resource", ""):
        curve = str(getattr(fact, "bid", "")).rpartition("-")[0]
        return fact.table, fact.day, PREFIX, fact.period, getattr(fact, "service", ""), curve
    return fact.table, fact.day, *fact.identity


def completed(facts: list[Fact], days: set[date], notify: Notify) -> list[Fact]:
    """A folder's facts, with the placeholders that its newly imported days need in order to run."""
    result, shares, arranged = [], [], []
    for fact in facts:
        if fact.day in days and isinstance(fact, LoadShare):
            shares.append(fact)
        elif fact.day in days and isinstance(fact, SelfArrangement) and is_placeholder(fact):
            arranged.append(fact)
        else:
            result.append(fact)
    planned = {(each.day, each.period) for each in facts if isinstance(each, Plan)}
    shares = _load_shares(shares, {hour for hour in planned if hour[0] in days}, notify)
    result += [*shares, *_spread(arranged, shares, notify)]
    return [*result, *_registrations(result)]


def _load_shares(shares: list[LoadShare], planned: set[_Hour], notify: Notify) -> list[LoadShare]:
    """Named QSEs' shares if an hour has any, or else the zones', or else one for all the load."""
    named = {(each.day, each.period) for each in shares if not is_placeholder(each)}
    kept = [each for each in shares if not is_placeholder(each) or not _covers(named, each)]
    if len(kept) < len(shares):
        notify("The folder has load shares by QSE, so those hours get none for placeholders.")
    covered = {(each.day, each.period) for each in kept}
    missing = [
        LoadShare(day=day, period=hour, qse=LOAD, share=Decimal(1)) for day, hour in sorted(planned)
    ]
    missing = [each for each in missing if not _covers(covered, each)]
    if missing:
        notify(f"No file says who serves the load, so the placeholder QSE {LOAD} has all of it.")
    return kept + missing


def _covers(hours: set[_Hour], share: LoadShare) -> bool:
    return (share.day, share.period) in hours or (share.day, WHOLE_DAY) in hours


def _spread(
    arranged: list[SelfArrangement], shares: list[LoadShare], notify: Notify
) -> Iterator[SelfArrangement]:
    """Self-arranged MW count only against an obligation (6.6.1), so they go where the load is."""
    weights: dict[_Hour, dict[str, Decimal]] = defaultdict(dict)
    for share in shares:
        if is_placeholder(share) and share.share:
            weights[share.day, share.period][share.qse] = share.share
    totals: dict[SelfArrangement, Decimal] = defaultdict(Decimal)
    for each in arranged:
        totals[replace(each, qse=LOAD, mw=ZERO)] += each.mw
    for total, mw in totals.items():
        among = weights.get((total.day, total.period), {LOAD: Decimal(1)})
        for qse, part in apportion(mw, among, KILOWATTS).items():
            yield replace(total, qse=qse, mw=part)
    if any(mw and (total.day, total.period) not in weights for total, mw in totals.items()):
        notify(
            f"{LOAD} has self-arranged MW but no load share, so they will not count;"
            " give them to the QSEs that arranged them, in self_arranged.csv."
        )


def _registrations(facts: list[Fact]) -> list[Qse]:
    """A folder that has a register would reject whoever is not in it."""
    register = [fact for fact in facts if isinstance(fact, Qse)]
    used = {str(getattr(fact, "qse", "")) for fact in facts if is_placeholder(fact)}
    missing = sorted(used - {each.qse for each in register})
    return [Qse(day=register[0].day, qse=name) for name in missing] if register else []
