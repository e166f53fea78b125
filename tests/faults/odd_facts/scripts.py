"""Turns a seed into a script: what is published on each of a day or two, and when."""

from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Fact
from opday_events.carry_ins import CarryIn
from opday_events.market_time import WHOLE_DAY, hours
from opday_events.resources import Resource
from opday_events.rulebook import Design, Errata, Rulebook
from opday_events.units import LARGEST
from opday_projections.rulebook import catalogue
from tests.faults.odd_facts.drawing import ODD_NAMES, Drawer, fact_types, is_well_formed
from tests.faults.odd_facts.sound_days import (
    binding_limits,
    simulated_day,
    small_day,
    special_services,
)

_DAYS = (
    *[date(2003, 7, 15)] * 3,
    date(2003, 4, 6),  # 23 hours
    date(2003, 10, 25),
    date(2003, 10, 26),  # 25 hours
    date(2003, 12, 31),
    date(2012, 2, 29),
    date(1990, 1, 1),
    date(2199, 12, 30),
)
_EDITIONS = (*sorted(catalogue.EDITIONS), "nodal-2012", "rtc-2025")
"""The later ones have more rules, and come twice as often."""
_SIMULATED_EVERY = 4
_FINEST = LARGEST - Decimal("0.000001")
AT_FIRST, AFTER_A_RUN = 0.0, 1.0


class Sending(NamedTuple):
    """A fact, and the part of its day's cutoffs that comes before it."""

    when: float
    fact: Fact


class Act(NamedTuple):
    """One day of a script."""

    rulebook: Rulebook
    sendings: list[Sending]


def script(seed):
    """Every fourth seed starts from a simulated day, and the others from a small one."""
    random = Random(seed)
    edition = random.choice(_EDITIONS)
    is_simulated = seed % _SIMULATED_EVERY == _SIMULATED_EVERY - 1
    day = _DAYS[0] if is_simulated else random.choice(_DAYS)
    every = hours(day)
    has_sequel = random.random() < 0.35
    last = len(every) - 2
    place = random.choice((0, 1, 15, last, last if has_sequel else random.randrange(last)))
    window = every[place : place + 2]
    if is_simulated:
        place = random.randrange(last)
        window = every[place : place + 3]
    rules = _rulebook(random, day, edition)
    sound = simulated_day(day, edition, window) if is_simulated else _small(random, rules, window)
    acts = [_act(random, rules, window, sound)]
    if has_sequel:
        day += timedelta(random.choice((1, 1, 1, 7)) if day.year < 2199 else 1)
        if random.random() < 0.2:
            edition = random.choice(list(catalogue.EDITIONS))
        rules, window = _rulebook(random, day, edition), hours(day)[:2]
        acts.append(_act(random, rules, window, _small(random, rules, window)))
    return acts


def _small(random, rules, window):
    facts = small_day(rules.day, rules.design, window)
    if random.random() < 0.5:
        facts += binding_limits(rules.day, rules.design, window)
    if random.random() < 0.3 and rules.design is Design.ZONAL:
        facts += special_services(rules.day, window)
    return facts


def _rulebook(random, day, edition):
    rules = catalogue.rulebook(day, edition)
    chance = random.choice((0, 0.1, 0.5))
    flipped = {name for name in catalogue.switches(rules.design) if random.random() < chance}
    if rules.design is Design.NODAL and random.random() < 0.3:
        flipped.add("co-optimisation")
    rules = catalogue.amended(rules, flipped - set(rules.switches), flipped & set(rules.switches))
    count = min(random.choice((0, 0, 5, 50)), len(rules.parameters))
    for name in random.sample(sorted(rules.parameters), count):
        value = Decimal(random.choice((0, 0, "0.000001", "0.5", 1, 100, LARGEST - 1, _FINEST, -1)))
        with suppress(catalogue.UnknownRuleError):
            rules = catalogue.amended(rules, values={name: value})
    return rules


def _act(random, rules, window, sound):
    if random.random() < 0.2:
        sound = _renamed(random, sound)
    drawer = Drawer(random, rules.day, window, sound, random.choice((0.02, 0.02, 0.1, 0.3)))
    facts = _thinned(random, sound)
    sendings = [Sending(AT_FIRST, fact) for fact in facts]
    odd = [*_inventions(random, drawer, rules.design)]
    facts += (fact for group in odd for fact in group)
    for group in (*odd, *_alterations(random, drawer, facts)):
        when = random.choice((*[AT_FIRST] * 10, random.random(), AFTER_A_RUN))
        sendings += (Sending(when, fact) for fact in group)
    return Act(rules, sendings)


def _renamed(random, facts):
    """One QSE, zone or resource has an odd name wherever it is named."""
    fields = ("qse", "zone", "resource", "settlement_point")
    unit = random.choice([fact for fact in facts if isinstance(fact, Resource)])
    old, new = getattr(unit, random.choice(fields[:3])), random.choice(ODD_NAMES)
    return [
        replace(fact, **{name: new for name in fields if getattr(fact, name, None) == old})
        for fact in facts
    ]


def _thinned(random, facts):
    """Leave out some types altogether, and some of any type."""
    kinds = list(dict.fromkeys(map(type, facts)))
    absent = random.sample(kinds, random.choice((0, 0, 1, 3)))
    chance = random.choice((0, 0, 0.02, 0.2))
    return [fact for fact in facts if type(fact) not in absent and random.random() >= chance]


def _alterations(random, drawer, facts):
    """New versions of facts: of one, or of all of a type, changed in the same way."""
    by_kind = {}
    for fact in facts:
        by_kind.setdefault(type(fact), []).append(fact)
    for kind in random.choices(list(by_kind), k=random.choice((3, 10, 30, 60))):
        fact = random.choice(alike := by_kind[kind])
        changes = drawer.extremes(kind) if random.random() < 0.6 else drawer.changes(kind)
        chosen = alike if random.random() < 0.5 else [fact]
        yield _well_formed((each, changes) for each in chosen)


def _inventions(random, drawer, design):
    """Facts of a few types or of many. Some are repeated through the hours in play."""
    kinds = [kind for kind in fact_types() if random.random() < _chance(kind, design)]
    kinds = random.sample(kinds, min(len(kinds), random.choice((10, 40, 100, 100))))
    for kind in kinds:
        for _ in range(random.choice((1, 2, 3, 6))):
            if (fact := drawer.fact(kind)) is None:
                continue
            period = fact.period if "period" in kind.__struct_fields__ else WHOLE_DAY
            periods = drawer.window
            if period.interval:
                periods = [interval for hour in periods for interval in hour.intervals]
            if period.hour and random.random() < 0.5:
                yield _well_formed((fact, {"period": each}) for each in periods)
            else:
                yield [fact]


def _chance(kind, design):
    if kind is Errata:  # only the timeline writes these, and a replay refuses an unknown name
        return 0
    if kind is Rulebook or issubclass(kind, CarryIn):
        return 0.03
    if ".rtc." in kind.__module__ and design is not Design.RTC:
        return 0.2
    return 0.2 if ".nodal." in kind.__module__ and design is Design.ZONAL else 1


def _well_formed(changes):
    facts = []
    for fact, fields in changes:
        with suppress(ValueError):
            facts.append(replace(fact, **fields))
    return list(filter(is_well_formed, facts))
