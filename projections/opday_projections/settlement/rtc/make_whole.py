"""Day-ahead make-whole for generators (4.6.2.3.1), and its charge to buyers (4.6.2.3.2)."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import groupby, pairwise

from opday_events import Period
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import HOUR_SECONDS, hours
from opday_events.nodal.day_ahead_energy import EnergyBidAwards, ResourceEnergyAwards
from opday_events.rtc.day_ahead import DayAheadCommitment
from opday_events.rtc.sced import Technology
from opday_projections.queries.nodal.day_ahead_energy import Cleared, day_ahead_energy
from opday_projections.queries.rtc.sites import Site
from opday_projections.queries.rtc.trains import train_of
from opday_projections.queries.series import Figure, Track, tracks
from opday_projections.queries.settled_awards import SettledAward, settled_awards
from opday_projections.settlement.allocation import Shares, allocate, allocation
from opday_projections.settlement.capacity.payments import market_mcpc
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.nodal.day_ahead_energy import EnergyPrices
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import LETTERS, figure_of, megawatts, subscripted
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "day-ahead-make-whole"
_Costs = Track[DayAheadCommitment]


def make_whole(cost: Term, energy: Term, services: Term, sold: Term, all_sold: Term) -> Term:
    """DAMWAMT: what a commitment cost beyond what it earned, spread over its hours by MW sold.

    Both revenues are negative, as payments are.
    """
    return -1 * larger(0, cost + energy + services) * sold / all_sold


DAMWAMT = Charge("DAMWAMT", "4.6.2.3.1", "Day-Ahead Make-Whole Payment", _POOL, make_whole)
LADAMWAMT = Charge("LADAMWAMT", "4.6.2.3.2", "Day-Ahead Make-Whole Charge", _POOL, allocation)


class _Generators:
    """What the day's commitments share."""

    def __init__(self, sheet: Worksheet) -> None:
        self.prices, self.sales = EnergyPrices(sheet.book), tracks(sheet.book, ResourceEnergyAwards)
        self.awards: dict[tuple[str, Period], list[SettledAward]] = defaultdict(list)
        for award in settled_awards(sheet.book):
            self.awards[award.resource, award.period].append(award)


class _Commitment:
    """One generator's or train's unbroken hours. An hour's variables are subscripted by its place.

    `costs` has, for each hour, those of the generator, or of the configuration that was committed.
    """

    def __init__(self, sheet: Worksheet, name: str, costs: dict[int, list[_Costs]]) -> None:
        self._sheet, self._name, self._costs = sheet, name, costs
        self._day = sheet.shared(_Generators)
        self.hours = {place: hours(sheet.book.day)[place] for place in costs}

    def payments(self) -> dict[Period, Term]:
        """By hour. One that earned enough with its start and no caps waits for neither."""
        sold = {place: self._sold(place) for place in self.hours}
        all_sold = total(sold.values()).named("DAESRTOT", "MW")
        energy = total(self._energy_revenue(*each) for each in sold.items()).named("DAEREV", "$")
        services = total(self._service_revenues()).named("DAASREV", "$")
        with suppress(MissingInputError):
            if self._cost(sold, at_most=True) + energy + services <= 0:
                return {}
        cost = self._cost(sold, at_most=False)
        return {
            self.hours[place]: make_whole(cost, energy, services, mw, all_sold)
            for place, mw in sold.items()
            if all_sold
        }

    def _cost(self, sold: dict[int, Term], *, at_most: bool) -> Term:
        parts = list(self._starts(at_most=at_most))
        for place, mw in sold.items():
            low = self._figure("DALSL", "low_kw", place, "MW")
            offer = self._figure("DAMEO", "minimum_energy_cents", place)
            cap = offer if at_most else self._figure("DAMECAP", "minimum_energy_cap_cents", place)
            parts.append(smaller(offer, cap) * low)
            if mw - low:
                mean = self._figure("DAAIEC", "incremental_cost_microdollars", place)
                parts.append(mean * (mw - low))
        return total(parts).named("DAMGCOST", "$")

    def _starts(self, *, at_most: bool) -> Iterator[Term]:
        """The start, if it counts, and what each later configuration costs more to start."""
        firsts = [next(places) for _, places in groupby(self.hours, key=self._resource)]
        first = firsts[0]
        is_eligible = self._of(first).entry("start_eligible", first * HOUR_SECONDS)
        if is_eligible is None and not at_most:
            what = f"whether the start of {self._resource(first)} in {self.hours[first]} counts"
            raise MissingInputError(what, DayAheadCommitment)
        start = partial(self._start, at_most=at_most)
        if is_eligible is not False:
            yield start(first)
        for before, after in pairwise(firsts):
            yield start(after) if at_most else larger(0, start(after) - start(before))

    def _start(self, place: int, *, at_most: bool) -> Term:
        offer = self._figure("DASUO", "startup_cents", place, "$")
        cap = offer if at_most else self._figure("DASUCAP", "startup_cap_cents", place, "$")
        return smaller(offer, cap)

    def _of(self, place: int) -> _Costs:
        if len(self._costs[place]) > 1:
            what = f"which configuration of {self._name} was committed in {self.hours[place]}"
            raise MissingInputError(what, DayAheadCommitment)
        return self._costs[place][0]

    def _resource(self, place: int) -> str:
        return self._of(place).series.resource

    def _sold(self, place: int) -> Term:
        mw = figure_of(self._day.sales.get((self._resource(place),)), "kw", place * HOUR_SECONDS)
        if mw is None:
            what = f"day-ahead energy of {self._resource(place)} in {self.hours[place]}"
            raise MissingInputError(what, ResourceEnergyAwards)
        return given(_of_hour("DAESR", place), mw.value, "MW", mw.source)

    def _energy_revenue(self, place: int, mw: Term) -> Term:
        point = self._day.sales[self._resource(place),].series.settlement_point
        return -1 * self._day.prices.at(point, self.hours[place], _of_hour("DASPP", place)) * mw

    def _service_revenues(self) -> Iterator[Term]:
        for place, hour in self.hours.items():
            awards = self._day.awards.get((self._resource(place), hour), [])
            for service in sorted({award.service for award in awards}):
                won = (Figure(each.mw, each.id) for each in awards if each.service is service)
                name = _of_hour(f"MCPC{LETTERS[service]}", place)
                mcpc = market_mcpc(self._sheet, name, hour, service, DAY_AHEAD)
                yield -1 * mcpc * megawatts(_of_hour(f"PC{LETTERS[service]}R", place), won)

    def _figure(self, variable: str, array: str, place: int, unit: str = "$/MWh") -> Term:
        figure = self._of(place).figure(array, place * HOUR_SECONDS)
        if figure is None:
            what = f"{variable} of {self._resource(place)} in {self.hours[place]}"
            raise MissingInputError(what, DayAheadCommitment)
        return given(_of_hour(variable, place), figure.value, unit, figure.source)


def _of_hour(variable: str, place: int) -> str:
    return subscripted(variable, place + 1)


def _commitments(sheet: Worksheet) -> Iterator[tuple[str, Site, _Commitment]]:
    """Each with the name under which it is paid, which for a configuration is its train's."""
    committed: dict[str, dict[int, list[_Costs]]] = defaultdict(lambda: defaultdict(list))
    sites = {}
    for (resource,), costs in tracks(sheet.book, DayAheadCommitment).items():
        name, site = train_of(sheet.book, resource), sheet.shared(RealTime).sites[resource]
        if site.technology is not Technology.STORAGE:
            sites[name] = site
            for second in costs.series.seconds:
                committed[name][second // HOUR_SECONDS].append(costs)
    for name, by_hour in committed.items():
        for _, unbroken in groupby(enumerate(sorted(by_hour)), key=lambda pair: pair[1] - pair[0]):
            own = {place: by_hour[place] for _, place in unbroken}
            yield name, sites[name], _Commitment(sheet, name, own)


def _pay(sheet: Worksheet) -> None:
    for name, (qse, point, _), commitment in _commitments(sheet):
        payments: dict[Period, Term] | None = None
        for hour in commitment.hours.values():
            with sheet.or_gap(DAMWAMT, hour, qse):
                payments = commitment.payments() if payments is None else payments
                if hour in payments:
                    sheet.post(DAMWAMT, hour, qse, payments[hour], zone=point, resource=name)


def _purchases(sheet: Worksheet) -> dict[Period, dict[str, list[Cleared]]]:
    bought: dict[Period, dict[str, list[Cleared]]] = defaultdict(lambda: defaultdict(list))
    for (hour, qse, _), awards in sorted(day_ahead_energy(sheet.book).bought.items()):
        bought[hour][qse] += awards
    return bought


def _buyers(sheet: Worksheet, hour: Period) -> Shares:
    """DAE. It should have PTP obligations too, which are not settled."""
    bought = sheet.shared(_purchases)[hour]
    if not bought:
        raise MissingInputError(f"energy bought day-ahead in {hour}", EnergyBidAwards)
    parts = {
        qse: megawatts("DAE", (Figure(each.mw, each.source) for each in awards))
        for qse, awards in bought.items()
    }
    sources = dict.fromkeys(each.source for awards in bought.values() for each in awards)
    whole = sum(part.value for part in parts.values())
    return Shares(parts, sheet.market_total("DAETOT", whole, "MW", sources))


def _charge(sheet: Worksheet) -> None:
    for hour in sheet.periods(_POOL):
        allocate(sheet, LADAMWAMT, hour, "DAMWAMTTOT", partial(_buyers, sheet, hour))


MAKE_WHOLE = Family(_pay, (DAMWAMT,), Phase.PAYMENTS)
TO_BUYERS = Family(_charge, (LADAMWAMT,), Phase.ALLOCATIONS)
