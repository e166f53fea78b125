"""The prices of each SCED run, and why the market's prices are what they are."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from opday_events import Period
from opday_events.capacity import CapacityPrice
from opday_events.clearing import ENERGY, PriceCause
from opday_events.market_time import interval_at, time_of_day
from opday_events.nodal.co_optimisation import CapacityPriceReason
from opday_events.rtc.results import DayAheadLmps, EnergyPriceReason, ScedPrices, ScedReasons
from opday_services.console.charts import Series, Window, by_second, over_time
from opday_services.console.content import Asked, Content, Figure, Form, Panel, choose
from opday_services.console.ranges import range_of
from opday_services.console.reader import DayReader
from opday_services.console.tables import Table, Value, dollars

_TITLE = "Dispatch"
_LEAD = (
    "Every five minutes SCED buys energy and all five services together (Section 6.5.7.3)."
    " ENERGY is system lambda, the price of energy where nothing is congested."
)
_NONE = "Nothing was cleared here. Published prices come with no reasons: see sced-prices."


def dispatch(reader: DayReader, asked: Asked) -> Content:
    """The hour that was asked for, or else the one with the dearest energy."""
    runs, cleared = reader.all(ScedPrices), [each.period for each in reader.all(DayAheadLmps)]
    cleared += [each.period for each in reader.all(CapacityPrice)]
    by_hour: dict[Period, list[ScedPrices]] = {hour: [] for hour in cleared}
    for run in runs:
        by_hour.setdefault(interval_at(reader.day, run.second).whole_hour, []).append(run)
    if not by_hour:
        return Content(_TITLE, _LEAD, panels=[Panel("Reasons", empty=_NONE)])
    dearest = max(by_hour, key=lambda h: max((r.system_lambda for r in by_hour[h]), default=0))
    choice = choose(asked, "hour", "Hour", sorted(by_hour), dearest)
    hour = next(each for each in by_hour if str(each) == choice.chosen)
    note = "" if reader.is_auditor else "Whose offer set a price is for auditors"
    ahead = Table(("Product", "Price", "Why"), list(_day_ahead(reader, hour)))
    by_run = Table(("Run", "Product", "Price", "Why"), list(_real_time(reader, by_hour[hour])))
    panels = [
        *_charts(reader, range_of(reader, {}).window, runs),
        Panel(f"Day-ahead, {hour}", note, table=ahead, empty="This hour had no market."),
        Panel(f"Each run, {hour}", note, table=by_run, empty="This hour has had no run."),
    ]
    return Content(_TITLE, _LEAD, form=Form([choice]), figures=_figures(runs), panels=panels)


def _charts(reader: DayReader, window: Window, runs: list[ScedPrices]) -> Iterator[Panel]:
    holds = {hold.run: hold for hold in reader.holds}
    spans: dict[str, list[tuple[int, int, Decimal]]] = defaultdict(list)
    for run in (each for each in runs if each.second in holds):
        for product, price in run.by_product.items():
            spans[product].append((run.second, holds[run.second].end, price))
    lines = [Series(product, by_second(reader.day, own)) for product, own in spans.items()]
    for title, unit, series in (
        ("System lambda", "$/MWh", lines[:1]),
        ("MCPCs", "$/MW", lines[1:]),
    ):
        if chart := over_time(window, unit, series):
            yield Panel(title, "In each run", chart, half=True)


def _day_ahead(reader: DayReader, hour: Period) -> Iterator[tuple[Value, ...]]:
    if energy := reader.get(DayAheadLmps, hour):
        reason = reader.get(EnergyPriceReason, hour)
        why = reason.why if reason else _public(energy.cause)
        yield ENERGY, energy.system_lambda, why + _binding(energy.shadow_prices)
    for price in reader.during(CapacityPrice, hour):
        if price.cause:
            own = reader.get(CapacityPriceReason, hour, price.service)
            yield price.service, price.mcpc, own.why if own else _public(price.cause)


def _real_time(reader: DayReader, runs: list[ScedPrices]) -> Iterator[tuple[Value, ...]]:
    for run in runs:
        reasons, time = reader.get(ScedReasons, run.second), time_of_day(reader.day, run.second)
        for product, price in run.by_product.items():
            why = reasons.why[product] if reasons else _public(run.causes[product])
            yield time, product, price, why + _binding(run.shadow_prices) * (product == ENERGY)


def _public(cause: PriceCause) -> str:
    return f"It was set by {cause.in_words}."


def _binding(shadow_prices: dict[str, Decimal]) -> str:
    return "".join(f" {name} binds, at {dollars(each)}." for name, each in shadow_prices.items())


def _figures(runs: list[ScedPrices]) -> list[Figure]:
    if not runs:
        return []
    dearest = max(runs, key=lambda run: run.system_lambda)
    when = time_of_day(dearest.day, dearest.second)
    scarce = sum(PriceCause.DEMAND_CURVE in run.causes.values() for run in runs)
    return [
        Figure("Runs", len(runs), "so far"),
        Figure("Highest system lambda", dollars(dearest.system_lambda), f"per MWh, {when}"),
        Figure("On a demand curve", scarce, "runs in which one set a price"),
        Figure("Congested", sum(bool(run.shadow_prices) for run in runs), "runs"),
    ]
