"""Chooses, by a field's type, what reads its cells."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from enum import Enum
from functools import lru_cache, partial
from typing import Annotated, Any, get_args, get_origin

import msgspec

from opday_services.intake import cells
from opday_services.intake.numerals import Notation

Parser = Callable[[str], Any]


def cell_parser(annotation: Any, notation: Notation = Notation.UNSHOWN) -> Parser:
    """What reads a cell as a type."""
    base = base_type(annotation)
    if get_origin(base) is tuple:
        item = cell_parser(get_args(base)[0], notation)
        return lambda text: tuple(item(part.rstrip(",;")) for part in text.split())
    if issubclass(base, Enum):
        return partial(cells.member, choices=base)
    parsers: dict[type, Parser] = {
        Decimal: partial(cells.number, notation=notation),
        int: partial(cells.whole_number, notation=notation),
        bool: cells.flag,
        date: cells.day,
    }
    parse = parsers.get(base, str)
    if base in (str, int):  # their bounds and patterns are in the annotation
        return lru_cache(maxsize=1024)(partial(_within_bounds, parse, annotation))
    return parse


def base_type(annotation: Any) -> Any:
    """A type without its marks."""
    return get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation


def described_as(annotation: Any) -> str:
    """What a type says of itself, if anything."""
    metas = (mark for mark in get_args(annotation) if isinstance(mark, msgspec.Meta))
    return next((meta.description for meta in metas if meta.description), "")


def _within_bounds(parse: Parser, annotation: Any, text: str) -> Any:
    for spelling in (text, text.upper()):  # a code, such as a market's, is in capitals
        try:
            return msgspec.convert(parse(spelling), annotation)
        except msgspec.ValidationError as error:
            cause = str(error).replace("`str`", "text").replace("`int`", "a whole number")
    if not text.isprintable():
        cause = "it has a line break, a tab or another control character"
    elif "regex" in cause and described_as(annotation):
        cause = f"expected {described_as(annotation)}"
    raise ValueError(f"{text[:40]!r} cannot be used: {cause[0].lower()}{cause[1:]}")
