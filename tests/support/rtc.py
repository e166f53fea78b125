"""Small days under real-time co-optimisation, whose figures are easy to work out by hand."""

from datetime import date

from opday_events.ledger import Entry
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.statements.explanation import Explainer
from tests.support.explanations import assert_works_out

DAY = date(2026, 7, 9)
RUNS = ("00:10:20", "00:15:20", "00:20:20", "00:25:20")
"""They fill hour 1's second interval, for 20, 300, 300 and 280 seconds, and no other."""
SECOND = {"hour": 1, "interval": 2}


def by_run(columns, *subjects):
    """A table with a row for each run. A subject is cells, and a tuple has one for each run."""
    rows = (
        [time, *(cell[place] if isinstance(cell, tuple) else cell for cell in cells)]
        for cells in subjects
        for place, time in enumerate(RUNS)
    )
    return "\n".join([f"time,{columns}", *(",".join(map(str, row)) for row in rows)])


def adders(energy=0, regup=0):
    return by_run("energy,regup,regdn,rrs,ecrs,nsrs", (energy, regup, 0, 0, 0, 0))


def lines(market, charge, *columns, when=SECOND):
    """Each QSE's amount of a charge, with any other columns before it."""
    return market.report("statement", "qse", *columns, "amount", charge=charge, **when)


def explained(market):
    """Every line's explanation, each of which must come to its amount."""
    book = view_day(market.log, market.day, BOOK_TOPICS).book
    explainer, entries = Explainer(book), [each for each in book.all(Entry) if each.amount]
    assert sum(each.amount for each in entries) == 0
    found = [explainer.explain(each.line) for each in entries]
    for each in found:
        assert_works_out(each)
    return found


def numbers(explanation):
    """All the numbers in an explanation, at any depth."""
    found = list(explanation.determinants)
    for each in found:
        found += each.determinants
    return found
