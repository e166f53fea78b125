"""Finds what a disclosure lacks, which would lower the plan or raise the price unseen."""

from collections.abc import Collection
from datetime import date

from opday_events import Period
from opday_events.services import CapacityService
from opday_services.errors import UnusableInputError
from opday_services.intake.ercot.two_day_disclosure.figures import (
    LAYOUTS,
    Files,
    Part,
    Products,
    Series,
)
from opday_services.intake.importing.extract import Notify


def lost_hours(
    day: date, service: CapacityService, files: Files, empty_curves: Collection[str], notify: Notify
) -> set[Period]:
    """The hours that can have no plan. A missing file, or a missing row of totals, is refused."""
    hours = sorted({hour for series in files.series.values() for hour in series})
    lost = {hour for key in files.series for hour in files.blank.get(key, ())}
    for product, curves in _products(service, files).items():
        totals = [(part, product) for part in (Part.CLEARED, Part.ARRANGED)]
        if product == "RRSLOAD" and not files.series.keys() & totals:
            notify(f"{day} has no files of RRSLOAD, so its plan for RRS is the generators' alone.")
            continue
        for key in totals:
            if product != "NSPNM" or key in files.series:  # its files come and go
                _check_rows(day, _required(day, files, *key), [h for h in hours if h not in lost])
        cleared = files.series.get((Part.CLEARED, product), {})
        if bought := {hour for hour in cleared if cleared[hour][None].mw and curves}:
            # Where there are two curves, either may be without offers.
            filled = [each for each in curves if each not in empty_curves] or curves
            own = {each for each in curves if (Part.OFFERED, each) in files.series}.union(filled)
            lost |= bought.difference(
                *(_required(day, files, Part.OFFERED, e) for e in sorted(own))
            )
    if lost:
        listed = ", ".join(map(str, sorted(lost)))
        notify(f"{day} lacks a figure of {service} for {listed}, and so has no plan for it then.")
    return lost


def _products(service: CapacityService, files: Files) -> Products:
    """Those of the years that the files are from."""

    def fit(products: Products) -> int:
        curves = {curve for own in products.values() for curve in own}
        return sum(name in (curves if p is Part.OFFERED else products) for p, name in files.series)

    return max(LAYOUTS[service], key=fit)


def _required(day: date, files: Files, part: Part, product: str) -> Series:
    if (part, product) not in files.series:
        cause = (
            f"NP3-911-ER for {day} also needs the {part} of {product}, but that file is missing or"
            " has no rows"
        )
        raise UnusableInputError(_file_of(next(iter(files.series.values()))), cause)
    return files.series[part, product]


def _check_rows(day: date, series: Series, hours: list[Period]) -> None:
    for hour in hours:
        if hour not in series:
            cause = f"it has no row for {day} {hour}, which the disclosure's other files have"
            raise UnusableInputError(_file_of(series), cause, column="hour")


def _file_of(series: Series) -> str:
    return next(figure.file for figures in series.values() for figure in figures.values())
