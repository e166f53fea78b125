"""One event, as the log holds it."""

from collections.abc import Iterator, Mapping
from typing import Any

import msgspec

from opday_events import Event, Fact, Period
from opday_events.capacity import Award, CapacityBid, CapacityPrice
from opday_events.market_time import CENTRAL
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Panel
from opday_services.console.reader import DayReader
from opday_services.console.tables import Badge, Link, Table, Value, heading
from opday_services.gateway.problems import not_found

_ENVELOPE = ("type", "version", "id", "day", "at", "cutoff", "supersedes", "received", "sources")
_LONGEST = 2000
_BRIEF = 60


def event(reader: DayReader, asked: Asked) -> Content:
    """An event's own fields, its place in the log, and what it was decided from."""
    found = reader.find(asked.get("id", ""))
    if found is None:
        raise not_found("no event that you may see has this id")
    fields = reader.fields(found)
    panels = [
        Panel("What it says", fields=list(_own_fields(fields)), half=True),
        Panel("In the log", fields=list(_envelope(reader, found)), half=True),
    ]
    names = (name for name in fields.get("sources", ()) if isinstance(name, str))
    if sources := [each for name in names if (each := reader.find(name))]:
        table = _events(reader, sources).paged(asked)
        panels.append(Panel("Decided from", "The events that you may see", table=table))
    return Content(heading(found.type_name()), trail=_trail(found), panels=panels)


def _own_fields(fields: Mapping[str, Any], longest: int = _LONGEST) -> Iterator[tuple[str, str]]:
    """What an event says, less what every event does."""
    for name, value in fields.items():
        if name not in _ENVELOPE:
            text = value if isinstance(value, str) else msgspec.json.encode(value).decode()
            text = str(msgspec.convert(value, Period)) if name == "period" else text
            is_whole = len(text) <= longest or name == "why"
            yield heading(name), text if is_whole else f"{text[:longest]}…"


def in_brief(fields: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The same, short enough for one line of a list."""
    return list(_own_fields(fields, _BRIEF))


def _events(reader: DayReader, events: list[Event]) -> Table:
    """Some events, one a row."""
    rows = [
        (
            Link(heading(each.type_name()), address(reader.day, "event", id=each.id)),
            ", ".join(f"{name} {value}" for name, value in in_brief(reader.fields(each))),
        )
        for each in events
    ]
    return Table(("Event", "What it says"), rows)


def _envelope(reader: DayReader, found: Event) -> Iterator[tuple[str, Value]]:
    if reader.is_rejected(found):
        yield "State", Badge("Rejected", "bad")
    elif reader.get(type(found), *found.identity) is found:
        yield "State", Badge("Stands", "good")
    else:
        yield "State", Badge("Superseded", "warn")
    yield "ID", found.id
    yield "Topic", ", ".join(found.destinations)
    if found.at.year > 1:
        yield "Market time", f"{found.at.astimezone(CENTRAL):%Y-%m-%d %H:%M:%S %Z}"
    if cutoff := getattr(found, "cutoff", ""):
        yield "Decided at", cutoff
    if isinstance(found, Fact) and reader.find(found.supersedes):
        yield "Supersedes", Link(found.supersedes, address(found.day, "event", id=found.supersedes))


def _trail(found: Event) -> list[Link]:
    if not isinstance(found, CapacityBid | Award | CapacityPrice):
        return []
    auction = {"hour": found.period, "service": found.service, "market": found.market}
    return [
        Link(
            f"Bid stack of {found.service}, {found.period}", address(found.day, "stacks", **auction)
        )
    ]
