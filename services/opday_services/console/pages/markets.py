"""The markets that take bids, what each is to buy, and what came of the reader's bids."""

from datetime import datetime

from opday_events.announcements import Announcement, MarketAnnouncement, ReplacementAnnouncement
from opday_events.capacity import Award
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import CENTRAL, WHOLE_DAY
from opday_events.services import CapacityService
from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Panel
from opday_services.console.reader import DayReader
from opday_services.console.tables import Badge, Link, Table, Value
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.reading.markets import open_markets

_CLOSES = "Closes, in the market's Central time"


def taking_bids(gateway: Gateway) -> list[Panel]:
    """The open markets of every day, soonest first, if there are any."""
    rows: list[tuple[Value, ...]] = [
        (Link(each.day, address(each.day, "markets")), _title(each), _when(each.closes_at))
        for each in open_markets(gateway)
    ]
    return [Panel("Taking bids now", table=Table(("Day", "Market", _CLOSES), rows))] if rows else []


def markets(reader: DayReader, asked: Asked) -> Content:
    """Each market that has been announced, and the awards that the reader may see."""
    announced = [*reader.all(MarketAnnouncement), *reader.all(ReplacementAnnouncement)]
    announced.sort(key=lambda each: each.closes_at)
    rows: list[tuple[Value, ...]] = [
        (_title(each), _state(reader, each), _when(each.closes_at)) for each in announced
    ]
    table = Table(("Market", "State", _CLOSES), rows)
    panels = [Panel("Announced", table=table, empty="No market has been announced for this day.")]
    return Content("Markets", panels=[*panels, _awards(reader, asked), *map(_lots, announced)])


def _awards(reader: DayReader, asked: Asked) -> Panel:
    rows: list[tuple[Value, ...]] = [
        (str(each.period), each.service, each.market, each.qse, each.bid, each.mw)
        for each in reader.all(Award)
    ]
    return Panel(
        "Awards",
        table=Table(("Hour", "Service", "Market", "QSE", "Bid", "MW"), rows).paged(asked),
        empty="None that you may see. A QSE sees its own, as each market closes.",
    )


def _lots(announced: Announcement) -> Panel:
    title = f"{_title(announced)}: what is wanted"
    if isinstance(announced, ReplacementAnnouncement):
        return Panel(title, fields=[("Hours", ", ".join(map(str, announced.hours)))])
    assert isinstance(announced, MarketAnnouncement), "there is no third kind"
    mw = {(lot.period, lot.service): lot.mw for lot in announced.lots}
    services = [each for each in CapacityService if any(each is service for _, service in mw)]
    rows: list[tuple[Value, ...]] = [
        (str(hour), *(mw.get((hour, service)) for service in services))
        for hour in sorted({hour for hour, _ in mw})
    ]
    table = Table(("Hour", *services), rows)
    return Panel(title, "MW, before any is self-arranged", table=table, empty="Nothing so far.")


def _title(announced: Announcement) -> str:
    when = "Day-ahead" if announced.market == DAY_AHEAD else "Adjustment Period"
    what = "capacity" if isinstance(announced, MarketAnnouncement) else "replacement reserve"
    return f"{when} {what} ({announced.market})"


def _state(reader: DayReader, announced: Announcement) -> Badge:
    kind = Kind.MARKET if isinstance(announced, MarketAnnouncement) else Kind.REPLACEMENT
    has_closed = reader.get(Cutoff, kind, announced.market, WHOLE_DAY)
    return Badge("Closed") if has_closed else Badge("Takes bids", "good")


def _when(instant: datetime) -> str:
    return f"{instant.astimezone(CENTRAL):%Y-%m-%d %H:%M:%S}"
