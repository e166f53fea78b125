"""Removing a required input gives a named gap, never a zero.

Each case takes some facts out of a synthetic day in which everything happens, settles the day
again, and looks at what became of the lines that cited them.
"""

import re
from collections import defaultdict
from contextlib import closing
from functools import cached_property

import pytest

from opday_events import Fact
from opday_events.discovery import declared
from opday_events.metering import MeterReading
from opday_events.replacement import ReplacementPrice
from opday_projections.engine.book import Book
from opday_projections.settlement.runs import settled_afresh
from opday_services.intake.layout import layouts
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.scene import Situation
from tests.support.commands import opday
from tests.support.nodal_settlement import quarters, table

DAYS = {
    "zonal": "--start 2003-07-15 --rulebook zonal-revised --resources 12 --scan-seconds 300",
    "nodal": "--start 2012-08-01 --rulebook nodal-2012 --resources 15 --scan-seconds 60",
}
# What must exist, and the words in which a gap names it.
REQUIRED = {
    ("zonal", "fuel-price"): "fuel price",
    ("zonal", "proxy-turbine"): "proxy turbine",
    ("zonal", "reactive-reading"): "reactive",
    ("zonal", "up-load-reading"): "Balancing Up Load",
    ("nodal", "fuel-price"): "fuel price",
    ("nodal", "settlement-point-price"): "price at",
}
# No agreement, claim or action, so no line of these charges.
NO_LINE_WITHOUT = {
    "black-start-contract": {"PCBS"},
    "condenser-contract": {"SSB", "SCURMR", "RUNFEE"},
    "condenser-operation": {"SCURMR", "RUNFEE"},
    "misconduct": {"UMRMR"},
    "oomc-cost": {"VCOOMRP"},
    "oome-cost": {"VCOOMUP"},
    "rmr-contract": {"SBRMR", "SURMR", "ERMR", "UMRMR"},
    "withholding": {"WHRU", "WHRD", "WHRR", "WHNS"},
}
# What stands in for each of these.
FALLBACKS = {
    "availability-brought-forward": "an hour of which nothing is reported was available",
    "standby-availability": "an hour of which nothing is reported was available",
    "oomc-brought-forward": "a day that the log lacks had no use",
    "congestion-right": "no rights",
    "excused-energy": "nothing is excused",
    "schedule-mismatch": "no mismatch",
    "price-correction": "the price as first posted",
}
PUBLISHED = "published-replacement-price"


class Day:
    """A day's events, and the lines that cite each fact."""

    def __init__(self, book):
        self.book, self.sheet = book, settled_afresh(book)
        assert not self.sheet.gaps

    @cached_property
    def citing(self):
        found = defaultdict(set)
        for subject, line in self.sheet.lines.items():
            for source in sources(self.sheet, line.term.parts):
                found[source].add(subject)
        facts = ((self.book.find(source), lines) for source, lines in sorted(found.items()))
        return {f: lines for f, lines in facts if isinstance(f, Fact) and f.revisable}

    def cited(self, type_name):
        return [fact for fact in self.citing if fact.type_name() == type_name]

    def without(self, facts):
        """The day settled without some facts, and the lines that had cited them."""
        book = Book(self.book.day)
        for event in self.book:
            book.add(event)
        for fact in facts:
            for version in book.history(type(fact), *fact.identity):
                book.set_aside(version.id)
        sheet, pools = settled_afresh(book), defaultdict(int)
        for line in sheet.lines.values():
            pools[line.charge.pool] += line.amount
        assert not any(pools.values())
        for gap in sheet.gaps:
            named = re.findall(r"(\w+)\.csv", gap.missing)
            assert named, gap
            assert set(named) <= layouts().keys(), gap
        lines = {subject for fact in facts for subject in self.citing[fact]}
        assert lines
        return sheet, lines


def sources(sheet, determinants):
    """The ids that some numbers cite, themselves or through a total."""
    for each in determinants:
        for source in each.sources:
            yield from sheet.totals[source].sources if source in sheet.totals else [source]
        yield from sources(sheet, each.parts)


@pytest.fixture(scope="module")
def days(tmp_path_factory):
    staged = [f"--stage={s.name}" for s in declared("opday_services.simulator", Situation)]
    found = {}
    for design, options in DAYS.items():
        path = tmp_path_factory.mktemp(design) / "log.db"
        stages = staged if design == "zonal" else ["--stage=energy-emergency"]
        opday("simulate", *options.split(), "--qses", 3, *stages, "--log", path)
        with closing(SqliteLog(path)) as log:
            found[design] = Day(view_day(log, log.days()[-1], BOOK_TOPICS).book)
    return found


def without_gaps(sheet, lines):
    """Those of some lines that are still posted, or are gone with nothing said."""
    waiting = {(gap.period, gap.qse, gap.charge) for gap in sheet.gaps}
    return {
        line
        for line in lines
        if line in sheet.lines
        or not waiting & {(line.period, qse, line.charge) for qse in (line.qse, "")}
    }


def test_every_revisable_fact_that_a_line_cites_has_a_case(days):
    cited = {(design, fact.type_name()) for design, day in days.items() for fact in day.citing}
    optional = {("zonal", name) for name in (*NO_LINE_WITHOUT, *FALLBACKS, PUBLISHED)}
    assert cited == {*REQUIRED, *optional, *((design, "meter-reading") for design in DAYS)}


@pytest.mark.parametrize(("design", "type_name"), REQUIRED)
def test_each_line_waits_for_what_it_requires(days, design, type_name):
    sheet, lines = days[design].without(days[design].cited(type_name))
    assert not without_gaps(sheet, lines)
    assert any(REQUIRED[design, type_name] in gap.missing for gap in sheet.gaps)


@pytest.mark.parametrize(
    ("design", "kind", "named"),
    [
        ("zonal", "generation", False),
        ("zonal", "generation", True),
        ("zonal", "load", False),
        ("zonal", "load", True),
        ("nodal", "generation", True),
        ("nodal", "load", False),
    ],
)
def test_each_line_waits_for_one_reading_of_a_meter(days, design, kind, named):
    """For each charge, a reading that it cites, of a resource or a zone that is read all day."""
    day, counts, sample = days[design], defaultdict(int), {}
    for reading in day.book.all(MeterReading):
        counts[reading.identity[1:]] += 1
    for reading in day.cited("meter-reading"):
        if (reading.kind, bool(reading.resource), counts[reading.identity[1:]]) == (
            kind,
            named,
            96,
        ):
            sample |= {line.charge: reading for line in day.citing[reading]}
    sheet, lines = day.without(set(sample.values()))
    # A start cites one reading that shows that the unit ran, and the next shows it as well.
    assert {line.charge for line in without_gaps(sheet, lines)} <= {"SURMR"}
    assert any("meter reading" in gap.missing for gap in sheet.gaps)


@pytest.mark.parametrize(("type_name", "charges"), NO_LINE_WITHOUT.items())
def test_nothing_is_owed_without_an_agreement_or_a_claim(days, type_name, charges):
    sheet, lines = days["zonal"].without(days["zonal"].cited(type_name))
    assert {line.charge for line in lines} == charges
    assert not lines & sheet.lines.keys()
    assert not sheet.gaps


def test_what_need_not_exist_has_a_fallback(days):
    day = days["zonal"]
    sheet, lines = day.without([fact for name in FALLBACKS for fact in day.cited(name)])
    assert not sheet.gaps
    # A QSE with no mismatch, or with nothing excused, may owe nothing at all.
    assert {line.charge for line in lines - sheet.lines.keys()} <= {"USRP", "URC"}


def test_without_a_published_price_it_is_the_cleared_one_or_a_gap(days):
    day = days["zonal"]
    sheet, lines = day.without(day.cited(PUBLISHED))
    cleared = {price.id for price in day.book.all(ReplacementPrice)}
    for line in without_gaps(sheet, lines):
        assert cleared & set(sources(sheet, sheet.lines[line].term.parts))


@pytest.mark.parametrize(
    ("named", "missing", "paid"),
    [
        # Each interval pays $10 for the rest's 1 MWh, and $20 for U1's 2 MWh.
        (9, {"A": "generation meter reading for U1 in HE03.2 (meter.csv)"}, "-270.00"),
        (8, {}, "-260.00"),
    ],
)
def test_a_resource_that_is_named_nine_times_in_ten_is_always_due(market, named, missing, paid):
    ten = quarters([1, 2, 3])[:10]
    rest = (f"{when},A,Z,generation,1," for when in ten)
    own = (f"{when},A,Z,generation,2,U1" for when in ten[:named])
    market.given(
        meter=table("hour,interval,qse,zone,kind,mwh,resource", [*rest, *own]),
        energy_prices=table("hour,interval,zone,price", (f"{when},Z,10" for when in ten)),
    )
    market.settle()
    assert dict(market.report("gaps", "qse", "missing", charge="RI")) == missing
    assert market.amounts("RI") == {"A": paid}
