"""Points out the tables that a day's design settles nothing from."""

from collections.abc import Iterator, Mapping
from datetime import date

from opday_events import Fact
from opday_events.balancing import BalancingNeed, EnergyBid
from opday_events.nodal.offers import ThreePartOffer
from opday_events.nodal.real_time import BasePoints, SettlementPointPrice
from opday_events.rulebook import Design, Rulebook
from opday_events.schedules import Schedule
from opday_services.intake.scenario import Scenario

_ONLY_UNDER: dict[type[Fact], Design] = {
    **dict.fromkeys((Schedule, EnergyBid, BalancingNeed), Design.ZONAL),
    **dict.fromkeys((BasePoints, SettlementPointPrice, ThreePartOffer), Design.NODAL),
}
"""What each design's energy is settled from. Under the other they leave no line, and no gap."""


def tables_of_another_design(scenario: Scenario, rules: Mapping[date, Rulebook]) -> Iterator[str]:
    """A notice for each such table, at the first day that has it in vain."""
    told: set[type[Fact]] = set()
    for day, facts in scenario.facts.items():
        kinds, under = set(map(type, facts)) - told, rules[day].design
        for kind, design in _ONLY_UNDER.items():
            if kind in kinds and design is not under:
                told.add(kind)
                yield (
                    f"{day} is under {under} rules, so nothing is settled from {kind.table};"
                    f" that takes {design} rules"
                )
