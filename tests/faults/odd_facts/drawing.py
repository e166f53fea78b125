"""Draws well-formed facts of any type, from nothing but the annotations of its fields."""

from contextlib import suppress
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from functools import cache
from types import UnionType
from typing import Annotated, Union, get_args, get_origin

from msgspec import Meta, Struct, structs

from opday_events import Fact, Period, decode, encode, event_types
from opday_events.announcements import Announcement
from opday_events.failures import Annulment
from opday_events.market_time import WHOLE_DAY, first_second, hours, instant, seconds_in
from opday_events.resources import Resource
from opday_events.series import Series
from opday_events.stamping import stamp_fact
from opday_events.units import LARGEST, Grain, Quantity
from opday_events.validation import EARLIEST_DATE

_STAMPED = ("version", "id", "day", "at", "supersedes")
ODD_NAMES = ("NOBODY", "=1+1", "é <&> \"'", "fund:suspense", "a/b", " ", "\ufffe", "N" * 128)
_ODD_TEXT = ("", "\x00\n\x1b", "\ufffe", "T" * 1000)
_POOLED_AS = {"for_qse": "qse", "counterparty": "qse", "failed_resource": "resource"}
_POOLED_AS |= {"resources": "resource", "last_market": "market"}
_USUAL = {"MW": (1, 5, 10, 20, 40, 50, 100), "MWh": (1, 5, 10, 25), "$": (1, 5, 20, 50, 900)}
_USUAL_NUMBERS = ("0.05", "0.25", "0.5", "1", "3", "10")


@cache
def fact_types():
    """An annulment is left out: it is sound only at a cutoff where a processor has stopped.

    So is an announcement, which no rule reads.
    """
    kinds = (kind for kind in event_types().values() if not issubclass(kind, Announcement))
    return [kind for kind in kinds if issubclass(kind, Fact) and kind is not Annulment]


@cache
def own_fields(kind):
    stamped = _STAMPED if issubclass(kind, Fact) else ()
    return [field for field in structs.fields(kind) if field.name not in stamped]


def is_well_formed(fact):
    try:
        decode(encode(stamp_fact(fact)))
    except ValueError:
        return False
    return True


class Drawer:
    """Names come from a base day and times from a few hours, so that facts meet.

    `oddness` is the chance that any one value is an extreme, or a name that nothing registers.
    """

    def __init__(self, random, day, window, base, oddness):
        self.random, self.day, self.window, self.oddness = random, day, window, oddness
        self._resources = [fact for fact in base if isinstance(fact, Resource)]
        self._names = {"market": {"DA", "AP1", "AP2"}, "before": {"DRUC", "ADJ"}}
        self._names["before"] |= {f"HRUC{str(hour)[2:]}" for hour in window}
        for fact in base:
            for field in own_fields(type(fact)):
                if type(value := getattr(fact, field.name)) is str and value:
                    self._names.setdefault(field.name, set()).add(value)
        self._favourite = random.choice(self._resources)
        self._subject, self._length = self._favourite, 1

    def fact(self, kind):
        """A fact of a type, or nothing if no draw was well formed."""
        for _ in range(30):
            self._choose_subject()
            with suppress(ValueError):
                if is_well_formed(fact := self._struct(kind, day=self.day)):
                    return fact
        return None

    def changes(self, kind):
        """New values for a field or two of a type."""
        self._choose_subject()
        with suppress(ValueError):
            chosen = self.random.choices(own_fields(kind), k=self.random.choice((1, 1, 2)))
            return {each.name: self._value(each.type, each.name) for each in chosen}
        return {}

    def extremes(self, kind):
        """Extreme values for some of a type's numbers, which leave what a fact is about alone."""
        numbers = [
            field
            for field in own_fields(kind)
            if _holds_numbers(field.type) and field.name not in kind.identified_by
        ]
        usual, self.oddness = self.oddness, 1
        chosen = self.random.sample(numbers, min(len(numbers), self.random.choice((1, 1, 3))))
        values = {field.name: self._value(field.type, field.name) for field in chosen}
        self.oddness = usual
        return values

    def _choose_subject(self):
        choice = self.random.choice
        self._subject = choice((self._favourite, choice(self._resources)))
        self._length = choice((1, 1, 2, 3, 4, 12, 60))

    def _is_odd(self):
        return self.random.random() < self.oddness

    def _struct(self, kind, **values):
        for field in own_fields(kind):
            chance = self.oddness / 2 if field.name in ("until", "received") else 0.5
            if field.required or self.random.random() < chance:
                values[field.name] = self._value(field.type, field.name)
        if issubclass(kind, Series):
            values["seconds"] = self._starts(kind.grain)
        return kind(**values)

    def _starts(self, grain):
        step = {Grain.HOUR: 3600, Grain.INTERVAL: 900, Grain.SECOND: 300}[grain]
        first = first_second(self.day, self.random.choice(self.window))
        first = min(first, seconds_in(self.day) - step * self._length)
        return tuple(range(first, first + step * self._length, step))

    def _value(self, annotation, name, marks=()):
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self._value(arguments[0], name, arguments[1:])
        if origin in (Union, UnionType):
            is_null = self._is_odd() and self.random.random() < 0.3
            return None if is_null else self._value(arguments[0], name)
        if origin is tuple:
            return self._array(arguments, name, marks)
        if origin is dict:
            return {self._text(name, ()): self._value(arguments[1], name) for _ in range(2)}
        if issubclass(annotation, Enum):
            return self.random.choice(list(annotation))
        if annotation is not Period and issubclass(annotation, Struct):
            return self._struct(annotation)
        return _DRAWS[annotation](self, name, marks)

    def _array(self, arguments, name, marks):
        if arguments[-1] is not Ellipsis:
            return tuple(self._value(each, name) for each in arguments)
        is_mismatched = self._is_odd() and self.random.random() < 0.3
        length = self.random.choice((0, 1, 2, 7)) if is_mismatched else self._length
        length = min(length, _bound(marks, "max_length", length))
        if isinstance(arguments[0], type) and issubclass(arguments[0], Struct):
            length = min(length, 3)
        values = [self._value(arguments[0], name) for _ in range(length)]
        shape = self.random.random()
        if shape < 0.25:
            values = values[:1] * length
        elif shape < 0.75 and all(isinstance(each, Decimal) for each in values):
            values.sort()
        return tuple(values)

    def _text(self, name, marks):
        pool = _POOLED_AS.get(name, name)
        if name == "reason":
            return self.random.choice(_ODD_TEXT)
        if self._is_odd():
            odd = ("AP999",) if pool == "market" else ODD_NAMES
            return self.random.choice((*odd, *sorted(self._names.get(pool, ()))))
        if name in ("qse", "zone", "resource") and self.random.random() < 0.9:
            return getattr(self._subject, name)
        return self.random.choice(sorted(self._names.get(pool, ("X", "Y"))))

    def _quantity(self, _, marks):
        quantity = next(mark for mark in marks if isinstance(mark, Quantity))
        step, odd = Decimal(1).scaleb(-quantity.places), self._is_odd()
        largest = Decimal(f"{LARGEST - 1}.{'9' * quantity.places}")
        extremes = (0, 0, 0, step, step * 7, largest, largest, 100, 10**6, "33.33")
        usual = _USUAL.get(quantity.unit, _USUAL_NUMBERS)
        value = Decimal(self.random.choice(extremes if odd else usual))
        negative = quantity.signed and self.random.random() < (0.5 if odd else 0.15)
        return value.copy_negate() if negative else value

    def _integer(self, name, marks):
        choice = self.random.choice
        if Grain.SECOND in marks:
            if self._is_odd():
                return choice((0, 1, 899, 900, *(seconds_in(self.day) - n for n in (1, 2, 600))))
            into = choice((0, 1, 60, 300, 600, 899, 900, 1800, 2700, 3000, 3599))
            return first_second(self.day, choice(self.window)) + into
        low, high = _bound(marks, "ge", -(2**63)), _bound(marks, "le", 2**63 - 1)
        high = _bound(marks, "lt", high + 1) - 1
        usual = (1, 2, 4, 10, 60)
        if name.endswith(("kw", "kvar")):
            usual = (0, 10_000, 50_000, 100_000, -5_000)
        elif name.endswith("millihertz"):
            usual = (59_700, 59_950, 60_000, 60_050)
        elif name == "year":
            usual = (self.day.year, self.day.year + 1)
        return min(high, max(low, choice((low, high, 0, -1) if self._is_odd() else usual)))

    def _period(self, _, marks):
        choice, every = self.random.choice, hours(self.day)
        hour = choice((every[0], every[-1], choice(every)) if self._is_odd() else self.window)
        if Grain.INTERVAL in marks:
            return choice(hour.intervals)
        return choice((hour, WHOLE_DAY)) if Grain.HOUR_OR_DAY in marks else hour

    def _date(self, name, _):
        if self._is_odd():
            near = (self.day + timedelta(days) for days in (-1, 0, 1))
            return self.random.choice((EARLIEST_DATE, date.max, date(2000, 2, 29), *near))
        days = (-1, 0, 1, 30) if name in ("until", "through") else (0, -1, -30, -400)
        return self.day + timedelta(self.random.choice(days))

    def _instant(self, *_):
        return instant(self.day, self.random.choice((-(10**7), -3600, 0, 40_000, 10**7)))


_DRAWS = {
    str: Drawer._text,
    Decimal: Drawer._quantity,
    int: Drawer._integer,
    bool: lambda drawer, *_: drawer.random.random() < 0.5,
    Period: Drawer._period,
    date: Drawer._date,
    datetime: Drawer._instant,
}


def _holds_numbers(annotation):
    return annotation in (Decimal, int) or any(map(_holds_numbers, get_args(annotation)))


def _bound(marks, name, otherwise):
    bounds = (getattr(mark, name) for mark in marks if isinstance(mark, Meta))
    return next((bound for bound in bounds if bound is not None), otherwise)
