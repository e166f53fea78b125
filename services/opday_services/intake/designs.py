"""Points out where a day's design does not suit its tables, or its date."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date

from opday_events import Fact, rtc
from opday_events.balancing import BalancingNeed, EnergyBid
from opday_events.nodal.day_ahead_energy import (
    EnergyBidAwards,
    EnergyOfferAwards,
    ResourceEnergyAwards,
)
from opday_events.nodal.offers import ThreePartOffer
from opday_events.nodal.real_time import BasePoints, SettlementPointPrice
from opday_events.nodal.supplemental import FailureToProvide, SupplementalAward
from opday_events.rulebook import Design, Rulebook
from opday_events.schedules import Schedule
from opday_projections.rulebook.rtc.design import FIRST_DAY, RTC_2025
from opday_services.intake.layout import layouts
from opday_services.intake.scenario import Scenario

_ZONAL, _NODAL, _RTC = ((each,) for each in Design)
_ONLY_UNDER: dict[type[Fact], tuple[Design, ...]] = {
    **dict.fromkeys((Schedule, EnergyBid, BalancingNeed), _ZONAL),
    **dict.fromkeys((BasePoints, SettlementPointPrice, ThreePartOffer), _NODAL),
    **dict.fromkeys((SupplementalAward, FailureToProvide), _NODAL),
    **dict.fromkeys((ResourceEnergyAwards, EnergyOfferAwards, EnergyBidAwards), _NODAL + _RTC),
    **{
        layout.kind: _RTC
        for layout in layouts().values()
        if layout.kind.__module__.startswith(rtc.__name__)
    },
}
"""What only some designs settle from. Under another they leave no line, and no gap."""


def tables_of_another_design(scenario: Scenario, rules: Mapping[date, Rulebook]) -> Iterator[str]:
    """A notice for each such table, at the first day that has it in vain."""
    told: set[type[Fact]] = set()
    for day in scenario.facts:
        kinds, under = set(scenario.facts.kinds(day)) - told, rules[day].design
        for kind, designs in _ONLY_UNDER.items():
            if kind in kinds and under not in designs:
                told.add(kind)
                yield (
                    f"{day} is under {under} rules, so nothing is settled from {kind.table};"
                    f" that takes {' or '.join(designs)} rules"
                )


def outdated_default(by_default: Iterable[Rulebook]) -> Iterator[str]:
    """A notice if days of today's market get the default rulebook because none was named."""
    if late := [each for each in by_default if each.day >= FIRST_DAY]:
        days = f"{late[0].day} and {len(late) - 1} more run" if late[1:] else f"{late[0].day} runs"
        yield (
            f"{days} under the default rulebook, {late[0].name}; for ERCOT's rules since"
            f" {FIRST_DAY}, use --rulebook {RTC_2025.name} with a log that lacks the day"
        )
