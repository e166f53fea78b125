"""Checks what JSON types cannot: that quantities are exact and in range, and times exist."""

from collections.abc import Callable
from datetime import date
from decimal import Context, Decimal
from functools import cache, lru_cache, partial
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from msgspec import Meta, Struct, structs

from opday_events.base import Fact
from opday_events.carry_ins import CarryIn
from opday_events.market_time import Period, has_period, hours, seconds_in
from opday_events.units import LARGEST, Grain, Quantity

FIRST_DAY = date(1990, 1, 1)
LAST_DAY = date(2199, 12, 31)
EARLIEST_DATE = date(1900, 1, 1)
"""Of any date in a fact. The rules count seasons and hours back from some of them."""

F = TypeVar("F", bound=Fact)
_Check = Callable[[Any, date], Any]
_WIDE = Context(prec=200)
_LARGEST_CARRIED = Decimal("1E150")
"""A carry-in holds sums and products of an earlier day's quantities, and cannot be refused."""
_LONGEST_REMEMBERED = 32
_STEPS = [Decimal(1).scaleb(-places) for places in range(60)]


class InvalidFactError(ValueError):
    """A field holds a value that no market could act on."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field, self.cause = field, cause


def checked(fact: F) -> F:
    """The fact with each quantity in its one spelling, so that equal facts have equal bytes."""
    if not FIRST_DAY <= fact.day <= LAST_DAY:
        raise InvalidFactError("day", f"{fact.day} is not between {FIRST_DAY} and {LAST_DAY}")
    result: F = _struct(_LARGEST_CARRIED if isinstance(fact, CarryIn) else LARGEST, fact, fact.day)
    return result


def exact(value: Decimal, quantity: Quantity, limit: Decimal = LARGEST) -> Decimal:
    """A value in its one spelling. Raises `ValueError` rather than round it."""
    if not isinstance(value, Decimal) or not value.is_finite():
        raise ValueError(f"{value} is not an exact number")
    if value.copy_abs() >= limit:
        raise ValueError(f"{value} is too large: the limit is {limit:,f}")
    if not quantity.signed and value < 0:
        raise ValueError(f"{value} is negative")
    result = value.quantize(_STEPS[quantity.places], None, _WIDE)
    if result != value:
        raise ValueError(f"{value} has more than {quantity.places} decimal places")
    if not quantity.padded:
        whole = result.to_integral_value()
        result = whole if whole == result else result.normalize(_WIDE)
    return result or result.copy_abs()


def _struct(limit: Decimal, value: Any, day: date) -> Any:
    """A part that names a day of its own, as history does, has that day's hours."""
    changes, day = {}, getattr(value, "day", day)
    if day > LAST_DAY:
        raise InvalidFactError("day", f"{day} is after {LAST_DAY}")
    kind: type = type(value)
    for field, check in _checks(kind, limit):
        given = getattr(value, field)
        try:
            if (spelled := check(given, day)) is not given:
                changes[field] = spelled
        except ValueError as error:
            raise InvalidFactError(field, str(error)) from None
    return structs.replace(value, **changes) if changes else value


@cache
def _checks(kind: type[Struct], limit: Decimal) -> tuple[tuple[str, _Check], ...]:
    found = ((field.name, _check_for(field.type, limit)) for field in structs.fields(kind))
    return tuple((name, check) for name, check in found if check)


def _check_for(annotation: Any, limit: Decimal) -> _Check | None:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _check_for_marks(arguments, limit)
    if origin in (Union, UnionType) and (inner := _check_for(arguments[0], limit)):
        return lambda value, day: None if value is None else inner(value, day)
    if origin is tuple and (item := _check_for(arguments[0], limit)):
        return lambda values, day: tuple(item(value, day) for value in values)
    if origin is dict and (entry := _check_for(arguments[1], limit)):
        return lambda values, day: {key: entry(values[key], day) for key in sorted(values)}
    if isinstance(annotation, type) and issubclass(annotation, Struct):
        return partial(_struct, limit)
    return _date if annotation is date else None


def _check_for_marks(arguments: tuple[Any, ...], limit: Decimal) -> _Check | None:
    for mark in arguments[1:]:
        if isinstance(mark, Quantity):
            return _quantity(mark, limit)
        if isinstance(mark, Grain):
            return (
                _second if mark is Grain.SECOND else lru_cache(maxsize=1024)(partial(_period, mark))
            )
        if isinstance(mark, Meta) and mark.pattern:
            return _one_line
    return _check_for(arguments[0], limit)


@lru_cache(maxsize=4096)  # so that a day's facts share one copy of each name
def _one_line(text: str, _: date) -> str:
    """In Python, unlike in the schemas' other readers, a pattern's `$` lets a last newline by."""
    if text.endswith("\n"):
        raise ValueError(f"{text[:40]!a} ends in a line break")
    return text


@cache
def _quantity(quantity: Quantity, limit: Decimal) -> _Check:
    """A day's facts repeat few figures, so each is checked once, and they share one copy of it."""

    @lru_cache(maxsize=4096)
    def spelled(text: str) -> Decimal:
        return exact(Decimal(text), quantity, limit)

    def check(value: Decimal, _: date) -> Decimal:
        if type(value) is Decimal and len(text := str(value)) <= _LONGEST_REMEMBERED:
            return spelled(text)
        return exact(value, quantity, limit)

    return check


def _date(value: date, _: date) -> date:
    if value < EARLIEST_DATE:
        raise ValueError(f"{value} is before {EARLIEST_DATE}")
    return value


def _second(second: int, day: date) -> int:
    if not 0 <= second < seconds_in(day):
        raise ValueError(f"second {second} is outside the day")
    return second


def _period(grain: Grain, period: Period, day: date) -> Period:
    if not has_period(day, period):
        hour = f"{'repeated ' if period.repeated else ''}hour ending {period.hour}"
        raise ValueError(f"{day} has {len(hours(day))} hours, and no {hour}")
    if bool(period.interval) != (grain is Grain.INTERVAL) or not (
        period.hour or grain is Grain.HOUR_OR_DAY
    ):
        raise ValueError(f"{period} is not {grain.value}")
    return period
