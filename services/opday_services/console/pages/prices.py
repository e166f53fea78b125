"""A day's own page: the prices of capacity and of energy."""

from collections.abc import Callable, Iterator
from functools import partial

from opday_events import Period
from opday_events.capacity import CapacityPrice
from opday_events.cutoffs import DAY_AHEAD
from opday_events.rulebook import Design
from opday_services.console import price_curves
from opday_services.console.addresses import address
from opday_services.console.charts import Chart, over_time
from opday_services.console.content import Asked, Content, Figure, Form, Panel, Select, choose
from opday_services.console.price_curves import Curves, is_day_ahead, series_of
from opday_services.console.ranges import Range, range_of
from opday_services.console.reader import DayReader
from opday_services.console.tables import Link, Row, Table, Value, dollars, table_of

_LEAD = (
    "HE17 is the hour ending at 17:00. REGUP and REGDN are regulation, and RRS, ECRS and NSRS"
    " are responsive, contingency and non-spinning reserve."
)
_MOST_LINES = 5
_OTHER_COLUMNS = ("service", "market", "zone", "mw", "mcpc", "flag", "note")


def prices(reader: DayReader, asked: Asked) -> Content:
    """Charts of the MCPCs and the energy prices, and each auction's result."""
    span, (shown, choices) = range_of(reader, asked), _places(reader, asked)
    capacity, panels = price_curves.day_ahead_capacity(reader), _charts(span, shown)
    others = [row for row in reader.rows("prices") if not is_day_ahead(row) or _is_remarkable(row)]
    if capacity:
        opens = " An auction that was cleared here opens to its bid stack."
        note = f"Day-ahead, in $/MW.{opens if reader.all(CapacityPrice) else ''}"
        table = _hourly(reader, capacity)
        panels.append(Panel("Hour by hour", note, table=table, half=bool(others)))
    if others:
        table = table_of(others, *_OTHER_COLUMNS).paged(asked)
        note = "Later markets, replacement reserve, and prices with a flag"
        panels.append(Panel("Other results", note, table=table, half=bool(capacity)))
    energy = price_curves.real_time_energy(reader, shown)
    figures = list(_peaks(capacity, energy, reader.design is Design.RTC))
    form = Form([*choices, *span.selects])
    return Content("Prices", _LEAD, form=form, figures=figures, panels=panels)


def _is_remarkable(row: Row) -> bool:
    return row["flag"] not in (None, "published")


def _places(reader: DayReader, asked: Asked) -> tuple[list[str], list[Select]]:
    """Those to draw: all of a few, and of many the zones and hubs or the one that was chosen."""
    places = price_curves.places(reader)
    if len(places) <= _MOST_LINES:
        return places, []
    usual = sorted(places, key=lambda name: not name.startswith(("LZ_", "HB_")))[:_MOST_LINES]
    point = choose(asked, "point", "Place", places, blank=f"{len(usual)} of {len(places)}")
    return [point.chosen] if point.chosen else usual, [point]


def _charts(span: Range, places: list[str]) -> list[Panel]:
    def chart(unit: str, curves: Callable[[DayReader], Curves]) -> Chart | None:
        series = (each for day in span.readers() for each in series_of(day, curves(day)))
        return over_time(span.window, unit, series)

    is_rtc, settles = span.reader.design is Design.RTC, "The price that settles each interval"
    panels = [
        Panel(
            "Day-ahead capacity",
            "The Market Clearing Price for Capacity (MCPC)",
            chart("$/MW", price_curves.day_ahead_capacity),
            empty="No capacity auction has set a price.",
            half=True,
        )
    ]
    if is_rtc:
        drawn, none = chart("$/MW", price_curves.real_time_capacity), "No interval has an MCPC."
        panels.append(Panel("Real-time capacity", settles, drawn, empty=none, half=True))
    if (drawn := chart("$/MWh", partial(price_curves.day_ahead_energy, wanted=places))) or is_rtc:
        note, none = "The price of each hour", "No hour has an energy price."
        panels.append(Panel("Day-ahead energy", note, drawn, empty=none, half=True))
    drawn = chart("$/MWh", partial(price_curves.real_time_energy, wanted=places))
    none, half = "No interval has an energy price.", len(panels) % 2 == 1
    return [*panels, Panel("Real-time energy", settles, drawn, empty=none, half=half)]


def _hourly(reader: DayReader, capacity: Curves) -> Table:
    cleared = {auction.identity for auction in reader.all(CapacityPrice)}

    def cell(hour: Period, service: str) -> Value:
        price = capacity[service].get(hour)
        if (hour, service, DAY_AHEAD) not in cleared:
            return price
        stack = address(reader.day, "stacks", hour=hour, service=service)
        return Link("no price" if price is None else price, stack)

    hours = sorted({hour for by_hour in capacity.values() for hour in by_hour})
    rows = [(str(hour), *(cell(hour, service) for service in capacity)) for hour in hours]
    return Table(("Hour", *capacity), rows)


def _peaks(capacity: Curves, energy: Curves, is_rtc: bool) -> Iterator[Figure]:
    groups = {service: {"": by_hour} for service, by_hour in capacity.items()} | {"energy": energy}
    for label, group in groups.items():
        known = [
            (price, period, place)
            for place, by_time in group.items()
            for period, price in by_time.items()
            if price is not None
        ]
        if known:
            price, period, place = max(known, key=lambda each: each[0])
            note = f"per MWh, {period}, {place}" if place else f"per MW, {period}"
            note += ", day-ahead" if is_rtc and not place else ""
            yield Figure(f"Highest {label}", dollars(price), note)
