"""Each example of `examples/charges` comes to the amounts that its page works out by hand."""

import re
from collections import Counter
from decimal import Decimal

import pytest

from opday_events.rulebook import Design
from opday_projections.settlement.charge import families
from opday_services import api
from tests.support.shared import ROOT

FOLDER = ROOT / "examples" / "charges"
HEADINGS = {"Zonal": Design.ZONAL, "Nodal": Design.NODAL, "Real-time co-optimisation": Design.RTC}
ROW = re.compile(r"^\| (\S+) \| `(\w+)` \| (.+) \| (\S+) \|$", re.MULTILINE)
EXAMPLES = {
    example[1 : example.index("]")]: (HEADINGS[part.partition("\n")[0]], ROW.findall(example))
    for part in (FOLDER / "README.md").read_text("utf-8").split("\n## ")[1:]
    for example in part.split("\n### ")[1:]
}


def worked_out(working):
    exact = re.sub(r"[\d.]+", r"Decimal('\g<0>')", working.replace("\N{MULTIPLICATION SIGN}", "*"))
    return eval(exact, {"Decimal": Decimal})


@pytest.mark.parametrize("name", EXAMPLES)
def test_its_ledger_has_the_amounts_worked_out_and_no_others(name, tmp_path):
    rows, log, posted = EXAMPLES[name][1], tmp_path / "log.db", Counter()
    assert [worked_out(row[2]) for row in rows] == [Decimal(row[3]) for row in rows]
    (day,) = api.run(log, FOLDER / name)
    for row in api.report(log, "ledger", day):
        posted[row["account"], row["charge"]] += row["amount"]
    assert dict(posted) == {(account, code): Decimal(amount) for account, code, _, amount in rows}
    assert api.report(log, "rejections", day) == []


def test_every_folder_is_on_the_page():
    assert {each.name for each in FOLDER.iterdir() if each.is_dir()} == EXAMPLES.keys()


def test_every_family_of_charges_has_an_example():
    shown = [
        family
        for design, rows in EXAMPLES.values()
        for family in families(design)
        if {charge.code for charge in family.charges} & {row[1] for row in rows}
    ]
    lacking = [family for design in Design for family in families(design) if family not in shown]
    assert [[charge.code for charge in family.charges] for family in lacking] == []
