"""Writes a QSE's statement in the form of ERCOT's `Statements.xsd`."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal, localcontext
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from opday_events import Period, Topic
from opday_events.audit import Seal
from opday_events.ledger import Entry
from opday_events.market_time import CENTRAL, WHOLE_DAY, hours, intervals
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.fold.precision import AMPLE
from opday_projections.settlement.charge import charges
from opday_services.errors import OpdayError
from opday_services.log.reading import book_after_run, require_day
from opday_services.reports.report import Query

_NAME_LENGTH = 64


def grids(day: date) -> tuple[Sequence[Period], ...]:
    """The periods that a charge's `Interval` elements may number: the day, hours or intervals."""
    return (WHOLE_DAY,), hours(day), intervals(day)


def write_statement(query: Query) -> bytes:
    """One QSE's statement. The schema has no zones or resources, so they are summed."""
    require_day(query.log, query.day)
    book = book_after_run(query.log, query.day, [Topic.LEDGER], query.run)
    seals, qse = book.history(Seal), _addressee(book, query.qse)
    root = Element("Statement")
    _add(
        SubElement(root, "AccountSection"),
        MarketType="AS",
        OperatingDay=f"{book.day:%m/%d/%Y}",
        BatchDate=f"{seals[-1].at.astimezone(CENTRAL):%m/%d/%Y}",
        StatementType=_run(seals[-1]),
        Channel=len(seals),
        ParticipantName=qse,
        AccountID=qse,
        StatementID=f"{book.day:%Y%m%d}-{qse}-{seals[-1].digest}",
    )
    data = SubElement(root, "DataSection")
    entries = [each for each in book if isinstance(each, Entry) and each.qse == qse]
    with localcontext(AMPLE):
        for place, code in enumerate(sorted({entry.charge for entry in entries}), 1):
            _charge(data, place, [entry for entry in entries if entry.charge == code], seals)
        _summary(SubElement(root, "Summary"), entries, seals)
    indent(root)
    document: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return document


def _addressee(book: Book, qse: str) -> str:
    known = sorted({entry.qse for entry in book.all(Entry) if entry.qse})
    if not qse and len(known) == 1:
        qse = known[0]
    if qse not in known:
        raise OpdayError(
            f"an XML statement is for one QSE, named with --qse; {book.day} has lines for"
            f" {', '.join(known[:20]) or 'none'}"
        )
    if len(qse) > _NAME_LENGTH:
        raise OpdayError(f"ERCOT's schema holds a name of at most {_NAME_LENGTH} characters")
    if {"\ufffe", "\uffff"} & set(qse):
        raise OpdayError(f"XML cannot hold one of the characters of {qse!a}")
    return qse


def _charge(data: Element, place: int, entries: list[Entry], seals: list[Seal]) -> None:
    charge, element = charges()[entries[0].charge], SubElement(data, "ChargeType")
    _add(
        element,
        AmountDescription=charge.title[:_NAME_LENGTH].strip(),
        AmountCode=charge.code,
        SortGroup=charge.pool,
        SortOrder=place,
    )
    _add(
        SubElement(element, "BillingDetails"),
        Activity="CURRENT",
        SaveChannel=len(seals),
        StatementType=_run(seals[-1]),
        Amount=_posted(entries, seals),
        BillAmount=_posted(entries, seals[-1:]),
    )
    periods = {entry.period for entry in entries}
    grid = next((each for each in grids(seals[-1].day) if periods <= set(each)), (WHOLE_DAY,))
    amounts: dict[Period, Decimal] = defaultdict(Decimal)
    for entry in entries:
        amounts[entry.period if len(grid) > 1 else WHOLE_DAY] += entry.posted
    _add(element, NumberOfIntervals=len(grid))
    for number, period in enumerate(grid, 1):
        if amounts[period]:
            interval = SubElement(element, "Interval", NUM=str(number))
            _add(interval, IntervalEnding=_ending(period), IntervalValue=amounts[period])


def _summary(summary: Element, entries: list[Entry], seals: list[Seal]) -> None:
    for channel, seal in enumerate(seals[:-1], 1):
        _add(
            SubElement(summary, "History"),
            PrevStatementType=_run(seal),
            PrevChannel=channel,
            PrevTotal=_posted(entries, seals[:channel]),
        )
    _add(
        SubElement(summary, "CurrentDollars"),
        StatementTotal=_posted(entries, seals),
        NetAmount=_posted(entries, seals[-1:]),
    )


def _posted(entries: list[Entry], seals: list[Seal]) -> Decimal:
    runs = {seal.run for seal in seals}
    return rounded(sum(entry.posted for entry in entries if entry.run in runs), CENTS)


def _run(seal: Seal) -> str:
    """The schema has room for the kind of run; its channel is its number."""
    return seal.run.rstrip("0123456789").rstrip("-").upper()


def _ending(period: Period) -> str:
    minutes = 60 * (period.hour or 24) - (15 * (4 - period.interval) if period.interval else 0)
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _add(parent: Element, **children: object) -> None:
    for tag, value in children.items():
        SubElement(parent, tag).text = str(value)
