"""What each resource earned by its real-time awards of a service (6.7.2.2(1))."""

from collections import defaultdict
from functools import partial

from opday_events import Period
from opday_events.nodal.published import PublishedAward
from opday_events.rtc.statements import StatementAwards
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.queries.rtc.sced import award_array
from opday_projections.queries.series import Figure, tracks
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import LETTERS, own_or_derived, subscripted
from opday_projections.settlement.terms import Term, summarised


def resource_revenue(award: Term, price: Term) -> Term:
    """RTRUREV and its like: a quarter-hour of a resource's mean award, at its own price."""
    return award * price / 4


class Awards:
    """One service's awards, as a QSE's own statement has them or else from the runs."""

    def __init__(self, book: Book, real_time: RealTime, service: CapacityService) -> None:
        self._book, self._real_time, self._runs = book, real_time, real_time.runs
        self._service, self._letters, self._array = service, LETTERS[service], award_array(service)
        self._stated = tracks(book, StatementAwards)
        self._own = {name: each for (name, of), each in self._stated.items() if of is service}

    def resources(self) -> dict[str, list[str]]:
        """By QSE, those that had an award at any time, or may have had.

        Of a resource in no run, a statement is taken to have each service that it was awarded.
        """
        in_runs, awaited = self._real_time.sced.resources, self._real_time.awaited
        sold = {each.resource for each in self._book.all(PublishedAward) if each.mw(self._service)}
        unstated = awaited - {name for name, _ in self._stated}
        active = {name for name in in_runs if not self._runs.is_idle(name, self._array)}
        by_qse = defaultdict(list)
        for name in sorted(active | self._own.keys() | (awaited & sold) | unstated):
            by_qse[self._real_time.sites[name].qse].append(name)
        return dict(by_qse)

    def revenue(self, resource: str, interval: Period, second: int) -> Term | None:
        """RTRUREV, unless the runs gave the resource no award."""
        if own := self._own.get(resource):
            mw, price = own.figure("award_watts", second), own.figure("mcpc_microdollars", second)
            if mw or price:
                return self._as_stated(resource, interval, mw, price)
        kw = self._runs.of_resource(resource, self._array, interval)
        if not any(kw.values):
            return None
        prices = self._runs.capacity_prices(self._service, interval)
        name = subscripted(f"RT{self._letters}REV", resource)
        revenue = self._runs.revenue(prices, kw, interval)
        return summarised(name, revenue, "$", kw.sources + prices.sources)

    def _as_stated(
        self, resource: str, interval: Period, mw: Figure | None, price: Figure | None
    ) -> Term:
        name = subscripted(f"RT{self._letters}AWD", resource)
        revenue = own_or_derived(name, "MW", mw, partial(self._award, name, resource, interval))
        if revenue or price:  # no MW come to nothing at any price
            name = subscripted(f"RTMCPC{self._letters}R", resource)
            derive = partial(self._price, name, resource, interval)
            revenue = resource_revenue(revenue, own_or_derived(name, "$/MW", price, derive))
        return revenue.named(subscripted(f"RT{self._letters}REV", resource), "$")

    def _award(self, name: str, resource: str, interval: Period) -> Term:
        kw = self._runs.of_resource(resource, self._array, interval)
        return summarised(name, self._runs.mean_mw(kw, interval), "MW", kw.sources)

    def _price(self, name: str, resource: str, interval: Period) -> Term:
        kw = self._runs.of_resource(resource, self._array, interval)
        prices = self._runs.capacity_prices(self._service, interval)
        price = self._runs.weighted_price(prices, kw.values, interval)
        return summarised(name, price, "$/MW", kw.sources + prices.sources)
