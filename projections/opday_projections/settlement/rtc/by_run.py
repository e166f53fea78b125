"""Weights the figures of an interval's SCED runs by their seconds, in whole numbers.

A real day has some half a million such sums, so a line keeps only their results. `workings.py` has
the same formulas as the Protocols write them, for `explain`, which shows one only if it agrees.
"""

from collections.abc import Sequence
from fractions import Fraction
from operator import add, mul
from typing import Any, NamedTuple

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs, ScedResource
from opday_events.services import CapacityService
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import Filler, from_report
from opday_projections.queries.rtc.runs import Span
from opday_projections.queries.rtc.sced import RunTrack, Sced, adder_array, award_array
from opday_projections.rulebook.rtc.settlement import LEAST_WEIGHT
from opday_projections.settlement.inputs import MissingInputError

_CENTS, _KW = 100, 1000
_AWARDS = frozenset(map(award_array, CapacityService))
ADDERS = from_report(ScedAdders, "NP6-323-CD")
MCPCS = from_report(ScedMcpcs, "NP6-332-CD")
LMPS = from_report(ScedLmps, "NP6-788-CD")
RESOURCES = from_report(ScedResource, "NP3-965-ER")


class Entries(NamedTuple):
    """A figure for each of an interval's runs, in cents or kW, and the events that sent them."""

    values: Sequence[int]
    sources: tuple[str, ...]


class ByRun:
    """A day's runs, interval by interval. What one of them lacks raises `MissingInputError`."""

    def __init__(self, sced: Sced, rules: Rules) -> None:
        self.sced, self.spans = sced, sced.runs.spans
        self._runs = [hold.run for hold in sced.runs.holds]
        self._least, self._parts_of_kw = rules[LEAST_WEIGHT].as_integer_ratio()
        self._columns: dict[tuple[object, str], list[Any]] = {}
        self._capacity_prices: dict[tuple[CapacityService, Period], Entries] = {}
        self._energy_adders: dict[Period, Entries] = {}

    def span(self, interval: Period, filler: Filler) -> Span:
        """The runs that fill an interval."""
        if span := self.spans.get(interval):
            return span
        raise MissingInputError(f"SCED runs in {interval}", filler)

    def mcpcs(self, service: CapacityService, interval: Period) -> Entries:
        """RTMCPCRUS and its like."""
        track = self.sced.mcpcs[service]
        return self._entries(track, "mcpc_cents", interval, f"MCPCs of {service}", MCPCS)

    def adders(self, service: CapacityService | None, interval: Period) -> Entries:
        """RTRDPARUS and its like; or for no service, RTRDPA."""
        what = f"price adders for {service or 'energy'}"
        return self._entries(self.sced.adders, adder_array(service), interval, what, ADDERS)

    def capacity_prices(self, service: CapacityService, interval: Period) -> Entries:
        """RTMCPCRUS + RTRDPARUS, and their like."""
        prices = self._capacity_prices.get((service, interval))
        if prices is None:
            mcpcs, adders = self.mcpcs(service, interval), self.adders(service, interval)
            both = list(map(add, mcpcs.values, adders.values))
            prices = Entries(both, mcpcs.sources + adders.sources)
            self._capacity_prices[service, interval] = prices
        return prices

    def energy_adders(self, interval: Period) -> Entries:
        """RTRDPA."""
        if interval not in self._energy_adders:
            self._energy_adders[interval] = self.adders(None, interval)
        return self._energy_adders[interval]

    def lmps(self, point: str, interval: Period) -> Entries:
        """RTLMP."""
        track = self.sced.lmps_at(point)
        return self._entries(track, "lmp_cents", interval, f"LMPs at {point}", LMPS)

    def load(self, zone: str, interval: Period) -> list[int] | None:
        """A zone's kW in each run, which only those that were cleared here have."""
        span, own = self.spans.get(interval), self.sced.own.prices
        if span is None or not all(run in own for run in span.runs):
            return None
        return [int(own[run].load_mw.get(zone, 0) * _KW) for run in span.runs]

    def of_resource(self, resource: str, array: str, interval: Period) -> Entries:
        """A resource's awards, base points or output. In a run that it had left, they are zero."""
        track = self.sced.resources.get(resource)
        return self._entries(track, array, interval, resource, RESOURCES)

    def is_idle(self, resource: str, array: str) -> bool:
        """Whether an array is known to be zero in every run, and every interval has runs."""
        column = self._column(self.sced.resources[resource], array)
        return self.sced.runs.fill_the_day and column.count(0) == len(column)

    def mean_price(self, cents: Entries, interval: Period) -> Fraction:
        """The sum of RNWF times a price."""
        return Fraction(self._timed(cents.values, interval), INTERVAL_SECONDS * _CENTS)

    def mean_mw(self, kw: Entries, interval: Period) -> Fraction:
        """The sum of RNWF times some MW."""
        return Fraction(self._timed(kw.values, interval), INTERVAL_SECONDS * _KW)

    def energy(self, kw: Sequence[int], interval: Period) -> Fraction:
        """The MWh of some MW that each hold for a run."""
        return Fraction(self._timed(kw, interval), HOUR_SECONDS * _KW)

    def weighted_price(
        self, cents: Entries, kw: Sequence[int], interval: Period, adders: Entries | None = None
    ) -> Fraction:
        """A price weighted by MW and seconds, plus any adder weighted by seconds alone."""
        priced, weight = self._weighted(cents.values, kw, interval)
        added = self._timed(adders.values, interval) if adders else 0
        return Fraction(
            priced * INTERVAL_SECONDS + added * weight, weight * INTERVAL_SECONDS * _CENTS
        )

    def revenue(self, cents: Entries, kw: Entries, interval: Period) -> Fraction:
        """`mean_mw` times `weighted_price`, for a quarter of an hour."""
        priced, weight = self._weighted(cents.values, kw.values, interval)
        awarded = self._timed(kw.values, interval)
        return Fraction(awarded * priced, weight * HOUR_SECONDS * _KW * _CENTS)

    def _timed(self, values: Sequence[int], interval: Period) -> int:
        timed: int = sum(map(mul, values, self.spans[interval].seconds))
        return timed

    def _weighted(
        self, cents: Sequence[int], kw: Sequence[int], interval: Period
    ) -> tuple[int, int]:
        least, parts, seconds = self._least, self._parts_of_kw, self.spans[interval].seconds
        floored = [own if (own := each * parts) > least else least for each in kw]
        weights = list(map(mul, floored, seconds))
        if not any(weights):  # only where the least weight has been set to zero
            weights = list(seconds)
        return sum(map(mul, weights, cents)), sum(weights)

    def _entries(
        self, track: RunTrack[Any] | None, array: str, interval: Period, what: str, filler: Filler
    ) -> Entries:
        span = self.span(interval, filler)
        if track is None or None in (values := self._column(track, array)[span.places]):
            raise MissingInputError(f"{what} in the SCED runs of {interval}", filler)
        return Entries(values, track.sources(array, span.runs))

    def _column(self, track: RunTrack[Any], array: str) -> list[Any]:
        column = self._columns.get((track, array))
        if column is None:
            column = self._columns[track, array] = track.along(array, self._runs)
            if isinstance(track.series, ScedResource) and None in column:
                self._fill(column, track, is_award=array in _AWARDS)
        return column

    def _fill(self, column: list[Any], track: RunTrack[Any], *, is_award: bool) -> None:
        """No award is an award of nothing, but a resource that was in a run must have its MW."""
        disclosed = self.sced.disclosed_runs
        for place, run in enumerate(self._runs):
            if column[place] is None and run in disclosed and (is_award or not track.is_in(run)):
                column[place] = 0
