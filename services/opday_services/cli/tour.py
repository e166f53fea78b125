"""The demo: one small synthetic day, from its bids to its audit."""

import shlex
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

import click
import msgspec
from msgspec.structs import replace

from opday_events import Period, Topic
from opday_events.balancing import EnergyPrice
from opday_events.capacity import CapacityPrice
from opday_events.cutoffs import DAY_AHEAD
from opday_events.ledger import Entry
from opday_events.market_time import first_second
from opday_events.metering import MeterKind, MeterReading
from opday_events.nodal.real_time import SettlementPointPrice
from opday_events.rtc.results import ScedPrices
from opday_events.rulebook import Design, Rulebook
from opday_events.services import CapacityService
from opday_events.simulation import Simulation
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.procurement.screening.entries import unknown_service
from opday_projections.settlement.charge import charges
from opday_services.audit.replay import Verdict, replay
from opday_services.cli import terminal
from opday_services.cli.verdict import show_verdict
from opday_services.deciding.choice import workers_for
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.running import rulebook_for
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.address import open_alone
from opday_services.log.reading import view_day
from opday_services.reports.formats import objects
from opday_services.reports.report import Cell, Rows
from opday_services.simulator.running import check, simulate

DEMO = Simulation(
    day=date(2003, 7, 15), seed=0, qses=4, resources=16, scan_seconds=60, staged=("congestion",)
)
_DEMOS = {
    Design.ZONAL: DEMO,
    Design.NODAL: replace(DEMO, day=date(2012, 7, 17), staged=()),
    Design.RTC: replace(DEMO, day=date(2026, 7, 15), staged=("export-limit", "scarcity")),
}
"""Each has a date of its own, so that they can share a log."""
_MISREAD_HOUR = Period(17)
_ERROR_MWH = Decimal(5)
_SWITCH = "direct-csc-assignment"
_ZONE = "NORTH"
_LARGEST = 3
_SHOWN_HOURS = (4, 10, 17, 22)
_SCARCE_HOUR = 20


def tour(address: str, style: str, *, rulebook: str = "", for_console: bool = False) -> bool:
    """Run the demo day, print what came of it, and say whether it replayed.

    For the console a meter is then misread and put right, so that there are runs to compare and
    the totals stay the same.
    """
    choice = RuleChoice(rulebook)
    settings = _DEMOS[choice.applied(DEMO.day, None).design]
    day = settings.day
    with open_alone(address, terminal.notice) as log, terminal.progress() as progress:
        check(log, settings)
        rules = rulebook_for(log, day, choice)
        simulate(log, workers_for(log), settings, rules, progress)
        if for_console:
            _misread_a_meter(OperatingDay(log, workers_for(log), day))
        verdict = replay(log, day, progress)
        postings = Topic.CAPACITY_POSTINGS, Topic.ENERGY_POSTINGS, Topic.PUBLISHED_PRICES
        book = view_day(log, day, (*postings, Topic.LEDGER)).book
    prices = _prices(book, rules)
    totals = Rows(("charge", "title", "amount"), list(_totals(book)))
    steps = [] if for_console else _suggestions(book, rules, rulebook, address)
    if style == "json":
        _show_json(verdict, prices, totals, steps)
    elif style == "csv":
        terminal.show(totals, style)
        terminal.notice(f"{day} {'matches' if verdict.matches else 'does NOT match'} its record")
    else:
        _show_words(verdict, prices, totals, steps)
    return verdict.matches


def _show_json(verdict: Verdict, prices: Rows, totals: Rows, steps: list[str]) -> None:
    result = {
        "day": verdict.day,
        "digest": verdict.digest,
        "matches": verdict.matches,
        "prices": objects(prices),
        "totals": objects(totals),
        "next": steps,
    }
    click.echo(msgspec.json.format(msgspec.json.encode(result)).decode())


def _show_words(verdict: Verdict, prices: Rows, totals: Rows, steps: list[str]) -> None:
    click.echo(f"A synthetic {verdict.day}: {DEMO.qses} QSEs, {DEMO.resources} resources.")
    click.echo("\nPrices, in $/MW and for energy in the North zone in $/MWh")
    terminal.show(prices, "table")
    click.echo("\nThe largest payments and charges, in $; a negative amount is paid to QSEs")
    terminal.show(totals, "table")
    click.echo()
    show_verdict(verdict, "table")
    if steps:
        click.echo("\n  ".join(["\nTry next:", *steps]))


def _misread_a_meter(day: OperatingDay) -> None:
    """Raise one load's readings for an hour in a second run, and restore them in a third."""
    loads = [
        next(each for each in day.book.during(MeterReading, at) if each.kind is MeterKind.LOAD)
        for at in _MISREAD_HOUR.intervals
    ]
    first = [day.book.history(MeterReading, *each.identity)[0] for each in loads]
    for error in (_ERROR_MWH, 0)[len(day.runs) - 1 :]:
        day.publish([replace(each, id="", mwh=each.mwh + error) for each in first])
        day.settle()


def _prices(book: Book, rules: Rulebook) -> Rows:
    services = [each for each in CapacityService if not unknown_service(Rules(rules), each)]
    rows: list[tuple[Cell, ...]] = []
    for hour in sorted((*_SHOWN_HOURS, _SCARCE_HOUR)) if book.all(ScedPrices) else _SHOWN_HOURS:
        capacity = (book.get(CapacityPrice, Period(hour), each, DAY_AHEAD) for each in services)
        energy = _energy_price(book, Period(hour, interval=1))
        rows.append((hour, *(p.mcpc if p else None for p in capacity), energy))
    return Rows(("hour", *services, "energy"), rows)


def _energy_price(book: Book, interval: Period) -> Decimal | None:
    """In real time, from whichever event the day's design has for it."""
    if zonal := book.get(EnergyPrice, interval, _ZONE):
        return zonal.mcpe
    if nodal := book.get(SettlementPointPrice, interval, _ZONE):
        return nodal.price
    run = book.get(ScedPrices, first_second(book.day, interval))
    return run.lmps[_ZONE] if run else None


def _totals(book: Book) -> Iterator[tuple[Cell, ...]]:
    totals: dict[str, Decimal] = defaultdict(Decimal)
    for entry in book.all(Entry):
        totals[entry.charge] += entry.amount
    ranked = sorted(totals, key=totals.__getitem__)
    for code in (*ranked[:_LARGEST], *reversed(ranked[-_LARGEST:])):
        yield code, charges()[code].title, totals[code]
    others = ranked[_LARGEST:-_LARGEST]
    yield "", f"{len(others)} others", sum((totals[code] for code in others), Decimal(0))
    yield "", "Left with the operator", sum(totals.values(), Decimal(0))


def _suggestions(book: Book, rules: Rulebook, named: str, address: str) -> list[str]:
    where = "" if address == "opday.db" else f" --log {shlex.quote(address)}"
    return [f"opday {step}{where}" for step in _next_steps(book, rules, named)]


def _next_steps(book: Book, rules: Rulebook, named: str) -> Iterator[str]:
    payments = (entry for entry in book.all(Entry) if entry.charge in ("PCRU", "PCRUAMT"))
    largest = min(payments, key=lambda entry: entry.amount)
    yield "demo --serve" + (f" --rulebook {shlex.quote(named)}" if named else "")
    yield f"report statement --day {book.day} --qse {largest.qse}"
    yield f"explain {largest.line}"
    if _SWITCH in rules.switches:
        yield f"what-if {book.day} --without {_SWITCH} --changed"
    if book.all(ScedPrices):
        yield f"report sced-prices --day {book.day}"
