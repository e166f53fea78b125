"""What a test expects of an event, and what it is told when that does not hold."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, Generic, TypeVar

from opday_events import Event
from opday_events.audit import Rejection
from opday_events.series import Series
from opday_services.testing import wanted
from opday_services.testing.spelling import number_of
from opday_services.testing.vocabulary import PERIOD_PARTS

E = TypeVar("E", bound=Event)
_NEAREST = 3
_LISTED = 10


class Expectation(Generic[E]):
    """A type of event, and some of its fields. One that no event could meet is an error."""

    def __init__(self, kind: type[E], fields: Mapping[str, object], day: date) -> None:
        self._kind, self._fields = kind, wanted.of_events(kind, fields, day)
        of_entries = wanted.entry_types(kind, fields)
        self._by_entry = self._fields.keys() & {*of_entries, *(PERIOD_PARTS if of_entries else ())}

    def __str__(self) -> str:
        return _call(self._kind, self._fields)

    def among(self, events: Sequence[E]) -> list[E]:
        """The events that meet it."""
        return [event for event in events if not self._differences(self._values(event))]

    def unmet(self, events: Sequence[E]) -> list[str]:
        """The events that come nearest, each with the fields in which it differs."""
        if not events:
            return [f"The day has no {self._kind.__name__}."]
        lines = [f"The nearest of {len(events)}:"]
        for event in sorted(events, key=self._distance)[:_NEAREST]:
            lines.append(f"  {self._named(event)}")
            values = self._values(event)
            lines += (
                f"      {name} is {_shown(values[name])}, not {_shown(self._fields[name])}"
                for name in self._differences(values)
            )
        return lines

    def unwanted(self, events: Sequence[E]) -> list[str]:
        """The events that meet it, although none should."""
        return _listed("Found", [self._named(event, self._values(event)) for event in events])

    def _values(self, event: E) -> wanted.Values:
        """What it has in the fields that are asked for. An array fact has its nearest entry's."""
        if not (self._by_entry and isinstance(event, Series)):
            return {name: _field(event, name, {}) for name in self._fields}
        asked, by_entry = self._fields, self._by_entry
        rows = (
            {name: _field(event, name, entry if name in by_entry else {}) for name in asked}
            for entry in wanted.entries(event)
        )
        return min(rows, key=self._distance_of, default=dict.fromkeys(asked))

    def _differences(self, values: wanted.Values) -> list[str]:
        return [name for name, each in self._fields.items() if not _agrees(values[name], each)]

    def _distance(self, event: E) -> tuple[int, int]:
        return self._distance_of(self._values(event))

    def _distance_of(self, values: wanted.Values) -> tuple[int, int]:
        """The same subject with other numbers is nearer than another subject with the same."""
        subject = (*self._kind.identified_by, *PERIOD_PARTS, "period", "time")
        differences = self._differences(values)
        return sum(name in subject for name in differences), len(differences)

    def _named(self, event: E, more: wanted.Values | None = None) -> str:
        values = dict(zip(event.identified_by, event.identity, strict=True)) | (more or {})
        return _call(self._kind, {name: value for name, value in values.items() if value != ""})


def rejections(found: Sequence[Rejection]) -> list[str]:
    """The day's rejections, which are the commonest reason for a missing event."""
    lines = [f"{each.qse or each.fact_key}, {each.rule}: {each.reason}" for each in found]
    return _listed("Rejected", lines) if lines else []


def _field(event: Event, name: str, entry: wanted.Values) -> Any:
    if name in entry:
        return entry[name]
    if hasattr(event, name):
        return getattr(event, name)
    return getattr(entry.get("period") or getattr(event, "period"), name)  # noqa: B009


def _agrees(actual: object, expected: object) -> bool:
    """Only a property's value is still as it was typed, as it has no field to give it a type."""
    if callable(expected):
        return bool(expected(actual))
    if isinstance(actual, Decimal) and expected is not None:
        return actual == number_of(expected)
    if isinstance(expected, str) and actual is not None:
        return str(actual) == expected
    return actual == (tuple(expected) if isinstance(expected, list) else expected)


def _call(kind: type, fields: Mapping[str, object]) -> str:
    return f"{kind.__name__}({', '.join(f'{name}={_shown(v)}' for name, v in fields.items())})"


def _shown(value: object) -> str:
    if callable(value):
        return f"what {getattr(value, '__name__', 'the function')} accepts"
    return str(value) or "''"


def _listed(title: str, lines: list[str]) -> list[str]:
    more = [f"and {len(lines) - _LISTED} more"] if len(lines) > _LISTED else []
    return [f"{title}:", *(f"  {line}" for line in (*lines[:_LISTED], *more))]
