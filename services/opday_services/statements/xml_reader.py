"""Reads another party's statement from ERCOT's XML."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from opday_events import Period
from opday_events.market_time import WHOLE_DAY
from opday_events.validation import exact
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.files.sources import Source, reading
from opday_services.statements.ercot_xml import grids
from opday_services.statements.table import AMOUNT
from opday_services.statements.theirs import Item, Theirs, speller

LARGEST_XML = 64 * 2**20


class _NoDoctype(TreeBuilder):
    def doctype(self, name: str, pubid: str | None, system: str | None) -> None:
        raise ValueError("a statement has no DOCTYPE, and entities are not expanded")


def is_xml(source: Source) -> bool:
    """Whether a file starts with a tag, in UTF-8 or UTF-16."""
    with reading(source.name), source.open() as file:
        return file.read(256).lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"<")


def add_xml(theirs: Theirs, source: Source, day: date, qse: str, known: set[str]) -> None:
    """It is for the account or participant that it names, if that is `known`, or else for `qse`."""
    try:
        root = _parse(source)
        if cells.day(_text(root, "AccountSection", "OperatingDay")) != day:
            theirs.other_days += 1
            return
        names = [_text(root, "AccountSection", tag) for tag in ("ParticipantName", "AccountID")]
        qse = next((name for name in map(speller(known), names) if name in known), qse or names[0])
        amounts = [
            (Item(period, qse, _text(charge, "AmountCode").upper()), amount)
            for charge in root.iterfind("{*}DataSection/{*}ChargeType")
            for period, amount in _amounts(charge, day)
        ]
    except (ParseError, ValueError, LookupError, OverflowError) as error:
        raise UnusableInputError(source.name, f"not a usable statement: {error}") from None
    theirs.amounts += amounts
    theirs.qses.add(qse)


def _parse(source: Source) -> Element:
    if source.size > LARGEST_XML:
        raise ValueError(f"it is larger than {LARGEST_XML // 2**20} MiB")
    parser = XMLParser(target=_NoDoctype())
    with source.open() as file:
        parser.feed(file.read())
    root: Element = parser.close()
    return root


def _amounts(charge: Element, day: date) -> Iterator[tuple[Period, Decimal]]:
    listed = charge.findall("{*}Interval")
    if not listed:
        if details := charge.findall("{*}BillingDetails[{*}Amount]"):
            latest = max(details, key=lambda each: cells.number(_text(each, "SaveChannel")))
            yield WHOLE_DAY, _amount(_text(latest, "Amount"))
        return
    count = cells.whole_number(charge.findtext("{*}NumberOfIntervals", str(len(listed))).strip())
    grid = next((each for each in grids(day) if len(each) == count), None)
    if grid is None:
        raise ValueError(
            f"{_text(charge, 'AmountCode')} has {count} intervals, which {day} has not"
        )
    for interval in listed:
        number = cells.whole_number(interval.get("NUM", ""), 1, count)
        yield grid[number - 1], _amount(_text(interval, "IntervalValue"))


def _amount(text: str) -> Decimal:
    return exact(cells.number(text), AMOUNT)


def _text(element: Element, *tags: str) -> str:
    text = element.findtext("/".join(f"{{*}}{tag}" for tag in tags))
    if text is None:
        raise ValueError(f"{tags[-1]} is missing")
    return text.strip()
