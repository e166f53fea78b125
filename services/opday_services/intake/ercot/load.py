"""Actual hourly load: NP6-346-CD by forecast zone; NP6-345-CD and its archives by weather zone."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial

from opday_events.capacity import LoadShare
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.headings import Heading, unused
from opday_services.intake.importing.placeholders import LOAD, PREFIX
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step

_FORECAST_ZONES = {
    f"{LOAD}_{zone.upper()}": Heading(zone) for zone in ("north", "south", "west", "houston")
}
_WEATHER_ZONES = {
    f"{PREFIX}WEATHER_{zone}": Heading(zone.lower(), pattern)
    for zone, pattern in {
        "COAST": "coast",
        "EAST": "east",
        "FAR_WEST": "farwest|fwest",
        "NORTH": "north",
        "NORTH_CENTRAL": "northc|ncent|northcentral",
        "SOUTH": "southern|south",
        "SOUTH_CENTRAL": "southc|scent|southcentral",
        "WEST": "west",
    }.items()
}


def _read(
    zones: Mapping[str, Heading], extracts: Iterable[Extract], remarks: Remarks
) -> Iterator[Found]:
    """An hour that lacks one zone has no shares, since the others' would be too large."""
    remarks.notify(
        "Load is published by zone, not by QSE, so each zone's placeholder QSE has its MW as a load"
        " share. It is the day's actual load: no forecast or meter reading is made of it."
    )
    for extract in extracts:
        rows = extract.filled(*map(extract.column, zones.values()))
        remarks.blank_loads |= set(extract.periods()) - set(rows.periods())
        for qse, zone in zones.items():
            column = rows.column(zone)
            mw = rows.values(column, rows.tables[0].number)
            yield from rows.facts(LoadShare, column, qse=rows.same(qse), share=mw)


def _report(code: str, title: str, zones: Mapping[str, Heading], rank: Rank) -> Report:
    shape = Shape(title, Step.HOUR, (*zones.values(),), ignores=unused("total ercot systemtotal"))
    return Report(code, title, (shape,), partial(_read, zones), rank)


BY_FORECAST_ZONE = _report("NP6-346-CD", "load by forecast zone", _FORECAST_ZONES, Rank.PUBLICATION)
BY_WEATHER_ZONE = _report("NP6-345-CD", "load by weather zone", _WEATHER_ZONES, Rank.SECOND_SOURCE)
