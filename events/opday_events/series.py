"""Facts that keep one subject's figures for a whole day together, as arrays of integers."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from operator import lt
from typing import Annotated, Any, ClassVar, Self, get_args, get_origin

from msgspec import Meta, structs

from opday_events.base import Fact
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, seconds_in
from opday_events.units import Grain, Quantity
from opday_events.validation import FIRST_DAY, LAST_DAY, InvalidFactError

MOST_ENTRIES = 1_500
"""One for each minute of the longest day."""
LARGEST_ENTRY = 10**12 - 1
_STEPS = {Grain.HOUR: HOUR_SECONDS, Grain.INTERVAL: INTERVAL_SECONDS, Grain.SECOND: 1}


@dataclass(frozen=True)
class Scaled:
    """Marks an integer that counts a quantity's last decimal place, as kW do of MW.

    Its field's name ends in `suffix`. Its table has the quantity itself, in a column whose name
    ends in `column_suffix`.
    """

    quantity: Quantity
    suffix: str
    column_suffix: str

    def column(self, field: str) -> str:
        """A field's column."""
        return (field.removesuffix(self.suffix) + self.column_suffix).rstrip("_")

    def decimal(self, entry: int) -> Decimal:
        """The quantity that an entry stands for."""
        return Decimal(entry).scaleb(-self.quantity.places)


KW = Scaled(Quantity("MW", 3), "kw", "mw")
SIGNED_KW = Scaled(Quantity("MW", 3, signed=True), "kw", "mw")
_WATTS = Scaled(Quantity("MW", 6), "watts", "mw")
_SIGNED_WATTS = Scaled(Quantity("MW", 6, signed=True), "watts", "mw")
_KWH = Scaled(Quantity("MWh", 3, signed=True), "kwh", "mwh")
_WH = Scaled(Quantity("MWh", 6), "wh", "mwh")
_SIGNED_WH = Scaled(Quantity("MWh", 6, signed=True), "wh", "mwh")
_CENTS = Scaled(Quantity("$", 2, signed=True), "cents", "")
_MICRODOLLARS = Scaled(Quantity("$", 6, signed=True), "microdollars", "")

_UNSIGNED, _SIGNED = Meta(ge=0, le=LARGEST_ENTRY), Meta(ge=-LARGEST_ENTRY, le=LARGEST_ENTRY)
Kilowatts = tuple[Annotated[int, KW, _UNSIGNED] | None, ...]
SignedKilowatts = tuple[Annotated[int, SIGNED_KW, _SIGNED] | None, ...]
Watts = tuple[Annotated[int, _WATTS, _UNSIGNED] | None, ...]
SignedWatts = tuple[Annotated[int, _SIGNED_WATTS, _SIGNED] | None, ...]
KilowattHours = tuple[Annotated[int, _KWH, _SIGNED] | None, ...]
WattHours = tuple[Annotated[int, _WH, _UNSIGNED] | None, ...]
SignedWattHours = tuple[Annotated[int, _SIGNED_WH, _SIGNED] | None, ...]
Cents = tuple[Annotated[int, _CENTS, _SIGNED] | None, ...]
Microdollars = tuple[Annotated[int, _MICRODOLLARS, _SIGNED] | None, ...]


class Series(Fact, frozen=True, kw_only=True):
    """Each array is empty, or has an entry for each of `seconds`. Its table has a row for each.

    An entry that is null or left out was not sent. So a later event with the same identity changes
    only the entries that it has, and a correction need not repeat the rest of the day.
    """

    revisable = True
    grain: ClassVar[Grain]
    """Whether an entry is for an hour, an interval or an instant."""

    seconds: Annotated[tuple[int, ...], Meta(max_length=MOST_ENTRIES)] = ()
    """When each entry starts, as seconds elapsed in the operating day, in rising order."""

    def __post_init__(self) -> None:
        seconds = self.seconds
        if len(seconds) > MOST_ENTRIES:
            raise InvalidFactError("seconds", f"a day has at most {MOST_ENTRIES:,} entries")
        _check_times(tuple(seconds), self.day, self.grain)
        for name in arrays(type(self)):
            if len(getattr(self, name)) not in (0, len(seconds)):
                raise InvalidFactError(name, "there must be one for each of `seconds`, or none")

    def sent(self, array: str) -> dict[int, Any]:
        """An array's entries that are not null, by second."""
        entries = zip(self.seconds, getattr(self, array), strict=False)
        return {second: entry for second, entry in entries if entry is not None}

    def holding(self, entries: dict[str, dict[int, Any]]) -> Self:
        """The same subject with other entries, which are given by array and then by second."""
        seconds = tuple(sorted(set().union(*entries.values())))
        filled = {name: tuple(map(own.get, seconds)) for name, own in entries.items() if own}
        return structs.replace(
            self, seconds=seconds, **dict.fromkeys(arrays(type(self)), ()) | filled
        )

    def over(self, *earlier: Self) -> Self:
        """With what earlier versions, oldest first, have wherever this one has nothing."""
        if not earlier:
            return self
        entries: dict[str, dict[int, Any]] = {name: {} for name in arrays(type(self))}
        said: dict[str, Any] = {}
        for version in (*earlier, self):
            said |= version.subject()
            for name, own in entries.items():
                own |= version.sent(name)
        return structs.replace(self, **said).holding(entries)

    def subject(self) -> dict[str, Any]:
        """Its own fields that are not arrays, less those that are empty."""
        own = self.__struct_fields__[len(Series.__struct_fields__) :]
        values = {name: getattr(self, name) for name in own if name not in arrays(type(self))}
        return {name: value for name, value in values.items() if value}

    def within(self, start: int, end: int) -> Self:
        """Only the entries that hold at some time from one second until another."""
        first = max(bisect_right(self.seconds, start) - 1, 0)
        kept = slice(first, bisect_left(self.seconds, end))
        names = "seconds", *arrays(type(self))
        return structs.replace(self, **{name: getattr(self, name)[kept] for name in names})


@lru_cache(maxsize=64)  # a day's series nearly all have the same
def _check_times(seconds: tuple[int, ...], day: date, grain: Grain) -> None:
    if not all(map(lt, seconds, seconds[1:])):
        raise InvalidFactError("seconds", "they must be in rising order")
    is_dated = seconds and FIRST_DAY <= day <= LAST_DAY
    if is_dated and (seconds[0] < 0 or seconds[-1] >= seconds_in(day)):
        raise InvalidFactError("seconds", "one is outside the day")
    if any(second % _STEPS[grain] for second in seconds):
        raise InvalidFactError("seconds", f"each must be the start of {grain.value}")


@cache
def arrays(kind: type[Series]) -> dict[str, Any]:
    """The type of an entry in each of a series' arrays."""
    own = structs.fields(kind)[len(Series.__struct_fields__) :]
    listed = (field for field in own if get_origin(field.type) is tuple)
    return {field.name: get_args(get_args(field.type)[0])[0] for field in listed}


@cache
def scale_of(kind: type[Series], array: str) -> Scaled | None:
    """What an array's integers count. One of flags or statuses has no scale."""
    return next((mark for mark in get_args(arrays(kind)[array]) if isinstance(mark, Scaled)), None)
