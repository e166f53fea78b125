"""Each run of SCED, whether ERCOT published it or it was cleared here (6.5.7.3)."""

from collections.abc import Iterator
from decimal import Decimal

from opday_events import Topic
from opday_events.clearing import ENERGY
from opday_events.market_time import interval_at, time_of_day
from opday_events.rtc.results import ScedPrices, ScedReasons
from opday_events.rulebook import Rulebook
from opday_events.series import SIGNED_KW
from opday_events.services import CapacityService
from opday_events.topics import Audience
from opday_projections.engine.arithmetic import CENTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.sced import PRICE_TOPICS, TOPICS, Sced, award_array
from opday_services.reports.report import RTC, Cell, Group, Query, Report

_RUN = ("day", "time", "repeated")


def _prices(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    """As capped, and before any adder."""
    if book.get(Rulebook) is None:
        return
    sced = Sced(book, Rules.of(book))
    prices = {ENERGY: sced.adders.figures("system_lambda_microdollars")}
    prices |= {service: track.figures("mcpc_cents") for service, track in sced.mcpcs.items()}
    for run in sorted(set().union(*prices.values())):
        for product, own in prices.items():
            if run in own:
                yield *_run_cells(book, run), str(product), _price(own[run].value)


def _price(price: Decimal) -> Decimal:
    """ERCOT publishes system lambda more finely than to the cent."""
    cents = rounded(price, CENTS)
    return cents if cents == price else price.normalize()


def _awards(book: Book, query: Query) -> Iterator[tuple[Cell, ...]]:
    """Every base point, and each award of more than nothing."""
    if book.get(Rulebook) is None:
        return
    runs: dict[int, list[tuple[Cell, ...]]] = {}
    resources = (track.series for track in Sced(book, Rules.of(book)).resources.values())
    for own in sorted(resources, key=lambda series: (series.qse, series.resource)):
        if query.qse not in ("", own.qse):
            continue
        soc = {run: SIGNED_KW.decimal(kwh) for run, kwh in own.sent("soc_kwh").items()}
        arrays = {ENERGY: "base_point_kw"} | {str(s): award_array(s) for s in CapacityService}
        for product, array in arrays.items():
            for run, kw in own.sent(array).items():
                if kw or product == ENERGY:
                    row = own.qse, own.resource, product, SIGNED_KW.decimal(kw), soc.get(run)
                    runs.setdefault(run, []).append(row)
    for run in sorted(runs):
        when = _run_cells(book, run)
        yield from ((*when, *row) for row in runs[run])


def _reasons(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    for posted in book.all(ScedPrices):
        if (why := book.get(ScedReasons, posted.second)) is None:
            continue
        for reason in why.reasons:
            price = posted.by_product[reason.product]
            cells = reason.product, price, reason.cause, reason.resource, why.why[reason.product]
            yield *_run_cells(book, posted.second), *cells


def _run_cells(book: Book, run: int) -> tuple[Cell, ...]:
    return book.day, time_of_day(book.day, run)[:8], interval_at(book.day, run).repeated


SCED_PRICES = Report(
    "sced-prices",
    "Each SCED run's system lambda and MCPCs",
    (*_RUN, "product", "price"),
    (Topic.REFERENCE, *PRICE_TOPICS),
    _prices,
    Audience.PUBLIC,
    options=("run", "through"),
    is_daily=True,
    group=Group.ENERGY,
    designs=RTC,
)
SCED_AWARDS = Report(
    "sced-awards",
    "Each SCED run's base points and awards, with each battery's state of charge",
    (*_RUN, "qse", "resource", "product", "mw", "soc_mwh"),
    (Topic.REFERENCE, *TOPICS),
    _awards,
    Audience.OPERATOR,
    options=("run",),
    group=Group.ENERGY,
    designs=RTC,
)
SCED_REASONS = Report(
    "sced-reasons",
    "Why each price of a run that was cleared here is what it is",
    (*_RUN, "product", "price", "cause", "resource", "why"),
    (Topic.ENERGY_POSTINGS, Topic.DEPLOYMENT_AUDIT),
    _reasons,
    Audience.AUDITOR,
    group=Group.ENERGY,
    designs=RTC,
)
