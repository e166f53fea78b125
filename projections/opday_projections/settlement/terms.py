"""Exact numbers that remember how they were worked out.

A charge is plain arithmetic on terms. Its result holds the amount, the formula and the determinants
together, so an explanation can never drift from the calculation.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import count
from math import lcm
from operator import attrgetter
from typing import Union

from msgspec.structs import replace

from opday_events import Event
from opday_events.ledger import Determinant
from opday_projections.engine.arithmetic import Exact

Operand = Union["Term", Decimal, int]
_SUM, _PRODUCT, _ATOM = range(3)
_is_estimated = attrgetter("estimated")


class Term:
    """A value, the formula that gave it, and the named numbers in that formula.

    Terms compare by value, so a charge can branch with `if`; its formula is the branch taken.
    """

    __slots__ = ("_binding", "_bottom", "_top", "determinants", "formula")

    def __init__(
        self,
        top: int,
        bottom: int,
        formula: str,
        determinants: tuple[Determinant, ...] = (),
        binding: int = _ATOM,
    ) -> None:
        # A `Fraction` would reduce each of a full day's millions of steps. `bottom` is positive.
        self._top, self._bottom, self._binding = top, bottom, binding
        self.formula, self.determinants = formula, determinants

    @property
    def value(self) -> Fraction:
        """Its exact value."""
        return Fraction(self._top, self._bottom)

    def as_integer_ratio(self) -> tuple[int, int]:
        """The same, but not always in its lowest terms."""
        return self._top, self._bottom

    def named(self, name: str, unit: str = "") -> "Term":
        """This result as one of the Protocol's intermediate variables."""
        value = spell(self.value)
        worked = Determinant(name, value, unit, (), self.formula, self.parts, self.is_estimated)
        return Term(self._top, self._bottom, name, (worked,))

    def marked(self, **marks: object) -> "Term":
        """A named number, with more said of it in the other fields of its determinant."""
        (determinant,) = self.determinants
        return Term(self._top, self._bottom, self.formula, (replace(determinant, **marks),))

    @property
    def is_estimated(self) -> bool:
        """Whether it rests on any estimate."""
        return any(map(_is_estimated, self.determinants))

    @property
    def parts(self) -> tuple[Determinant, ...]:
        """Each determinant once. A name must mean one number."""
        by_name = {determinant.name: determinant for determinant in self.determinants}
        if len(by_name) == len(self.determinants):
            return self.determinants
        if any(by_name[each.name].value != each.value for each in self.determinants):
            raise ValueError(f"one name stands for two numbers in {self.formula}")
        return tuple(by_name.values())

    def __add__(self, other: Operand) -> "Term":
        return self._plus("+", _term(other), 1)

    def __sub__(self, other: Operand) -> "Term":
        return self._plus("-", _term(other), -1)

    def __mul__(self, other: Operand) -> "Term":
        right = _term(other)
        top, bottom = self._top * right._top, self._bottom * right._bottom
        return self._join("*", right, top, bottom, _PRODUCT)

    def __truediv__(self, other: Operand) -> "Term":
        right = _term(other)
        if not right._top:
            raise ZeroDivisionError(f"{right.formula} is zero")
        top = self._top * right._bottom if right._top > 0 else -self._top * right._bottom
        return self._join("/", right, top, self._bottom * abs(right._top), _PRODUCT)

    def __radd__(self, other: Operand) -> "Term":
        return _term(other) + self

    def __rsub__(self, other: Operand) -> "Term":
        return _term(other) - self

    def __rmul__(self, other: Operand) -> "Term":
        return _term(other) * self

    def __rtruediv__(self, other: Operand) -> "Term":
        return _term(other) / self

    def __lt__(self, other: Operand) -> bool:
        return self._excess(_term(other)) < 0

    def __le__(self, other: Operand) -> bool:
        return self._excess(_term(other)) <= 0

    def __gt__(self, other: Operand) -> bool:
        return self._excess(_term(other)) > 0

    def __ge__(self, other: Operand) -> bool:
        return self._excess(_term(other)) >= 0

    def __bool__(self) -> bool:
        return self._top != 0

    def _excess(self, right: "Term") -> int:
        return self._top * right._bottom - right._top * self._bottom

    def _plus(self, sign: str, right: "Term", factor: int) -> "Term":
        bottom = lcm(self._bottom, right._bottom)
        top = self._top * (bottom // self._bottom) + factor * right._top * (bottom // right._bottom)
        return self._join(sign, right, top, bottom, _SUM)

    def _join(self, sign: str, right: "Term", top: int, bottom: int, binding: int) -> "Term":
        first = self.formula if self._binding >= binding else f"({self.formula})"
        loose = right._binding < binding or (right._binding == binding and sign in "-/")
        second = f"({right.formula})" if loose else right.formula
        determinants = self.determinants + right.determinants
        return Term(top, bottom, f"{first} {sign} {second}", determinants, binding)


def given(name: str, value: Exact, unit: str, *sources: Event | str) -> Term:
    """A number that was read from some events, or from statement lines named by their ids."""
    ids = tuple([source if isinstance(source, str) else source.id for source in sources])
    return Term(*value.as_integer_ratio(), name, (Determinant(name, spell(value), unit, ids),))


def summarised(
    name: str, value: Fraction, unit: str, sources: tuple[str, ...], *, estimated: bool = False
) -> Term:
    """A number whose working is too long to keep in every line. `Workings` gives it on demand."""
    determinant = Determinant(name, spell(value), unit, sources, "", (), estimated)
    return Term(*value.as_integer_ratio(), name, (determinant,))


def total(terms: Iterable[Term]) -> Term:
    """The sum of some terms; of none, zero."""
    result = None
    for term in terms:
        result = term if result is None else result + term
    return _term(0) if result is None else result


def larger(*operands: Operand) -> Term:
    """The Protocols' `max`."""
    terms = [_term(operand) for operand in operands]
    return _call("max", max(terms), terms)


def smaller(*operands: Operand) -> Term:
    """The Protocols' `min`."""
    terms = [_term(operand) for operand in operands]
    return _call("min", min(terms), terms)


def magnitude(term: Term) -> Term:
    """The Protocols' `abs`, in the two functions that every reader of a formula knows."""
    return larger(term, -1 * term)


def sources_of(determinants: Iterable[Determinant]) -> Iterator[str]:
    """All that some determinants cite, and that their parts do."""
    for determinant in determinants:
        yield from determinant.sources
        if determinant.parts:
            yield from sources_of(determinant.parts)


def spell(value: Exact) -> str:
    """A number exactly: as a decimal where it has one, and otherwise as a ratio."""
    if isinstance(value, (Decimal, int)):
        return f"{Decimal(value):f}"
    numerator, denominator = value.as_integer_ratio()
    if pow(10, denominator.bit_length(), denominator):  # it has a factor besides 2 and 5
        return f"{numerator}/{denominator}"
    places = next(each for each in count() if not 10**each % denominator)
    return f"{Decimal(f'{numerator * 10**places // denominator}E-{places}'):f}"


def _term(operand: Operand) -> Term:
    if isinstance(operand, Term):
        return operand
    if type(operand) is int:
        return _whole(operand)
    return Term(*operand.as_integer_ratio(), spell(operand))


@lru_cache(maxsize=256)
def _whole(number: int) -> Term:
    return Term(number, 1, spell(number))


def _call(function: str, chosen: Term, terms: list[Term]) -> Term:
    formula = f"{function}({', '.join(term.formula for term in terms)})"
    determinants = tuple(each for term in terms for each in term.determinants)
    return Term(*chosen.as_integer_ratio(), formula, determinants)
