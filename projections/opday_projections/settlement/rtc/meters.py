"""The energy that each resource put out and took in: metered, or else estimated (6.6.3.1)."""

from fractions import Fraction

from opday_events import Period
from opday_events.nodal.day_ahead_energy import ResourceEnergyAwards
from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.sced import Technology
from opday_projections.engine.book import Book
from opday_projections.queries.series import tracks
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.rtc.by_run import Entries
from opday_projections.settlement.rtc.prices import CHARGING, OUTPUT
from opday_projections.settlement.rtc.real_time import RealTime
from opday_projections.settlement.rtc.variables import figure_of, subscripted
from opday_projections.settlement.terms import Term, given, summarised

_METERED = {OUTPUT: ("MEB", "generation_wh"), CHARGING: ("MEBL", "charging_wh")}


class Meters:
    """Each resource is one site with one meter. All that storage takes in is wholesale load."""

    def __init__(self, book: Book, real_time: RealTime) -> None:
        self._real_time, self._runs = real_time, real_time.runs
        self._meters = {name: track for (name,), track in tracks(book, ResourceMeter).items()}
        self._sales = {name: each for (name,), each in tracks(book, ResourceEnergyAwards).items()}

    def sides(self) -> list[tuple[str, int]]:
        """Each resource that has or should have energy, with `OUTPUT`, and if storage `CHARGING`.

        A load resource has none of its own: it is in its QSE's load.
        """
        real_time = self._real_time
        sellers = real_time.awaited & self._sales.keys()
        return [
            (name, sign)
            for name in sorted({*real_time.sced.resources, *self._meters, *sellers})
            if real_time.sites[name].technology is not Technology.LOAD
            for sign in ((OUTPUT, CHARGING) if self._is_storage(name) else (OUTPUT,))
        ]

    def energy(self, resource: str, sign: int, interval: Period, second: int) -> Term | None:
        """MEB, or MEBL, which is negative, if there was any. A generator's own use is left out.

        Without a reading, the output that each run saw is taken to hold until the next run.
        """
        variable, array = _METERED[sign]
        if reading := figure_of(self._meters.get(resource), array, second):
            name, mwh = subscripted(variable, resource), reading.value
            return given(name, sign * mwh, "MWh", reading.source) if mwh > 0 else None
        output = self._output(resource, interval)
        kw = [each if sign * each > 0 else 0 for each in output.values]
        if not any(kw):
            return None
        name, energy = subscripted(variable, resource), self._runs.energy(kw, interval)
        return summarised(name, energy, "MWh", output.sources, estimated=True)

    def is_metered(self, resource: str, sign: int, second: int) -> bool:
        """Whether a side has a reading, even one of nothing."""
        meter = self._meters.get(resource)
        return meter is not None and meter.entry(_METERED[sign][1], second) is not None

    def nothing(self, resource: str, sign: int, interval: Period) -> Term:
        """The estimate that a side with no reading had no energy."""
        name, output = subscripted(_METERED[sign][0], resource), self._output(resource, interval)
        return summarised(name, Fraction(0), "MWh", output.sources, estimated=True)

    def _output(self, resource: str, interval: Period) -> Entries:
        try:
            return self._runs.of_resource(resource, "output_kw", interval)
        except MissingInputError as error:
            what = f"metered or telemetered energy of {resource} in {interval}"
            raise MissingInputError(what, ResourceMeter, *error.fillers) from None

    def _is_storage(self, resource: str) -> bool:
        """Where nothing says what a resource is, any sign of charging does."""
        if technology := self._real_time.sites[resource].technology:
            return technology is Technology.STORAGE
        meter, sales = self._meters.get(resource), self._sales.get(resource)
        runs = self._real_time.sced.resources.get(resource)
        kw = (*(sales.series.kw if sales else ()), *(runs.series.base_point_kw if runs else ()))
        return bool(meter and meter.series.charging_wh) or any(each and each < 0 for each in kw)
