"""`--qse`: keeps some QSEs' rows, and the prices that they need."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace

import numpy

from opday_events import Fact
from opday_services.errors import OpdayError
from opday_services.intake.columns.frame import Mask
from opday_services.intake.columns.sieve import Sieve
from opday_services.intake.importing.extract import Extract, Notify
from opday_services.intake.importing.headings import POINT, QSE, REPEATED, RESOURCE, RUN, Heading
from opday_services.intake.names import folded, names_in

ENERGY_WEIGHTED = "_EW"
"""What is added to a load zone's name, for its price that is weighted by energy."""
_PLACES = ("settlement_point", "zone")


class Selection:
    """Learns the QSEs' resources and points as files go by, so those that name QSEs come first."""

    def __init__(self, qses: Collection[str], held: Iterable[Fact], notify: Notify) -> None:
        self._qses = {folded(each): each for each in qses}
        self._notify = notify
        self._seen: set[str] = set()
        self._resources: set[str] = set()
        self._points: set[str] = set()
        self._has_met_qses = False
        self._point_of: dict[str, str] = {}
        for fact in held if qses else ():
            resource = folded(getattr(fact, "resource", ""))
            point = _point(getattr(fact, "settlement_point", "") or getattr(fact, "zone", ""))
            if resource and point:
                self._point_of[resource] = point
            names = [*names_in(fact)]
            if own := {folded(name) for of, name in names if of == "qse"}.intersection(self._qses):
                self._seen |= own
                self._resources.add(resource)
                self._points |= {_point(name) for of, name in names if of in _PLACES}

    def sieve(self, columns: Mapping[Heading, Collection[str]]) -> Sieve | None:
        """Spares the parsing of other QSEs' rows in SCED's files, most of a day's bytes."""
        if not (self._qses and columns.get(QSE) and columns.get(RUN)):
            return None
        (qse,), times = columns[QSE], (*columns[RUN], *columns[REPEATED])
        return Sieve(qse, lambda name: not name or folded(name) in self._qses, times)

    def applied(self, extract: Extract) -> Extract:
        """The rows of the QSEs, of their resources, or at their points. Other files stay whole."""
        qse, resource, point = map(extract.column, (QSE, RESOURCE, POINT))
        if not self._qses or not (qse or resource or point):
            return extract
        if qse or resource:
            is_kept = self._owned(extract, qse, resource)
        elif points := self._needed_points():
            is_kept = _among(extract, point, points, _point)
        else:
            self._notify("No file or table says where the QSEs settle, so all prices were kept.")
            return extract
        kept = replace(extract.where(is_kept), is_whole=False, unselected=extract)
        self._seen |= _names(kept, qse, folded)
        self._resources |= _names(kept, resource, folded)
        self._points |= _names(kept, point, _point)
        return kept

    def check(self) -> None:
        """A QSE that no file has may be misspelt."""
        if not self._has_met_qses:
            return
        missing = " or ".join(name for key, name in self._qses.items() if key not in self._seen)
        if not self._seen:
            raise OpdayError(f"the files have no row of {missing}")
        if missing:
            self._notify(f"The files have no row of {missing}.")
        self._notify("Only the chosen QSEs' rows were kept, so totals are not the market's.")

    def _needed_points(self) -> set[str]:
        return (self._points | {self._point_of.get(each, "") for each in self._resources}) - {""}

    def _owned(self, extract: Extract, qse: str, resource: str) -> Mask:
        is_theirs = numpy.zeros(len(extract), bool)
        is_unnamed = ~extract.is_filled(qse) if qse else ~is_theirs
        if not is_unnamed.all():
            self._has_met_qses = True
            is_theirs = _among(extract, qse, self._qses, folded)
        if resource and is_unnamed.any():
            self._notify(
                "A row that names no QSE was kept only if another file, or the folder, gives its"
                " resource to a chosen one."
            )
            is_theirs |= is_unnamed & _among(extract, resource, self._resources - {""}, folded)
        return is_theirs


def _point(name: str) -> str:
    return folded(name).removesuffix(ENERGY_WEIGHTED.lower())


def _among(
    extract: Extract, column: str, names: Collection[str], key: Callable[[str], str]
) -> Mask:
    return extract.distinct([column], lambda _, row: key(row.cells[column]) in names).mask()


def _names(extract: Extract, column: str, key: Callable[[str], str]) -> set[str]:
    if not column:
        return set()
    return set(extract.distinct([column], lambda _, row: key(row.cells[column])).values) - {""}
