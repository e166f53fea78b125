"""Shadow settlement of ERCOT's own days, against sums taken straight from its files."""

from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal

import pyarrow.parquet
import pytest

from tests.support.commands import opday, rows
from tests.support.shared import shared

DAYS = ("2025-01-30", "2025-01-31")
CHARGES = {
    "PCRUAMT": ("RegUp MCPC", "RegUp"),
    "PCRDAMT": ("RegDown MCPC", "RegDown"),
    "PCRRAMT": ("RRS MCPC", "RRSPFR", "RRSFFR", "RRSUFR"),
    "PCECRAMT": ("ECRS MCPC", "ECRSSD", "ECRSMD"),
    "PCNSAMT": ("NonSpin MCPC", "NonSpin"),
}
PAID = {*CHARGES, "DAESAMT"}


def file(name):
    return shared("ercot", "dam-60-day", f"dam_{name}.parquet")


def published(name):
    wanted = ("Interval Start", "QSE", "Resource Name", "Awarded", "MCPC")
    wanted += ("Awarded Quantity", "Settlement Point Name", "Settlement Point Price")
    columns = [c for c in pyarrow.parquet.read_schema(file(name)).names if c.endswith(wanted)]
    return pyarrow.parquet.read_table(file(name), columns=columns).to_pylist()


def award_times_price():
    owners = {
        (row["Interval Start"], row["Load Resource Name"]): row["QSE"]
        for row in published("load_resource_as_offers")
    }
    exact = defaultdict(Decimal)
    for row in published("gen_resource") + published("load_resource"):
        start = row["Interval Start"]
        when = str(start.date()), str(start.hour + 1)
        if mw := row.get("Awarded Quantity"):
            line = *when, row["QSE"], "DAESAMT", row["Settlement Point Name"]
            exact[line] -= Decimal(str(mw)) * Decimal(str(row["Energy Settlement Point Price"]))
        for charge, (price, *products) in CHARGES.items():
            for mw in filter(None, (row.get(f"{each} Awarded") for each in products)):
                qse = row.get("QSE") or owners[start, row["Load Resource Name"]]
                line = *when, qse, charge, ""
                exact[line] -= Decimal(str(mw)) * Decimal(str(row[price]))
    cents = {line: each.quantize(Decimal("0.01"), ROUND_HALF_UP) for line, each in exact.items()}
    return {line: amount for line, amount in cents.items() if amount}


@pytest.mark.slow
def test_each_qse_is_paid_its_published_awards_at_the_published_prices(tmp_path):
    folder, log = tmp_path / "days", ("--log", tmp_path / "log.db")
    files = map(file, ("load_resource", "gen_resource", "load_resource_as_offers"))
    opday("import", *files, "--to", folder)
    opday("run", folder, *log)
    paid = {}
    for day in DAYS:
        lines = rows("report", "statement", "--day", day, *log)
        ledger = rows("report", "ledger", "--day", day, *log)
        assert sum(Decimal(line["amount"]) for line in ledger) == 0
        assert {line["qse"] for line in lines if line["charge"] not in PAID} == {"PLACEHOLDER_LOAD"}
        paid |= {
            (day, line["hour"], line["qse"], line["charge"], line["zone"]): Decimal(line["amount"])
            for line in lines
            if line["charge"] in PAID
        }
    assert sum(line[3] == "DAESAMT" for line in paid) > 1000
    assert len(paid) > 1000
    assert paid == award_times_price()


def test_the_layouts_of_2014_are_read(tmp_path):
    samples = sorted(shared("ercot", "layouts").glob("60_dam_*.csv"))
    result = opday("import", *samples, "--to", tmp_path)
    assert "No file names the QSE of 3 resources" in result.stderr
    assert "BASTEN_CC1_2-UP1,4,75," in (tmp_path / "capacity_bids.csv").read_text()
    arranged = (tmp_path / "self_arranged.csv").read_text()
    assert "RRS,QALTRE,10\n" in arranged
    assert "REGUP,QALTRE" not in arranged  # an empty cell is not a zero
