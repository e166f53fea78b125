"""Gives a folder its 15-minute prices of energy in the table that its rules settle from."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.market_time import interval_at
from opday_events.metering import PublishedEnergyPrice
from opday_events.rtc.prices import RealTimePrices
from opday_events.series import scale_of
from opday_services.intake.importing.selection import ENERGY_WEIGHTED

_ENDINGS = {"price_cents": "", "energy_weighted_cents": ENERGY_WEIGHTED}


def as_zone_prices(facts: list[Fact]) -> Iterator[PublishedEnergyPrice]:
    """The prices of today's market, as the earlier rules take them."""
    for prices in (each for each in facts if isinstance(each, RealTimePrices)):
        for array, ending in _ENDINGS.items():
            zone, scale = prices.settlement_point + ending, scale_of(RealTimePrices, array)
            assert scale is not None, "they are cents"
            for second, cents in prices.sent(array).items():
                period, price = interval_at(prices.day, second), scale.decimal(cents)
                yield PublishedEnergyPrice(day=prices.day, period=period, zone=zone, price=price)


def without_zone_prices(facts: list[Fact]) -> list[Fact]:
    """Less those that were added for the earlier rules, before the folder had a rulebook."""
    if not any(isinstance(each, PublishedEnergyPrice) for each in facts):
        return facts
    copies = set(as_zone_prices(facts))
    return [each for each in facts if type(each) is not PublishedEnergyPrice or each not in copies]
