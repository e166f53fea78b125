"""A synthetic day with every situation staged has each of the rulebook's energy charges."""

from collections import defaultdict
from decimal import Decimal

import pytest

from tests.support.commands import opday, rows

DAY = (
    "2003-07-16"  # on which the load is interrupted in full, so that nothing is withheld from PCBUL
)
STAGED = "congestion csc-outage local-congestion oome unusual-event balancing-up-load"
EITHER = "RI LI BENA PELCUP PELCDN LALC PEUEUP PEUEDN PEOOMUP PEOOMDN VCOOMUP ELAOOM"
OWN = {"zonal-2001": "SCFBE LASCF", "zonal-revised": "CSCBE PCBUL LABUL"}


@pytest.mark.slow
@pytest.mark.parametrize("rulebook", OWN)
def test_each_charge_occurs_and_the_run_sums_to_zero(tmp_path, rulebook):
    log = "--log", tmp_path / "log.db"
    size = "--qses", 3, "--resources", 9, "--scan-seconds", 60
    staged = (word for name in STAGED.split() for word in ("--stage", name))
    opday("simulate", "--start", DAY, "--rulebook", rulebook, *size, *staged, *log)
    totals = defaultdict(Decimal)
    for row in rows("report", "ledger", "--day", DAY, *log):
        totals[row["charge"]] += Decimal(row["amount"])
    ours = {code for codes in (EITHER, *OWN.values()) for code in codes.split()}
    assert totals.keys() & ours == {*EITHER.split(), *OWN[rulebook].split()}
    assert sum(totals.values()) == 0
