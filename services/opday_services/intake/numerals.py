"""Reads a number as people write it, and refuses one that could be two."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from decimal import Context, Decimal
from enum import Enum

from opday_services.intake import limits

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_DOLLAR = re.compile(r"^([-+( ]*)\$|\$([-) ]*)$")
_ACCOUNTING_ZERO = re.compile(r"\$ *-|- +\$")
"""Excel's accounting format shows zero so. A dash alone may as well be a missing figure."""
_READINGS = {
    mark: re.compile(
        rf"(?=[{mark}]?\d)(\d*|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\2\d{{3}})*)"
        rf"(?:[{mark}](\d*))?([eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_EXACT = Context(prec=limits.NUMBER_CHARACTERS)
_TYPOGRAPHY = str.maketrans("\u2212\u2013\u2019", "--'")


class Notation(Enum):
    """What a file shows of its decimal mark, which decides what `1.234` and `1,234` are."""

    POINT = "decimal points"
    COMMA = "decimal commas"
    UNSHOWN = "a point is decimal, and a comma could be either"
    DOUBTFUL = "either mark could be either"


def notation_of(cells: Iterable[str], separator: str) -> Notation:
    """Judge by the numbers that have only one reading, or failing those by the separator."""
    shown: Counter[str] = Counter()
    has_point = False
    for cell in cells:
        if len(cell) <= limits.NUMBER_CHARACTERS and ("." in cell or "," in cell):
            readings = _readings(_unsigned(cell.removesuffix("%"))[1])
            shown.update(list(readings) if len(readings) == 1 else [])
            has_point |= len(readings) == 2 and "." in cell
    if not shown[","]:
        by_separator = {",": Notation.POINT, ";": Notation.DOUBTFUL}
        return Notation.POINT if shown["."] else by_separator.get(separator, Notation.UNSHOWN)
    if separator != ",":
        return Notation.DOUBTFUL if shown["."] else Notation.COMMA
    if shown["."]:
        return Notation.POINT
    # Between commas, one mistyped 1,20 must not change what every other number means.
    return Notation.DOUBTFUL if has_point or shown[","] == 1 else Notation.COMMA


def number(text: str, notation: Notation = Notation.UNSHOWN) -> Decimal:
    """An exact decimal. It may have `$`, thousands separators, and brackets for a minus sign."""
    if len(text) > limits.NUMBER_CHARACTERS:
        raise ValueError(f"a number has at most {limits.NUMBER_CHARACTERS} characters")
    if notation in (Notation.POINT, Notation.UNSHOWN) and _PLAIN.fullmatch(text):
        return Decimal(text) if len(text) < 15 else _without_noise(Decimal(text))
    sign, digits = _unsigned(text)
    readings = _readings(digits)
    if not readings and _ACCOUNTING_ZERO.fullmatch(text):
        return Decimal(0)
    if not readings:
        hint = "; write 0 if it is zero" if sign == "-" and not digits else ""
        raise ValueError(f"{text[:40]!r} is not a number{hint}")
    value = _without_noise(_choose(text, readings, notation))
    return value.copy_negate() if sign == "-" else value


def proportion(text: str, notation: Notation = Notation.UNSHOWN) -> Decimal:
    """A number, or a percentage."""
    value = number(text.removesuffix("%").rstrip() or text, notation)
    return value.scaleb(-2, _EXACT) if text.endswith("%") else value


def _unsigned(text: str) -> tuple[str, str]:
    """A number's sign, and the rest without `$`."""
    text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    text = _DOLLAR.sub(r"\1\2", text, count=1).strip()
    if text.startswith("(") and text.endswith(")"):
        return "-", text[1:-1].strip()
    if text.startswith(("-", "+")):
        return text[0], text[1:].strip()
    return ("-", text[:-1].strip()) if text.endswith("-") else ("+", text)


def _readings(digits: str) -> dict[str, Decimal]:
    """The value under each decimal mark that the digits fit."""
    readings = {}
    for mark, pattern in _READINGS.items():
        if match := pattern.fullmatch(digits):
            whole, separator, fraction, exponent = match.groups("")
            readings[mark] = Decimal(f"0{whole.replace(separator, '')}.{fraction}{exponent}")
    return readings


def _choose(text: str, readings: dict[str, Decimal], notation: Notation) -> Decimal:
    if mark := {Notation.POINT: ".", Notation.COMMA: ","}.get(notation):
        if mark not in readings:
            raise ValueError(f"{text!r} is not a number in a file that has {notation.value}")
        return readings[mark]
    if notation is Notation.UNSHOWN and "." in readings and "," not in text:
        return readings["."]
    small, large = min(readings.values()), max(readings.values())
    if small != large:
        raise ValueError(
            f"{text!r} is ambiguous, as the file's other numbers do not settle its decimal mark;"
            " leave out a thousands separator, or add a fourth decimal"
        )
    return small


def _without_noise(value: Decimal) -> Decimal:
    """A binary float's tail, as in 0.30000000000000004, is a long run of zeros or of nines."""
    _, digits, exponent = value.as_tuple()
    if len(digits) >= 15 and int(exponent) < -6:
        for precision in (15, 12):
            short = value.normalize(Context(prec=precision))
            if len(short.as_tuple().digits) <= precision - 3:
                return short + 0  # the sum writes 1E+2 as 100
    return value
