"""Day-ahead make-whole for generators (4.6.2.3.1), and its charge to buyers (4.6.2.3.2)."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import groupby

from opday_events import Period
from opday_events.cutoffs import DAY_AHEAD
from opday_events.market_time import HOUR_SECONDS, hours
from opday_events.nodal.day_ahead_energy import EnergyBidAwards, ResourceEnergyAwards
from opday_events.rtc.day_ahead import DayAheadCommitment
from opday_events.rtc.sced import Technology
from opday_projections.queries.nodal.day_ahead_energy import Cleared, day_ahead_energy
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
    """One generator's unbroken hours. An hour's variables are subscripted by its place."""

    def __init__(
        self, sheet: Worksheet, costs: Track[DayAheadCommitment], places: list[int]
    ) -> None:
        self._sheet, self._costs, self._day = sheet, costs, sheet.shared(_Generators)
        self._resource, self._sales = (
            costs.series.resource,
            self._day.sales.get(costs.series.identity),
        )
        self.hours = {place: hours(sheet.book.day)[place] for place in places}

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
        first, parts = min(sold), []
        is_eligible = self._costs.entry("start_eligible", first * HOUR_SECONDS)
        if is_eligible is None and not at_most:
            what = f"whether the start of {self._resource} in {self.hours[first]} counts"
            raise MissingInputError(what, DayAheadCommitment)
        if is_eligible is not False:
            offer = self._figure("DASUO", "startup_cents", first, "$")
            cap = offer if at_most else self._figure("DASUCAP", "startup_cap_cents", first, "$")
            parts.append(smaller(offer, cap))
        for place, mw in sold.items():
            low = self._figure("DALSL", "low_kw", place, "MW")
            offer = self._figure("DAMEO", "minimum_energy_cents", place)
            cap = offer if at_most else self._figure("DAMECAP", "minimum_energy_cap_cents", place)
            parts.append(smaller(offer, cap) * low)
            if mw - low:
                mean = self._figure("DAAIEC", "incremental_cost_microdollars", place)
                parts.append(mean * (mw - low))
        return total(parts).named("DAMGCOST", "$")

    def _sold(self, place: int) -> Term:
        mw = figure_of(self._sales, "kw", place * HOUR_SECONDS)
        if mw is None:
            what = f"day-ahead energy of {self._resource} in {self.hours[place]}"
            raise MissingInputError(what, ResourceEnergyAwards)
        return given(_of_hour("DAESR", place), mw.value, "MW", mw.source)

    def _energy_revenue(self, place: int, mw: Term) -> Term:
        point = self._sales.series.settlement_point if self._sales else ""
        return -1 * self._day.prices.at(point, self.hours[place], _of_hour("DASPP", place)) * mw

    def _service_revenues(self) -> Iterator[Term]:
        for place, hour in self.hours.items():
            awards = self._day.awards.get((self._resource, hour), [])
            for service in sorted({award.service for award in awards}):
                won = (Figure(each.mw, each.id) for each in awards if each.service is service)
                name = _of_hour(f"MCPC{LETTERS[service]}", place)
                mcpc = market_mcpc(self._sheet, name, hour, service, DAY_AHEAD)
                yield -1 * mcpc * megawatts(_of_hour(f"PC{LETTERS[service]}R", place), won)

    def _figure(self, variable: str, array: str, place: int, unit: str = "$/MWh") -> Term:
        figure = self._costs.figure(array, place * HOUR_SECONDS)
        if figure is None:
            what = f"{variable} of {self._resource} in {self.hours[place]}"
            raise MissingInputError(what, DayAheadCommitment)
        return given(_of_hour(variable, place), figure.value, unit, figure.source)


def _of_hour(variable: str, place: int) -> str:
    return subscripted(variable, place + 1)


def _commitments(sheet: Worksheet, costs: Track[DayAheadCommitment]) -> Iterator[_Commitment]:
    places = [second // HOUR_SECONDS for second in costs.series.seconds]
    for _, unbroken in groupby(enumerate(places), key=lambda pair: pair[1] - pair[0]):
        yield _Commitment(sheet, costs, [place for _, place in unbroken])


def _pay(sheet: Worksheet) -> None:
    for (resource,), costs in tracks(sheet.book, DayAheadCommitment).items():
        qse, point, technology = sheet.shared(RealTime).sites[resource]
        for commitment in (
            _commitments(sheet, costs) if technology is not Technology.STORAGE else ()
        ):
            payments: dict[Period, Term] | None = None
            for hour in commitment.hours.values():
                with sheet.or_gap(DAMWAMT, hour, qse):
                    payments = commitment.payments() if payments is None else payments
                    if hour in payments:
                        sheet.post(
                            DAMWAMT, hour, qse, payments[hour], zone=point, resource=resource
                        )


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
