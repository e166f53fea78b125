"""The sums over SCED runs, as the Protocols write them (6.6.1, 6.6.3.1, 6.7.2.2).

`explain` asks for these. Settlement has the same sums in whole numbers, in `by_run.py`. A run's
variables are subscripted by its place in the interval.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial

from opday_events.clearing import ENERGY
from opday_events.ledger import Determinant, Entry
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, time_of_day
from opday_events.rtc.grid import ScedLoad
from opday_events.rtc.midnight import EarlierRun
from opday_events.rtc.results import ScedDispatch, ScedPrices
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs, ScedResource
from opday_events.services import CapacityService
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.sced import Sced, award_array
from opday_projections.rulebook.rtc.settlement import LEAST_WEIGHT, PRICE_FLOOR
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.rtc.awards import resource_revenue
from opday_projections.settlement.rtc.by_run import ByRun, Entries
from opday_projections.settlement.rtc.variables import LETTERS, subscripted, unsubscripted
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.workings import Rework, Reworker

_OF_RUNS = (ScedAdders, ScedLmps, ScedMcpcs, ScedResource, EarlierRun, ScedPrices, ScedDispatch)
_DAY_SECONDS = 86_400
Terms = Sequence[Term]


class _Interval:
    """The formulas, over one interval's runs. Each takes its variable's subscript."""

    def __init__(self, runs: ByRun, rules: Rules, entry: Entry) -> None:
        self._runs, self._period, self._point = runs, entry.period, entry.zone
        self._floor = -rules[PRICE_FLOOR]
        self._least = rules[LEAST_WEIGHT].scaleb(-KILOWATTS)
        span = runs.span(entry.period, "")
        self._stamps = span.runs
        self._names = [_run_name(entry, run) for run in span.runs]
        self._tlmp = self._each("TLMP", "s", [Decimal(each) for each in span.seconds])
        self._rnwf = _named("RNWF", [tlmp / INTERVAL_SECONDS for tlmp in self._tlmp])

    def formulas(self) -> dict[str, Callable[[str], Term]]:
        """By variable."""
        found = {"RTSPP": self.rtspp, "RTSPPEW": self.rtsppew, "MEB": self.meb, "MEBL": self.mebl}
        found |= {"RTRMPR": self.rtrmpr, "RTRMPRESR": self.rtrmpresr}
        for service, letters in LETTERS.items():
            found[f"RTMCPC{letters}"] = partial(self.rtmcpc, service)
            found[f"RT{letters}AWD"] = partial(self.award, service)
            found[f"RTMCPC{letters}R"] = partial(self.resource_mcpc, service)
            found[f"RT{letters}REV"] = partial(self.revenue, service)
        return found

    def rtspp(self, point: str) -> Term:
        """6.6.1.1."""
        return _to_the_cent(self._floored(_sum(self._rnwf, self._lmps(point or self._point))))

    def rtsppew(self, _: str) -> Term:
        """6.6.1.2."""
        kw = self._runs.load(self._point, self._period)
        if kw is None:
            raise MissingInputError(f"the load of {self._point}", ScedLoad)
        load = self._each("LOAD", "MW", [Decimal(each).scaleb(-KILOWATTS) for each in kw])
        weights = self._weights("LZWF", load)
        return _to_the_cent(self._floored(_sum(weights, self._lmps(self._point))))

    def rtmcpc(self, service: CapacityService, _: str) -> Term:
        """6.6.1.6."""
        return _to_the_cent(_sum(self._rnwf, self._capacity_prices(service)))

    def award(self, service: CapacityService, resource: str) -> Term:
        """RTRUAWD."""
        return _sum(self._rnwf, self._awards(service, resource))

    def resource_mcpc(self, service: CapacityService, resource: str) -> Term:
        """RTMCPCRUR."""
        weights = self._weights(f"{LETTERS[service]}RWF", self._awards(service, resource))
        return _sum(weights, self._capacity_prices(service))

    def revenue(self, service: CapacityService, resource: str) -> Term:
        """RTRUREV."""
        award, price = self.award(service, resource), self.resource_mcpc(service, resource)
        return resource_revenue(
            award.named(subscripted(f"RT{LETTERS[service]}AWD", resource), "MW"),
            price.named(subscripted(f"RTMCPC{LETTERS[service]}R", resource), "$/MW"),
        )

    def rtrmpr(self, resource: str) -> Term:
        """The price of output, weighted by base points above zero."""
        output = [larger(0, each) for each in self._mw("BP", resource, "base_point_kw")]
        return self._floored(_sum(self._weights("RNWFOUT", output), self._lmps(self._point)))

    def rtrmpresr(self, resource: str) -> Term:
        """The price of charging, weighted by base points below zero."""
        charging = [-1 * smaller(0, each) for each in self._mw("BP", resource, "base_point_kw")]
        return self._floored(_sum(self._weights("RNWFL", charging), self._lmps(self._point)))

    def meb(self, resource: str) -> Term:
        """The estimate of generation, from telemetered net output."""
        output = self._mw("OUTPUT", resource, "output_kw")
        return _sum([larger(0, each) for each in output], self._tlmp) / HOUR_SECONDS

    def mebl(self, resource: str) -> Term:
        """The estimate of charging."""
        output = self._mw("OUTPUT", resource, "output_kw")
        return _sum([smaller(0, each) for each in output], self._tlmp) / HOUR_SECONDS

    def _floored(self, price: Term) -> Term:
        adders = self._prices("RTRDPA", "$/MWh", self._runs.energy_adders(self._period))
        return larger(self._floor, price + _sum(self._rnwf, adders).named("RTRDP", "$/MWh"))

    def _weights(self, variable: str, mw: Terms) -> Terms:
        pairs = zip(mw, self._tlmp, strict=True)
        weights = [larger(self._least, each) * tlmp for each, tlmp in pairs]
        whole = given("WEIGHTS", total(weights).value, "MW s").marked(note="the sum over the runs")
        return _named(variable, [each / whole for each in weights]) if whole else self._rnwf

    def _capacity_prices(self, service: CapacityService) -> Terms:
        letters, runs = LETTERS[service], self._runs
        mcpcs = self._prices(
            f"RTMCPC{letters}S", "$/MW", runs.mcpcs(service, self._period), service
        )
        adders = self._prices(f"RTRDPA{letters}S", "$/MW", runs.adders(service, self._period))
        return [mcpc + adder for mcpc, adder in zip(mcpcs, adders, strict=True)]

    def _lmps(self, point: str) -> Terms:
        return self._prices("RTLMP", "$/MWh", self._runs.lmps(point, self._period), ENERGY, point)

    def _awards(self, service: CapacityService, resource: str) -> Terms:
        return self._mw(f"RT{LETTERS[service]}AWDS", resource, award_array(service))

    def _mw(self, variable: str, resource: str, array: str) -> Terms:
        kw = self._runs.of_resource(resource, array, self._period).values
        return self._each(variable, "MW", [Decimal(each).scaleb(-KILOWATTS) for each in kw])

    def _prices(
        self, variable: str, unit: str, cents: Entries, product: str = "", point: str = ""
    ) -> Terms:
        """One that was cleared here says what set it, unless it has since been corrected."""
        terms = self._each(variable, unit, [Decimal(each).scaleb(-CENTS) for each in cents.values])
        own = self._runs.sced.own
        if not {each.id for run in self._stamps if (each := own.prices.get(run))} >= {
            *cents.sources
        }:
            return terms
        causes = (own.cause(run, product, point) for run in self._stamps)
        return [
            term.marked(note=f"{name}, {cause}") if cause else term
            for term, name, cause in zip(terms, self._names, causes, strict=True)
        ]

    def _each(self, variable: str, unit: str, values: Sequence[Decimal]) -> Terms:
        return [
            given(subscripted(variable, place), value, unit).marked(note=run)
            for place, (value, run) in enumerate(zip(values, self._names, strict=True), 1)
        ]


def _sum(weights: Terms, values: Terms) -> Term:
    return total(weight * value for weight, value in zip(weights, values, strict=True))


def _named(variable: str, terms: Terms) -> Terms:
    return [term.named(subscripted(variable, place)) for place, term in enumerate(terms, 1)]


def _to_the_cent(price: Term) -> Term:
    odd = rounded(price.value, CENTS) - price
    return price + given("ROUNDING", odd.value, "").marked(note="to the cent") if odd else price


def _run_name(entry: Entry, run: int) -> str:
    if run >= 0:
        return f"the SCED run of {time_of_day(entry.day, run)}"
    minutes, seconds = divmod(_DAY_SECONDS + run, 60)
    return f"the SCED run of {minutes // 60:02}:{minutes % 60:02}:{seconds:02} the day before"


def _reworker(book: Book, rules: Rules) -> Rework:
    runs = ByRun(Sced(book, rules), rules)

    def rework(entry: Entry, determinant: Determinant) -> Term | None:
        variable, subscript = unsubscripted(determinant.name)
        if not all(isinstance(book.find(each), _OF_RUNS) for each in determinant.sources):
            return None
        try:
            formula = _Interval(runs, rules, entry).formulas().get(variable)
            return formula(subscript) if formula else None
        except MissingInputError:
            return None

    return rework


BY_RUN = Reworker(_reworker)
