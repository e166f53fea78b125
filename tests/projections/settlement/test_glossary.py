"""No determinant lacks a meaning. `assert_works_out` holds every explanation to that as well."""

import ast
import re
from datetime import date
from pathlib import Path

import pytest

from opday_events import Topic
from opday_events.ledger import Entry
from opday_events.rulebook import Design, Rulebook
from opday_projections import settlement
from opday_projections.settlement.glossary import meaning_of
from opday_services.log.address import open_log
from opday_services.log.reading import view_day
from tests.support.old_logs import MANIFEST, old_log

NAMERS = {
    *("given", "named", "summarised", "parameter", "sum_of", "market_total", "megawatts"),
    *("metered", "resource_metered", "subscripted", "_of_hour", "_figure", "_factor", "_each"),
}
CHARGES = {"uninstructed": "URC", "voltage_support.py": "VARPAY"}


def names_in(path):
    """Those that a module spells out, with Regulation Up's letters and the first number."""
    for call in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(call, ast.Call) and call.args:
            is_namer = ast.unparse(call.func).rpartition(".")[2] in NAMERS
            if is_namer and isinstance(call.args[0], ast.Constant | ast.JoinedStr):
                name = ast.unparse(call.args[0]).removeprefix("f").strip("'\"")
                name = re.sub(r"\{[^}]*(letters|LETTERS)[^}]*\}", "RU", name)
                name = re.sub(r"\{(n|y|number|place \+ 1)\}", "1", name).partition("_")[0]
                if "{" not in name:
                    yield name


def test_every_name_in_the_rules_has_a_meaning_under_its_design():
    found = set()
    for path in Path(settlement.__file__).parent.rglob("*.py"):
        design = next((each for each in Design if each in path.parts[-4:]), Design.ZONAL)
        charge = next((CHARGES[part] for part in path.parts[-2:] if part in CHARGES), "")
        found |= {(design, charge, name) for name in names_in(path)}
    assert len(found) > 200
    # There the letters are OOMUP and OOMDN, and not a service's.
    found -= {(Design.ZONAL, "", "IRU"), (Design.ZONAL, "", "ERU")}
    assert sorted(each for each in found if not meaning_of(*each)) == []


def test_so_has_every_determinant_that_the_last_release_recorded(tmp_path):
    found = set()
    for name, days in MANIFEST.items():
        with open_log(str(old_log(name, tmp_path))) as log:
            for day in map(date.fromisoformat, days):
                book = view_day(log, day, [Topic.REFERENCE, Topic.LEDGER]).book
                for entry in book.all(Entry):
                    numbers = list(entry.determinants)
                    for each in numbers:
                        numbers += each.parts
                        found.add((book.get(Rulebook).design, entry.charge, each.name))
    assert len(found) > 200
    assert sorted(each for each in found if not meaning_of(*each)) == []


@pytest.mark.parametrize(
    ("design", "charge", "name", "words"),
    [
        (Design.ZONAL, "PCRR", "MCPCRR_AP1", "Price for Capacity of Responsive Reserve"),
        (Design.ZONAL, "PELCUP", "INS", "The energy that the operator instructed"),
        (Design.ZONAL, "VARPAY", "INS2", "The reactive power that was instructed"),
        (Design.NODAL, "EMREAMT", "BP", "before the emergency"),
        (Design.RTC, "RTEIAMT", "BP_3", "one dispatch run"),
        (Design.RTC, "SPDAMT", "K3", "A battery's tolerance above"),
        (Design.RTC, "RTRRIMBAMT", "RTMCPCRR", "Responsive Reserve, weighted by time"),
        (Design.RTC, "RTRRIMBAMT", "RTMCPCRRR_MY_ESR1", "weighted by its awards"),
    ],
)
def test_a_meaning_follows_the_design_and_the_charge(design, charge, name, words):
    assert words in meaning_of(design, charge, name)


def test_an_unknown_name_has_none():
    assert meaning_of(Design.RTC, "RTEIAMT", "MCPE") == ""
