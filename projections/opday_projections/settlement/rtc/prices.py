"""The real-time prices of each interval (6.6.1), and those of a resource's meter (6.6.3.1)."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial

from opday_events import Period
from opday_events.market_time import first_second
from opday_events.rtc.prices import RealTimeMcpcs, RealTimePrices
from opday_events.rtc.statements import StatementMcpcs
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import from_report
from opday_projections.queries.series import tracks
from opday_projections.rulebook.rtc.settlement import PRICE_FLOOR
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.rtc.by_run import ByRun
from opday_projections.settlement.rtc.variables import (
    LETTERS,
    figure_of,
    own_or_derived,
    subscripted,
)
from opday_projections.settlement.terms import Term, given, summarised

PUBLISHED = from_report(RealTimePrices, "NP6-905-CD")
OUTPUT, CHARGING = 1, -1
"""The signs of the base points that weight a meter's two prices."""


class Prices:
    """A published price is used as it is. One that is derived from runs is rounded to the cent."""

    def __init__(self, book: Book, rules: Rules, runs: ByRun) -> None:
        self._day, self._runs, self._floor = book.day, runs, -Fraction(rules[PRICE_FLOOR])
        self._energy, self._capacity = tracks(book, RealTimePrices), tracks(book, RealTimeMcpcs)
        self._own = tracks(book, StatementMcpcs)
        self._known: dict[tuple[str, str, Period], Term] = {}

    def energy(self, point: str, interval: Period, name: str = "RTSPP") -> Term:
        """RTSPP (6.6.1.1)."""
        return self._once(self._energy_price, name, point, interval)

    def energy_weighted(self, zone: str, interval: Period) -> Term:
        """RTSPPEW (6.6.1.2). No file has the loads that weight it, so only our own runs give it."""
        second, runs = first_second(self._day, interval), self._runs
        if price := figure_of(self._energy.get((zone,)), "energy_weighted_cents", second):
            return given("RTSPPEW", price.value, "$/MWh", price.source)
        if (kw := runs.load(zone, interval)) is None:
            raise MissingInputError(f"energy-weighted price for {zone} in {interval}", PUBLISHED)
        lmps, adders = runs.lmps(zone, interval), runs.energy_adders(interval)
        weighted = max(self._floor, runs.weighted_price(lmps, kw, interval, adders))
        return given("RTSPPEW", rounded(weighted, CENTS), "$/MWh", *lmps.sources, *adders.sources)

    def capacity(self, service: CapacityService, interval: Period, qse: str = "") -> Term:
        """RTMCPCRU and its like (6.6.1.6). For a QSE's lines, its own statement's comes first."""
        name, second = f"RTMCPC{LETTERS[service]}", first_second(self._day, interval)
        own = figure_of(self._own.get((qse, service)), "mcpc_microdollars", second)
        derive = partial(self._once, self._capacity_price, name, service, interval)
        return own_or_derived(name, "$/MW", own, derive)

    def at_meter(self, resource: str, point: str, interval: Period, sign: int) -> Term:
        """RTRMPR, or RTRMPRESR for charging. Without LMPs or base points, RTSPP stands for it."""
        name, runs = subscripted("RTRMPR" if sign == OUTPUT else "RTRMPRESR", resource), self._runs
        try:
            lmps = runs.lmps(point, interval)
            base_points = runs.of_resource(resource, "base_point_kw", interval)
        except MissingInputError:
            return self.energy(point, interval).named(name, "$/MWh").marked(estimated=True)
        adders, kw = runs.energy_adders(interval), [sign * each for each in base_points.values]
        price = max(self._floor, runs.weighted_price(lmps, kw, interval, adders))
        return summarised(name, price, "$/MWh", base_points.sources + lmps.sources + adders.sources)

    def _once(
        self, work: Callable[[str, str, Period], Term], name: str, subject: str, interval: Period
    ) -> Term:
        price = self._known.get((name, subject, interval))
        if price is None:
            price = self._known[name, subject, interval] = work(name, subject, interval)
        return price

    def _energy_price(self, name: str, point: str, interval: Period) -> Term:
        second, runs = first_second(self._day, interval), self._runs
        if published := figure_of(self._energy.get((point,)), "price_cents", second):
            return given(name, published.value, "$/MWh", published.source)
        try:
            lmps, adders = runs.lmps(point, interval), runs.energy_adders(interval)
        except MissingInputError as error:
            raise MissingInputError(str(error), *error.fillers, PUBLISHED) from None
        price = runs.mean_price(lmps, interval) + runs.mean_price(adders, interval)
        sources = lmps.sources + adders.sources
        return given(name, rounded(max(self._floor, price), CENTS), "$/MWh", *sources)

    def _capacity_price(self, name: str, service: str, interval: Period) -> Term:
        second = first_second(self._day, interval)
        if published := figure_of(self._capacity.get((service,)), "mcpc_cents", second):
            return given(name, published.value, "$/MW", published.source)
        prices = self._runs.capacity_prices(CapacityService(service), interval)
        price = rounded(self._runs.mean_price(prices, interval), CENTS)
        return given(name, price, "$/MW", *prices.sources)
