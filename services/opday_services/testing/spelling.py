"""Reads a value as people type it, as the type of the field that it is for."""

import re
from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal, InvalidOperation
from enum import Enum
from functools import cache, partial
from types import NoneType, UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from msgspec import Struct, structs

from opday_events import Period
from opday_events.market_time import WHOLE_DAY
from opday_events.units import Grain
from opday_services.intake import cells
from opday_services.testing.clock import market_time

S = TypeVar("S", bound=Struct)
Reader = Callable[[Any, date], Any]
"""Takes a value and the operating day. What is already of its type comes back as it is."""
_INTERVAL = re.compile(r"(.+)\.([1-4])")


def respelled(struct: S, day: date) -> S:
    """A fact, or a part of one, with each field in its own type."""
    changes = {}
    kind: type = type(struct)
    for name, annotation in annotations(kind).items():
        value = getattr(struct, name)
        try:
            if value is not None and (read := reader(annotation)(value, day)) is not value:
                changes[name] = read
        except (TypeError, ValueError) as error:
            raise blamed(error, f"{kind.__name__}.{name}") from None
    return structs.replace(struct, **changes) if changes else struct


def blamed(error: Exception, place: str) -> Exception:
    """The same complaint, with what it is about."""
    return (TypeError if isinstance(error, TypeError) else ValueError)(f"{place}: {error}")


@cache
def annotations(kind: Any) -> dict[str, Any]:
    """The type of each of a struct's fields."""
    return {field.name: field.type for field in structs.fields(kind)}


def present(annotation: Any) -> Any:
    """A field's type when it is not `None`."""
    return get_args(annotation)[0] if NoneType in get_args(annotation) else annotation


def grain_of(annotation: Any) -> Grain | None:
    """What a field's period must name, or that it is a second of the day."""
    return next((each for each in get_args(present(annotation)) if isinstance(each, Grain)), None)


@cache
def reader(annotation: Any) -> Reader:
    """What reads a value for a field of this type."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        read = reader(arguments[0])
        return lambda value, day: None if value is None else read(value, day)
    if origin is Annotated:
        return _second if Grain.SECOND in arguments else reader(arguments[0])
    if origin is tuple:
        return partial(_items, [reader(each) for each in arguments if each is not Ellipsis])
    if origin is dict:
        names, values = map(reader, arguments)
        return lambda given, day: {names(k, day): values(v, day) for k, v in dict(given).items()}
    if annotation is datetime:
        return _instant
    if plain := _PLAIN.get(annotation):
        return lambda value, _: plain(value)
    return partial(_member if issubclass(annotation, Enum) else _struct, annotation)


def day_of(value: object) -> date:
    """A date, or its text as a table may have it."""
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return cells.day(str(value))


def period_of(value: object) -> Period:
    """An hour ending such as 17 or `HE02R`, an interval such as `HE17.2`, or `day`."""
    if isinstance(value, Period):
        if not all(type(each) is int for each in (value.hour, value.interval)):
            return Period(_whole(value.hour), value.repeated, _whole(value.interval))
        return value
    if (written := str(value).strip()) == str(WHOLE_DAY):
        return WHOLE_DAY
    found = _INTERVAL.fullmatch(written)
    try:
        hour = cells.hour(found[1] if found else written)
    except ValueError:
        raise ValueError(
            f"{value!r} is no period: write an hour ending from 1 to 24, as 17 or HE17, with R if"
            " it is the repeated one; or an interval from 1 to 4 of it, as HE17.2"
        ) from None
    return Period(hour.hour, hour.repeated, int(found[2]) if found else 0)


def number_of(value: object) -> Decimal:
    """A float is read as it prints, so 0.1 is a tenth."""
    if isinstance(value, Decimal):
        return value
    try:
        if (number := Decimal(str(value))).is_finite():
            return number
    except InvalidOperation:
        pass
    raise TypeError(f"{value!r} is not a number")


def _whole(value: object) -> int:
    if type(value) is int:
        return value
    if (number := number_of(value)) != int(number):
        raise ValueError(f"{value!r} is not a whole number")
    return int(number)


def _second(value: object, day: date) -> int:
    return cells.marked_second(str(value), day) if ":" in str(value) else _whole(value)


def _instant(value: datetime | str, day: date) -> datetime:
    return value if isinstance(value, datetime) and value.tzinfo else market_time(value, day)


def _items(readers: list[Reader], values: Any, day: date) -> tuple[Any, ...]:
    if isinstance(values, str) or not hasattr(values, "__iter__"):
        raise TypeError(f"{values!r} is not a list")
    return tuple(readers[place % len(readers)](each, day) for place, each in enumerate(values))


def _member(choices: type[Enum], value: object, _: date) -> Enum:
    if isinstance(value, choices):
        return value
    try:
        return cells.member(str(value), choices)
    except ValueError:
        known = ", ".join(str(each.value) for each in choices)
        raise ValueError(f"{value!r} is not a valid {choices.__name__}; try {known}") from None


def _struct(kind: type[Struct], value: object, day: date) -> Struct:
    if not isinstance(value, kind):
        raise TypeError(f"{value!r} is not a {kind.__name__}")
    return respelled(value, day)


_PLAIN: dict[Any, Callable[[Any], Any]] = {
    Period: period_of,
    Decimal: number_of,
    date: day_of,
    int: _whole,
    bool: lambda value: cells.flag(str(value)),
    str: lambda value: value if isinstance(value, str) else str(value),
}
