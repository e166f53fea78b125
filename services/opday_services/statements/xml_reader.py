"""Reads another party's statement from ERCOT's XML."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from xml.etree.ElementTree import Element

from opday_events import Period
from opday_events.market_time import WHOLE_DAY
from opday_events.validation import exact
from opday_services.errors import UnusableInputError
from opday_services.intake import cells
from opday_services.intake.files.documents import xml_tree
from opday_services.intake.files.sources import Source
from opday_services.statements.ercot_xml import grids
from opday_services.statements.table import AMOUNT
from opday_services.statements.theirs import Item, Theirs, speller


def add_xml(theirs: Theirs, source: Source, day: date, qse: str, known: set[str]) -> None:
    """It is for the account or participant that it names, if that is `known`, or else for `qse`."""
    try:
        root = xml_tree(source)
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
    except (ValueError, LookupError, OverflowError) as error:
        raise UnusableInputError(source.name, f"not a usable statement: {error}") from None
    theirs.amounts += amounts
    theirs.qses.add(qse)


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
