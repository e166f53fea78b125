"""The names and periods that can exist, so that a typo cannot pass for an empty answer."""

import re
from collections.abc import Collection, Iterable, Mapping
from datetime import date
from difflib import get_close_matches
from enum import Enum
from functools import cache
from typing import Any

from opday_events import Event, Period, event_types
from opday_events.cutoffs import DAY_AHEAD, Kind, run_name
from opday_events.market_time import WHOLE_DAY, hours, intervals
from opday_events.telemetry import Scan
from opday_events.units import Grain
from opday_projections.performance.measure import measures
from opday_projections.settlement.charge import charges
from opday_services.intake.files.headers import squashed
from opday_services.testing.spelling import annotations, present

PERIOD_PARTS = Period.__struct_fields__
_RUNS = tuple(map(run_name, range(4)))
_LISTED = 40


def choices(name: object, known: Collection[str], verb: str = "there are") -> str:
    """The end of a complaint: the names that there are, unless they are many, and the nearest."""
    by_letters = {squashed(each): each for each in known}
    near = [by_letters[each] for each in get_close_matches(squashed(str(name)), by_letters)]
    guess = f"did you mean {' or '.join(near)}?"
    if near and len(known) > _LISTED:
        return guess
    return f"{verb} {', '.join(known)}" + (f"; {guess}" if near else "")


def type_named(kind: object) -> type[Event]:
    """A type of event that a day keeps, from itself, its class's name or its name on the wire."""
    types = event_types()
    if isinstance(kind, str):
        names = {squashed(each.__name__): each for each in types.values()}
        names |= {squashed(name): each for name, each in types.items()}
        if squashed(kind) not in names:
            raise TypeError(f"there is no type of event {kind!r}; {choices(kind, sorted(types))}")
        kind = names[squashed(kind)]
    for each in types.values():
        if each is kind and each is not Scan:
            return each
    name = getattr(kind, "__name__", repr(kind))
    raise TypeError(f"{name} is no type of event that a day keeps in its book")


def require_name(field: str, name: object, day: date) -> None:
    """Refuse a name that opday does not have, in a field whose names are opday's to give."""
    if not isinstance(name, str) or not name:
        return
    if field == "charge" and name not in charges():
        raise ValueError(f"there is no charge {name!r}; {choices(name, sorted(charges()))}")
    if field == "measure" and not _is_measure(name):
        raise ValueError(f"there is no measure {name!r}; {choices(name, sorted(measures()))}")
    if field == "run" and not _is_run(name):
        raise ValueError(f"there is no run {name!r}; there are {', '.join(_RUNS)} and so on")
    if field == "cutoff" and not _is_cutoff(name, day):
        raise ValueError(f"{day} has no cutoff {name!r}; try open, market/DA or dispatch/HE17.1")


def require_cell(column: str, name: object, day: date) -> None:
    """The same for a report, which mixes what events keep apart."""
    if not isinstance(name, str) or not name:
        return
    if column == "service" and name not in _services():
        raise ValueError(f"there is no service {name!r}; {choices(name, _services())}")
    if column == "market" and name.isalpha() and name != DAY_AHEAD:  # later ones are numbered
        raise ValueError(f"there is no market {name!r}; try DA or AP1")
    if not (column == "charge" and _is_measure(name)):  # as in the report of gaps
        require_name(column, name, day)


def require_period(parts: Mapping[str, Any], day: date, grain: Grain | None = None) -> None:
    """Refuse an `hour`, `repeated` and `interval`, or some of them, that no period of a day has."""
    asked = ", ".join(f"{name}={value}" for name, value in parts.items())
    if not _any_has(_periods(day, None), parts):
        length = f"{len(hours(day))} hours, of 4 intervals each"
        raise ValueError(f"{day} has no period with {asked}; it has {length}")
    if grain and not _any_has(periods := _periods(day, grain), parts):
        raise ValueError(f"its period is {grain.value}, such as {periods[-1]}, so not {asked}")


def _any_has(periods: Iterable[Period], parts: Mapping[str, Any]) -> bool:
    return any(all(getattr(each, name) == parts[name] for name in parts) for each in periods)


def _periods(day: date, grain: Grain | None) -> tuple[Period, ...]:
    if grain in (Grain.HOUR, Grain.INTERVAL):
        return hours(day) if grain is Grain.HOUR else intervals(day)
    return (WHOLE_DAY, *hours(day), *(() if grain is Grain.HOUR_OR_DAY else intervals(day)))


@cache
def _services() -> list[str]:
    fields = (present(annotations(kind).get("service")) for kind in event_types().values())
    enums: Iterable[Any] = (e for e in fields if isinstance(e, type) and issubclass(e, Enum))
    return sorted({"RPRS", *(member.value for each in enums for member in each)})


def _is_measure(name: str) -> bool:
    return any(f"{name}-".startswith(f"{each}-") for each in measures())


def _is_run(name: str) -> bool:
    return name in _RUNS or bool(re.fullmatch(r"resettlement-[1-9][0-9]*", name))


def _is_cutoff(name: str, day: date) -> bool:
    kind, _, rest = name.partition("/")
    if kind == Kind.SETTLEMENT:
        return _is_run(rest)
    if kind == Kind.MARKET:
        return bool(re.fullmatch(r"DA|AP[1-9][0-9]*", rest))
    if kind in (Kind.ADJUSTMENT, Kind.DISPATCH):
        return rest in map(str, hours(day) if kind == Kind.ADJUSTMENT else intervals(day))
    return not rest if kind in (Kind.OPEN, Kind.CLOSE) else kind in list(Kind)
