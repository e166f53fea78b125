"""Set point deviation (6.6.5), and its payment to load (6.6.5.7)."""

from collections import defaultdict
from functools import partial

from opday_events import Period
from opday_events.nodal.resources import ResourceParameters
from opday_events.rtc.sced import Technology
from opday_projections.rulebook.rtc import settlement as constants
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.rtc.by_run import RESOURCES
from opday_projections.settlement.rtc.load import allocate_by_load, load_allocation
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.set_points import Following
from opday_projections.settlement.terms import Term, given, larger, magnitude, smaller, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "set-point-deviation"
_CONSTANTS = {
    "K1": (constants.OVER_SHARE, ""),
    "Q1": (constants.OVER_MW, "MW"),
    "PR1": (constants.OVER_PRICE, "$/MWh"),
    "K2": (constants.UNDER_SHARE, ""),
    "Q2": (constants.UNDER_MW, "MW"),
    "PR2": (constants.UNDER_PRICE, "$/MWh"),
    "K3": (constants.STORAGE_OVER_SHARE, ""),
    "Q3": (constants.STORAGE_OVER_MW, "MW"),
    "PR3": (constants.STORAGE_OVER_PRICE, "$/MWh"),
    "K4": (constants.STORAGE_UNDER_SHARE, ""),
    "Q4": (constants.STORAGE_UNDER_MW, "MW"),
    "PR4": (constants.STORAGE_UNDER_PRICE, "$/MWh"),
    "KIRR": (constants.INTERMITTENT_SHARE, ""),
}


def over_generation(twtg: Term, aasp: Term, k1: Term, q1: Term) -> Term:
    """OGEN (6.6.5.2)."""
    return larger(0, twtg - larger((1 + k1) * aasp, aasp + q1) / 4)


def under_generation(twtg: Term, aasp: Term, k2: Term, q2: Term) -> Term:
    """UGEN (6.6.5.2.1)."""
    return larger(0, smaller((1 - k2) * aasp, aasp - q2) / 4 - twtg)


def intermittent_excess(twtg: Term, aasp: Term, kirr: Term) -> Term:
    """OGENIRR (6.6.5.4)."""
    return larger(0, twtg - aasp * (1 + kirr) / 4)


def over_performance(twtg: Term, aasp: Term, k3: Term, q3: Term) -> Term:
    """OPESR (6.6.5.5)."""
    return larger(0, twtg - larger(aasp + magnitude(k3 * aasp), aasp + q3) / 4)


def under_performance(twtg: Term, aasp: Term, k4: Term, q4: Term) -> Term:
    """UPESR (6.6.5.5.1). The section's prose has the narrower band, and its formula the wider."""
    return larger(0, smaller(aasp - magnitude(k4 * aasp), aasp - q4) / 4 - twtg)


def deviation_charge(bound: Term, price: Term, mwh: Term, *, is_excess: bool) -> Term:
    """SPDAMT: the energy by which a resource left the band around its set point.

    An excess costs RTSPP and a shortfall its negative, but either at least $20/MWh.
    """
    return larger(bound, price) * mwh if is_excess else -1 * smaller(bound, price) * mwh


SPDAMT = Charge("SPDAMT", "6.6.5", "Set Point Deviation Charge", _POOL, deviation_charge)
LASPDAMT = Charge("LASPDAMT", "6.6.5.7", "Set Point Deviation Payment", _POOL, load_allocation)

_Deviation = tuple[Term, str]
"""Some MWh, and the name of the bound on their price."""
_OF_EXCESS = ("PR1", "PR3")


class _Deviations:
    """Posts a line for each resource and interval."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, self._real_time = sheet, sheet.shared(RealTime)
        self._following = Following(sheet.book, self._real_time)
        self._k = {name: sheet.parameter(name, *each) for name, each in _CONSTANTS.items()}
        for name in ("PR2", "PR4"):  # no parameter is negative
            self._k[name] = given(name, -self._k[name].value, "$/MWh", sheet.rules.rulebook)
        groups = defaultdict(list)
        for unit in sheet.book.all(ResourceParameters):
            if unit.wind_group:
                groups[unit.wind_group].append(unit.resource)
        self._groups = {name: members for members in groups.values() for name in members}

    def settle(self) -> None:
        for resource, interval in self._following.judged():
            qse, point, technology = self._real_time.sites[resource]
            with self._sheet.or_gap(SPDAMT, interval, qse):
                if technology is Technology.LOAD or self._following.is_exempt(resource, interval):
                    continue
                mwh, bound = self._deviation(resource, technology, interval)
                if mwh and not self._following.helped_frequency(
                    interval, is_excess=bound in _OF_EXCESS
                ):
                    term = self._charge(resource, point, interval, (mwh, bound))
                    self._sheet.post(SPDAMT, interval, qse, term, zone=point, resource=resource)

    def _charge(self, resource: str, point: str, interval: Period, deviation: _Deviation) -> Term:
        if not point:
            raise MissingInputError(f"the settlement point of {resource}", RESOURCES)
        (mwh, bound), price = deviation, self._real_time.prices.energy(point, interval)
        return deviation_charge(self._k[bound], price, mwh, is_excess=bound in _OF_EXCESS)

    def _deviation(
        self, resource: str, technology: Technology | None, interval: Period
    ) -> _Deviation:
        if technology is None:
            raise MissingInputError(f"the technology of {resource}", RESOURCES)
        if technology is Technology.INTERMITTENT:
            return self._intermittent(self._groups.get(resource, [resource]), interval), "PR1"
        k, aasp = self._k, self._following.set_point(resource, interval)
        twtg = self._following.output(resource, interval)
        if technology is Technology.STORAGE:
            if twtg > aasp / 4:
                return over_performance(twtg, aasp, k["K3"], k["Q3"]).named("OPESR", "MWh"), "PR3"
            return under_performance(twtg, aasp, k["K4"], k["Q4"]).named("UPESR", "MWh"), "PR4"
        if twtg > aasp / 4:
            return over_generation(twtg, aasp, k["K1"], k["Q1"]).named("OGEN", "MWh"), "PR1"
        return under_generation(twtg, aasp, k["K2"], k["Q2"]).named("UGEN", "MWh"), "PR2"

    def _intermittent(self, members: list[str], interval: Period) -> Term:
        """A group is judged on its sums if any member was curtailed, and shares equally."""
        following, of_group = self._following, len(members) > 1
        twtg = total(following.output(each, interval, of_group=of_group) for each in members)
        aasp = total(following.set_point(each, interval, of_group=of_group) for each in members)
        excess = intermittent_excess(twtg, aasp, self._k["KIRR"])
        if excess and not any(following.was_curtailed(each, interval) for each in members):
            return 0 * excess
        return (excess / given("N", len(members), "") if of_group else excess).named(
            "OGENIRR", "MWh"
        )


DEVIATIONS = Family(lambda sheet: _Deviations(sheet).settle(), (SPDAMT,), Phase.PAYMENTS)
TO_LOAD = Family(partial(allocate_by_load, charge=LASPDAMT), (LASPDAMT,), Phase.ALLOCATIONS)
