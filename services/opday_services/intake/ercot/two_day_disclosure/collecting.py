"""Collects the figures from ERCOT's file for each product, or from gridstatus's table of all."""

import re
from collections import defaultdict
from datetime import date
from decimal import Decimal

from opday_events.services import CapacityService
from opday_events.units import Megawatts, Price, SignedMegawatts
from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.columns.figures import figure
from opday_services.intake.columns.frame import Coded
from opday_services.intake.ercot.two_day_disclosure.figures import SERVICES, Figure, Files, Part
from opday_services.intake.files.headers import squashed
from opday_services.intake.importing.extract import Extract, When, conflict
from opday_services.intake.importing.headings import HOUR, SERVICE, Heading
from opday_services.intake.importing.shape import Shape, Step

_PRICE, _MW = Heading("offer price", r"(\D+)offerprice", is_key=True), Heading("MW offered")
_PARTS = {
    Heading("total cleared AS", "totalclearedas(.+)|cleared"): Part.CLEARED,
    Heading("total self-arranged AS", "totalselfarrangedas(.+)|selfarranged"): Part.ARRANGED,
    Heading("bid curve", "bidcurve(.+)|offercurve"): Part.OFFERED,
}
_A_TOTAL = Heading("total cleared AS", "total(?:cleared|selfarranged)as(.+)")
CURVE = Shape("an offer curve", Step.HOUR, (_PRICE, _MW), may_be_empty=True)
SHAPES = (
    CURVE,
    Shape("cleared or self-arranged MW", Step.HOUR, (_A_TOTAL,), (*_PARTS,)),
    Shape("all products, by row", Step.HOUR, (SERVICE, Heading("cleared")), (*_PARTS,)),
)
_SPELLINGS = {"REGDOWN": "REGDN", "NONSPIN": "NSPIN"}
_POINT = re.compile(r"\[([^][,]+),([^][,]+)\]")

_Points = list[tuple[Decimal | None, Decimal]]
"""A row's prices, each with its MW. A total has no price."""


class Collection:
    """The figures of each day and service."""

    def __init__(self) -> None:
        self.days: dict[tuple[date, CapacityService], Files] = defaultdict(Files)
        self.empty_curves: set[str] = set()
        self._count = 0

    def add(self, extract: Extract) -> None:
        """Take the figures of some files."""
        if extract.shape is CURVE:
            self._add_curve(extract)
        for heading, part in _PARTS.items():
            for column, match in extract.family(heading).items():
                self._add_column(extract, column, part, _products(extract, column, match[1]))

    def _add_curve(self, extract: Extract) -> None:
        (price, match), *others = extract.family(_PRICE).items()
        if others:
            cause = "one column of MW cannot be that of two curves"
            raise UnusableInputError(extract.name, cause, column=others[0][0])
        mw, product = extract.column(_MW), _products(extract, price, match[1]).values[0]
        if not len(extract) and extract.is_whole:
            self.empty_curves.add(product)
        for when in extract.where(extract.is_filled(price) != extract.is_filled(mw)).periods():
            self._note_blank(when, Part.OFFERED, product)
        rows = extract.filled(price, mw)
        points = zip(rows.figures(price, Price), rows.figures(mw, Megawatts), strict=True)
        self._add_rows(rows, mw, Part.OFFERED, [(product, [each]) for each in points])

    def _add_column(self, extract: Extract, column: str, part: Part, products: Coded[str]) -> None:
        is_filled = extract.is_filled(column)
        rows, own = extract.where(is_filled), Coded(products.values, products.codes[is_filled])
        points: list[_Points]
        if part is Part.OFFERED:
            points = rows.values(column, _curve).listed()
            self.empty_curves |= set(products.values) - set(own.listed())
        else:
            if extract.column(HOUR):  # gridstatus leaves a product that has no file empty
                extract.filled(column)
            unit = SignedMegawatts if part is Part.ARRANGED else Megawatts
            points = [[(None, mw)] for mw in rows.figures(column, unit)]
            blank = Coded(products.values, products.codes[~is_filled]).listed()
            for when, product in zip(extract.where(~is_filled).periods(), blank, strict=True):
                self._note_blank(when, part, product)
        self._add_rows(rows, column, part, [*zip(own.listed(), points, strict=True)])

    def _note_blank(self, when: When, part: Part, product: str) -> None:
        self.days[when[0], SERVICES[product]].blank.setdefault((part, product), set()).add(when[1])

    def _add_rows(
        self, rows: Extract, column: str, part: Part, points: list[tuple[str, _Points]]
    ) -> None:
        self._count += sum(len(own) for _, own in points)
        if self._count > limits.HELD_FACTS:
            cause = f"the disclosures have over {limits.HELD_FACTS:,} rows; import fewer at once"
            raise UnusableInputError(rows.name, cause)
        for (day, hour), place, (name, own) in zip(
            rows.periods(), rows.places(), points, strict=True
        ):
            for price, mw in own:
                series = self.days[day, SERVICES[name]].series.setdefault((part, name), {})
                first = series.setdefault(hour, {}).setdefault(price, Figure(mw, *place, column))
                if first.mw != mw:
                    raise conflict(first.file, first.row, *place, column)


def _products(extract: Extract, column: str, named: str | None) -> Coded[str]:
    """Each row's product: the one that a column is named for, or else the row's own."""
    table = extract.tables[0]
    if not named:
        return extract.values(extract.column(SERVICE) or table.require("as type"), _product)
    try:
        return extract.same(_product(named))
    except ValueError as error:
        raise UnusableInputError(table.name, str(error), table.header_row, column) from None


def _product(text: str) -> str:
    name = squashed(text).upper()
    if (product := _SPELLINGS.get(name, name)) not in SERVICES:
        raise ValueError(f"{name[:40]} is not one of {', '.join(SERVICES)}")
    return product


def _curve(text: str) -> _Points:
    """Gridstatus puts an hour's curve in one cell, as [[MW, price], ...]."""
    bare = re.sub(r"np\.(?:float|int)64\(([^()]*)\)", r"\1", text.replace(" ", ""))
    points = _POINT.findall(bare)
    if bare != f"[{','.join(f'[{mw},{price}]' for mw, price in points)}]":
        raise ValueError(f"{text[:40]!r} is not a curve such as [[60.2, 0], [75, 0.5]]")
    return [(figure(price, Price), figure(mw, Megawatts)) for mw, price in points]
