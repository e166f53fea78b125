"""What a person sees in a sheet, and its values do not show."""

import re
from dataclasses import dataclass, field

Place = tuple[int, int]
"""A cell's row and column, from 0."""

UNCALCULATED = "#UNCALCULATED!"
"""Stands for a formula that was saved without its value."""
_BUILT_IN_PERCENTAGES = (9, 10)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')


@dataclass
class Marks:
    """The library reads an error as empty or as zero, and 40% as 0.4."""

    errors: dict[Place, str] = field(default_factory=dict)
    percentages: set[Place] = field(default_factory=set)
    merged: list[tuple[Place, Place]] = field(default_factory=list)
    """Each range's first and last cell."""


def is_percentage(number_format: int, codes: dict[int, str]) -> bool:
    """Whether one of Excel's formats shows a hundred times the value. `codes` are a book's own."""
    if number_format in codes:
        return "%" in _LITERAL.sub("", codes[number_format])
    return number_format in _BUILT_IN_PERCENTAGES
