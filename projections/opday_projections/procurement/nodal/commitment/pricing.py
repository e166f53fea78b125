"""The costs that RUC minimises: offers, or proxies for them (5.5.2(4), (6))."""

from decimal import Decimal
from functools import cache
from math import inf

from opday_events.nodal.offers import ThreePartOffer
from opday_events.nodal.plans import OperatingPlan
from opday_events.nodal.resources import ResourceParameters, StartType
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.nodal.commitment.problem import State, UnitHour
from opday_projections.queries.nodal.costs import (
    UnknownCostError,
    minimum_energy_cap,
    require_stated_costs,
    start_cap,
)
from opday_projections.queries.nodal.offer_caps import mitigated_offer_cap
from opday_projections.rulebook.nodal.commitment import PROXY_FRACTION, PROXY_MARKUP


class Pricing:
    """Prices one study's units, and keeps note of the inputs that it lacked."""

    def __init__(self, book: Book, rules: Rules) -> None:
        self._book, self._rules = book, rules
        self.missing: set[str] = set()
        self.energy_price = cache(self._energy_price)

    def commitment(
        self, unit: ResourceParameters, plan: OperatingPlan, offer: ThreePartOffer | None
    ) -> UnitHour | None:
        """An off-line unit's hour as it could be committed, unless its costs cannot be known."""
        book, rules, markup = self._book, self._rules, self._rules[PROXY_MARKUP]
        if offer:
            starts, minimum = [offer.start(kind) for kind in StartType], offer.minimum_energy
        else:
            try:
                require_stated_costs(book, unit.resource)  # or its caps of zero would make it free
                starts = [markup * start_cap(book, rules, unit.resource, k) for k in StartType]
                minimum = markup * minimum_energy_cap(book, rules, unit.resource)
            except UnknownCostError as error:
                self.missing.add(f"{error}, without which a unit with no offer is not committed")
                return None
        rising = (float(max(starts[: count + 1])) for count in range(len(starts)))
        under = unit.intermediate_after_hours, unit.cold_after_hours, inf
        return UnitHour(
            State.FREE,
            low=float(plan.low_mw),
            high=float(plan.hasl_mw),
            energy_price=self.energy_price(plan.resource, plan.low_mw, plan.high_mw),
            running_cost=float(max(minimum, Decimal(0)) * plan.low_mw),
            start_costs=tuple(zip(under, rising, strict=True)),
        )

    def _energy_price(self, resource: str, low_mw: Decimal, high_mw: Decimal) -> float:
        """A sliver of the Mitigated Offer Cap: it orders the dispatch, and commits nothing."""
        try:
            cap = mitigated_offer_cap(self._book, self._rules, resource)
        except UnknownCostError as error:
            self.missing.add(f"{error}, without which energy above LSL has no proxy price")
            return 0.0
        return float(cap.mean_price(low_mw, high_mw)) * float(self._rules[PROXY_FRACTION])


def step_up(larger: UnitHour, running: OperatingPlan, paid: UnitHour | None) -> UnitHour | None:
    """What a train adds by moving to a larger configuration, and what more that costs."""
    high, paid = larger.high - float(running.high_mw), paid or UnitHour(State.FREE)
    if high <= 0:
        return None
    return larger._replace(
        low=min(max(0.0, larger.low - float(running.low_mw)), high),
        high=high,
        running_cost=max(0.0, larger.running_cost - paid.running_cost),
        start_costs=((inf, max(0.0, larger.start_cost(0) - paid.start_cost(0))),),
    )
