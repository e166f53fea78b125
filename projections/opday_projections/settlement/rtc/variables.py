"""The Protocols' names, and figures as terms under those names."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from typing import Any

from opday_projections.queries.series import Figure, Track
from opday_projections.settlement.capacity.payments import SERVICES
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, spell

LETTERS = {service: each.letters for service, each in SERVICES.items()}
TITLES = {
    service: each.payment.title.removesuffix(" Payment") for service, each in SERVICES.items()
}


@lru_cache(maxsize=4096)  # so that a resource's lines share one copy
def subscripted(variable: str, subscript: str | int) -> str:
    """A variable for one resource, point or run. No variable has an underscore of its own."""
    return f"{variable}_{subscript}"


def unsubscripted(name: str) -> tuple[str, str]:
    """A name's variable, and its subscript if it has one."""
    variable, _, subscript = name.partition("_")
    return variable, subscript


def figure_of(track: Track[Any] | None, array: str, second: int) -> Figure | None:
    """An entry of a series that may not have been sent."""
    return track.figure(array, second) if track else None


def megawatts(name: str, figures: Iterable[Figure]) -> Term:
    """The sum of some figures."""
    figures = list(figures)
    sources = dict.fromkeys(each.source for each in figures)
    return given(name, sum(each.value for each in figures), "MW", *sources)


def own_or_derived(name: str, unit: str, own: Figure | None, derive: Callable[[], Term]) -> Term:
    """A QSE's own figure comes first. It then says what would have been derived, if anything."""
    if own is None:
        return derive()
    term = given(name, own.value, unit, own.source)
    with suppress(MissingInputError):
        return term.marked(derived=spell(derive().value))
    return term
