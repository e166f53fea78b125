"""Quick-start units' runs and notices, and every resource's Mitigated Offer Cap."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.market_time import first_second, time_of_day
from opday_events.nodal.quick_start import (
    DefaultOutputSchedule,
    ProxyOfferCurve,
    QuickStartBreach,
    QuickStartRun,
    ShutdownAnswer,
)
from opday_events.nodal.resources import ResourceParameters
from opday_events.resources import Resource
from opday_events.topics import Audience
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.queries.nodal.costs import UnknownCostError
from opday_projections.queries.nodal.offer_caps import mitigated_offer_cap, verifiable_cap
from opday_services.reports.report import HOUR, NODAL, Cell, Group, Query, Report, hour_cells

_Rows = Iterator[tuple[Cell, ...]]


def _runs(book: Book, _: Query) -> _Rows:
    for run in book.all(QuickStartRun):
        end = run.end_second
        ended = (
            (None, None) if end is None else (time_of_day(book.day, end), (end - run.second) // 60)
        )
        yield book.day, run.qse, run.resource, time_of_day(book.day, run.second), *ended


def _notices(book: Book, _: Query) -> _Rows:
    notices = [
        (b.second, b.qse, b.resource, b.rule, b.section, b.reason)
        for b in book.all(QuickStartBreach)
    ]
    for answer in book.all(ShutdownAnswer):
        said = (
            ("released", "it may go off line") if answer.released else ("needed", "it must run on")
        )
        notices.append(
            (answer.answered_second, answer.qse, answer.resource, said[0], "3.8.3(9)", said[1])
        )
    for each in book.all(DefaultOutputSchedule):
        second, reason = first_second(book.day, each.period), f"it is scheduled at {each.mw} MW"
        notices.append((second, each.qse, each.resource, "default-schedule", "3.8.3(6)", reason))
    for second, *cells in sorted(notices):
        yield book.day, time_of_day(book.day, second), *cells


def _proxies(book: Book, _: Query) -> _Rows:
    for each in book.all(ProxyOfferCurve):
        about = *hour_cells(book.day, each.period), time_of_day(book.day, each.second)
        for point in zip(each.mw, each.prices, strict=True):
            yield *about, each.qse, each.resource, *point


def _caps(book: Book, _: Query) -> _Rows:
    for unit in book.all(ResourceParameters):
        name, rules, registered = unit.resource, Rules.of(book), book.get(Resource, unit.resource)
        who = book.day, registered.qse if registered else None, name
        try:
            cap, own = mitigated_offer_cap(book, rules, name), verifiable_cap(book, rules, name)
            unadjusted = mitigated_offer_cap(book, rules, name, start_adjusted=False)
        except UnknownCostError as error:
            yield *who, None, None, None, None, str(error)
            continue
        for mw, price in cap.points:
            verifiable = rounded(own.price_at(mw), CENTS) if own else None
            prices = rounded(price, CENTS), verifiable, rounded(unadjusted.price_at(mw), CENTS)
            yield *who, rounded(mw, KILOWATTS) if own else None, *prices, None


RUNS = Report(
    "quick-start-runs",
    "Each time that a base point started a quick-start unit",
    ("day", "qse", "resource", "start", "end", "minutes"),
    (Topic.INSTRUCTIONS,),
    _runs,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
NOTICES = Report(
    "quick-start-notices",
    "Breaches of 3.8.3, default Output Schedules, and answers to decommitment checks",
    ("day", "time", "qse", "resource", "notice", "section", "reason"),
    (Topic.INSTRUCTIONS,),
    _notices,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
PROXIES = Report(
    "proxy-offer-curves",
    "Each point of the curve that SCED is given for a quick-start unit with no offer",
    (*HOUR, "time", "qse", "resource", "mw", "price"),
    (Topic.INSTRUCTIONS,),
    _proxies,
    Audience.OPERATOR,
    group=Group.RELIABILITY,
    designs=NODAL,
)
OFFER_CAPS = Report(
    "offer-caps",
    "Each resource's Mitigated Offer Cap: in all, from verifiable costs, and for emergency energy",
    ("day", "qse", "resource", "mw", "cap", "verifiable_cap", "emergency_cap", "missing"),
    (Topic.REFERENCE, Topic.CONTRACTS, Topic.PUBLISHED_PRICES, Topic.PROCUREMENT_AUDIT),
    _caps,
    group=Group.RELIABILITY,
    designs=NODAL,
)
