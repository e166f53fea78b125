"""Finds the header among a file's first lines, and names its columns."""

import re
from collections.abc import Collection
from functools import lru_cache

_SYNONYMS = {
    "day": ("date", "deliverydate", "operday", "operatingday", "operatingdate"),
    "hour": ("hourending", "hourend", "deliveryhour", "he"),
    "interval": ("deliveryinterval", "deliveryint", "settlementinterval"),
    "repeated": ("repeatedhourflag", "repeathourflag", "repeatedhour", "repeat", "dstflag", "dst"),
    "qse": ("qsename",),
    "service": ("ancillarytype", "ancillaryservice", "astype", "servicetype"),
    "price": ("pricemw", "pricemwh", "priceusd"),
    "charge": ("chargetype", "chargecode", "amountcode"),
    "amount": ("amountusd",),
}
_NOT_A_WORD = re.compile(r"[\W_]+")
_FIGURES = re.compile(r"[\W\d]*\d[\W\d]*")


@lru_cache(maxsize=4096)
def squashed(name: str) -> str:
    """A name without its case, spaces and punctuation: `Hour_Ending ` is `hourending`."""
    return _NOT_A_WORD.sub("", name.lower())


def spellings(expected: Collection[str]) -> dict[str, str]:
    """The expected columns, by each squashed name that they go by."""
    synonyms = {other: name for name in expected for other in _SYNONYMS.get(name, ())}
    return synonyms | {squashed(name): name for name in expected}


def likeness(cells: list[str], known: dict[str, str]) -> tuple[int, int]:
    """How like a header a line is: the expected columns that it names, and then its width.

    A title is narrower than the header, and a row of data has figures in it. One expected name
    counts for nothing, because `Date` also begins a line in many an export's title.
    """
    filled = [cell for cell in cells if cell]
    named = {known.get(squashed(cell)) for cell in filled} - {None}
    has_figures = any(_FIGURES.fullmatch(cell) for cell in filled)
    width = min(len(filled), 1) if has_figures else len(filled)
    return max(len(named), 1) if filled else 0, width + (bool(named) and not has_figures)


def column_names(header: list[str], known: dict[str, str]) -> list[str]:
    """The header in lower case, with each expected column under the name that is expected."""
    names = [" ".join(cell.lower().split()) for cell in header]
    while names and not names[-1]:
        names.pop()
    taken = set(names)
    meant = (known.get(squashed(name), name) for name in names)
    return [name if new in taken else new for name, new in zip(names, meant, strict=True)]
