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
from opday_events.metering import MeterKind, MeterReading
from opday_events.services import CapacityService
from opday_events.simulation import Simulation
from opday_projections.engine.book import Book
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
_MISREAD_HOUR = Period(17)
_ERROR_MWH = Decimal(5)
_SWITCH = "direct-csc-assignment"
_LARGEST = 3
_SHOWN_HOURS = (4, 10, 17, 22)


def tour(address: str, style: str, *, for_console: bool = False) -> bool:
    """Run the demo day, print what came of it, and say whether it replayed.

    For the console a meter is then misread and put right, so that there are runs to compare and
    the totals stay the same.
    """
    day = DEMO.day
    with open_alone(address, terminal.notice) as log, terminal.progress() as progress:
        check(log, DEMO)
        simulate(log, workers_for(log), DEMO, rulebook_for(log, day, RuleChoice()), progress)
        if for_console:
            _misread_a_meter(OperatingDay(log, workers_for(log), day))
        verdict = replay(log, day, progress)
        book = view_day(
            log, day, (Topic.CAPACITY_POSTINGS, Topic.ENERGY_POSTINGS, Topic.LEDGER)
        ).book
    totals = Rows(("charge", "title", "amount"), list(_totals(book)))
    steps = [] if for_console else _suggestions(book, address)
    if style == "json":
        _show_json(verdict, _prices(book), totals, steps)
    elif style == "csv":
        terminal.show(totals, style)
        terminal.notice(f"{day} {'matches' if verdict.matches else 'does NOT match'} its record")
    else:
        _show_words(verdict, _prices(book), totals, steps)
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


def _prices(book: Book) -> Rows:
    services = [each for each in CapacityService if each is not CapacityService.ECRS]
    rows: list[tuple[Cell, ...]] = []
    for hour in _SHOWN_HOURS:
        capacity = (book.get(CapacityPrice, Period(hour), each, DAY_AHEAD) for each in services)
        energy = book.get(EnergyPrice, Period(hour, interval=1), "NORTH")
        rows.append(
            (hour, *(p.mcpc if p else None for p in capacity), energy.mcpe if energy else None)
        )
    return Rows(("hour", *services, "energy"), rows)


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


def _suggestions(book: Book, address: str) -> list[str]:
    where = "" if address == "opday.db" else f" --log {shlex.quote(address)}"
    return [f"opday {step}{where}" for step in _next_steps(book)]


def _next_steps(book: Book) -> list[str]:
    payments = (entry for entry in book.all(Entry) if entry.charge == "PCRU")
    largest = min(payments, key=lambda entry: entry.amount)
    return [
        "demo --serve",
        f"report statement --day {book.day} --qse {largest.qse}",
        f"explain {largest.line}",
        f"what-if {book.day} --without {_SWITCH} --changed",
    ]
