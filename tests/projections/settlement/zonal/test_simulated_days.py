"""Simulated days under each zonal rulebook: a month by chance, or two with everything staged."""

from collections import defaultdict
from contextlib import closing
from decimal import Decimal

import pytest

from opday_events import Topic
from opday_events.ledger import Entry, Gap
from opday_events.rulebook import Design
from opday_projections.settlement.charge import families
from opday_services.audit.replay import replay
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.scene import situations
from tests.support.commands import opday
from tests.support.explanations import assert_every_line_is_explained

ZONAL = {c.code for each in families(Design.ZONAL) for c in each.charges}
# The charges that each rulebook's text does not have.
ECRS = {"PCECR", "PCIESECR", "DEFECR", "LAECR", "WHECR"}
ABSENT = {
    "zonal-2001": {
        *ECRS,
        *("DEFRD", "DEFRU", "DEFRR", "DEFNS"),  # pip123
        *("PCBUL", "LABUL", "WHBUL"),  # pip112
        *("SSB", "RUNFEE", "SCURMR", "SCLA"),  # pip128
        *("VARPAY", "LAVSS"),  # pip102
        "CSCBE",  # direct-csc-assignment
        "WHOOMRP",  # on-line-for-payment
        "SCFFEE",  # the text gives no figure for it
    },
    "zonal-revised": {*ECRS, "SCFBE", "LACSC", "LASCF", "SCFFEE"},  # the fund is gone
}
TAKE_LONGER = {
    "zonal-2001": {"LACSC"},  # the fund has first to pay out $20 million
    "zonal-revised": {"LABUL"},  # the staged load fails, so its whole payment is withheld
}


@pytest.mark.long
@pytest.mark.parametrize("rulebook", ABSENT)
def test_every_charge_occurs_in_a_month_and_every_run_sums_to_zero(tmp_path, rulebook):
    assert ZONAL - settled_charges(tmp_path, rulebook, 30) == ABSENT[rulebook]


@pytest.mark.slow
@pytest.mark.parametrize("rulebook", ABSENT)
def test_so_it_is_in_two_days_with_every_situation(tmp_path, rulebook):
    seen = settled_charges(tmp_path, rulebook, 2, *(f"--stage={name}" for name in situations()))
    assert ZONAL - seen == ABSENT[rulebook] | TAKE_LONGER[rulebook]


def settled_charges(folder, rulebook, days, *options):
    """The charges that occur. Each is explained, no line waits, and each run sums to zero."""
    path, span = folder / "log.db", ("--start", "2003-07-01", "--days", days)
    size = ("--qses", 3, "--resources", 12, "--scan-seconds", 60)
    opday("simulate", *span, *size, *options, "--rulebook", rulebook, "--log", path)
    seen, funds, runs = set(), set(), defaultdict(Decimal)
    with closing(SqliteLog(path)) as log:
        for day in log.days():
            ledger = view_day(log, day, [Topic.LEDGER]).book
            assert not ledger.all(Gap), day
            entries = [entry for entry in ledger if isinstance(entry, Entry)]
            for entry in entries:
                runs[day, entry.run] += entry.posted
            funds |= {entry.fund for entry in entries if entry.fund}
            if new := {entry.charge for entry in entries} - seen:
                assert_every_line_is_explained(log, day, new)
                seen |= new
        assert replay(log, day).matches  # the last day has every kind of carry-in
    assert len(runs) >= days
    assert set(runs.values()) == {0}
    assert funds <= {"system-congestion"}
    return seen
