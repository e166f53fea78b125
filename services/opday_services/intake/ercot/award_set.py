"""`AwardSet`, the XML in which ERCOT's web services give a QSE its own awards on the day.

Each kind of award becomes the table that the 60-day disclosures have for it, and is read as that.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from datetime import timedelta
from decimal import Decimal
from xml.etree.ElementTree import Element

from opday_services.intake import cells, limits, stamps
from opday_services.intake.ercot.products import service_of
from opday_services.intake.files.documents import as_table, xml_tree
from opday_services.intake.files.sources import Source
from opday_services.intake.numerals import Notation

_Row = dict[str, object]
_HOUR = timedelta(hours=1)
_BLOCKS = ("OnLineReserves", "RegDown", "OffLineNonSpin")


def tables(source: Source, notices: list[str]) -> list[Source]:
    """A table for each kind of award. The set may be inside a message, or an award stand alone."""
    root = xml_tree(source)
    markets = {
        a: _text(s, "marketType", "") for s in root.iter() if _tag(s) == "AwardSet" for a in s
    }
    awards = [each for each in root.iter() if _tag(each).startswith("Awarded")]
    if not awards:
        raise ValueError("it has no award of an AwardSet")
    found: dict[str, list[_Row]] = defaultdict(list)
    left_out: Counter[str] = Counter()
    for number, award in enumerate(awards, 1):
        kind = _tag(award)
        try:
            market = _market(award, markets.get(award, ""))
            rows = list(_READERS[kind](award)) if kind in _READERS else []
        except ValueError as error:
            raise ValueError(f"award {number}, {kind}: {error}") from None
        found[f"{kind}{' in a SASM' * bool(market)}"] += (row | market for row in rows)
        if kind not in _READERS:
            left_out[kind] += 1
        elif _text(award, "selfSchedMW", "0").strip("0."):
            left_out["selfSchedMW"] += 1
        if sum(map(len, found.values())) > limits.DOCUMENT_ROWS:
            raise ValueError(f"its awards are for over {limits.DOCUMENT_ROWS:,} hours")
    notices += (
        f"{source.name}: {count:,} {kind} were not read" for kind, count in left_out.items()
    )
    return [_table(source, kind, rows) for kind, rows in found.items() if rows]


def _table(source: Source, kind: str, rows: list[_Row]) -> Source:
    """A resource's awards of several services in one hour share a row."""
    joined: dict[object, _Row] = {}
    is_shared = kind.split()[0] == "AwardedAS"
    for number, row in enumerate(rows):
        key = [row.get(each) for each in ("Interval Start", "QSE", "Resource Name", "SASM ID")]
        first = joined.setdefault(tuple(key) if is_shared else number, row)
        for column, value in row.items():
            if first.setdefault(column, value) != value:
                raise ValueError(f"{key[2]} has two values of {column} at {key[0]}")
    header = list(dict.fromkeys(column for row in rows for column in row))
    return as_table(
        f"{source.name}[{kind}]", header, (map(row.get, header) for row in joined.values())
    )


def _market(award: Element, of_set: str) -> _Row:
    """Nothing for the day-ahead market."""
    market = (_text(award, "marketType", "") or of_set or "DAM").upper()
    if _tag(award) == "AwardedAS" and (market == "SASM" or _text(award, "SASMid", "")):
        return {"SASM ID": _text(award, "SASMid")}
    if market != "DAM":
        raise ValueError(f"its market is {market[:40]!r}, and not DAM")
    return {}


def _services(award: Element) -> Iterator[_Row]:
    """A resource's blocks add up. Each block's price is the MCPC."""
    product = _text(award, "asType")
    service = service_of(product)
    for curve in award.iterfind("{*}awardedMW"):
        blocks = [each for each in curve if _tag(each) in _BLOCKS]
        prices = [p for each in blocks for p in each if _tag(p) not in ("xvalue", "block")]
        own = [each for each in prices if service_of(_tag(each)) is service]
        yield from _hourly(
            award,
            curve,
            {"Resource Name": _text(award, "resource"), f"{product} Awarded": _sum(blocks)}
            | _price(f"{service} MCPC", [*own, *award.iterfind("{*}mcpc")]),
        )


def _services_only(award: Element) -> Iterator[_Row]:
    about: _Row = {"AS Type": _text(award, "asType"), "Offer ID": _text(award, "bidID", "")}
    for curve in award.iterfind("{*}awardedMWh"):
        blocks = curve.findall("{*}CurveData")
        price = _price("MCPC", curve.findall("{*}CurveData/{*}y1value"))
        yield from _hourly(award, curve, about | {"Total Award": _sum(blocks)} | price)


def _energy(award: Element) -> Iterator[_Row]:
    row: _Row = {"Resource Name": _text(award, "resource")}
    return _hourly(award, award, row | {"Awarded Quantity": _text(award, "awardedMWh")})


def _energy_only(award: Element) -> Iterator[_Row]:
    kind = "Bid" if _tag(award) == "AwardedEnergyBid" else "Offer"
    row: _Row = {
        "Settlement Point": _text(award, "sp"),
        f"{kind} ID": _text(award, "bidId", ""),
        f"Energy Only {kind} Award in MW": _text(award, "awardedMWh"),
        "Settlement Point Price": _text(award, "spp", ""),
    }
    return _hourly(award, award, row)


_READERS: dict[str, Callable[[Element], Iterator[_Row]]] = {
    "AwardedAS": _services,
    "AwardedASOnlyOffer": _services_only,
    "AwardedEnergyOffer": _energy,
    "AwardedEnergyOnlyOffer": _energy_only,
    "AwardedEnergyBid": _energy_only,
}


def _hourly(award: Element, span: Element, row: _Row) -> Iterator[_Row]:
    start, end = (stamps.moment(_text(span, each)) for each in ("startTime", "endTime"))
    count, rest = divmod(end - start, _HOUR)
    if rest or not 1 <= count <= 25:
        raise ValueError("from its startTime to its endTime is not 1 to 25 whole hours")
    qse = _text(award, "qse")
    return ({"Interval Start": start + hour * _HOUR, "QSE": qse} | row for hour in range(count))


def _sum(blocks: list[Element]) -> Decimal:
    if not blocks:
        raise ValueError("it has no block of MW")
    return sum((_number(_text(each, "xvalue")) for each in blocks), Decimal(0))


def _price(column: str, elements: list[Element]) -> _Row:
    """A block that won nothing may have no price, or 0."""
    prices = {_number(text) for each in elements if (text := (each.text or "").strip())}
    if len(prices := prices - {Decimal(0)} or prices) > 1:
        raise ValueError("its blocks have different prices, so they are no clearing price")
    return {column: prices.pop()} if prices else {}


def _number(text: str) -> Decimal:
    return cells.number(text, Notation.POINT)


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _text(element: Element, tag: str, default: str | None = None) -> str:
    text = (element.findtext(f"{{*}}{tag}") or "").strip() or default
    if text is None:
        raise ValueError(f"{tag} is missing")
    return text
