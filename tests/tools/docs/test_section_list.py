"""The list of Protocol sections is complete, and names only code and tests that exist."""

import pkgutil
import re

import pytest

from tests.support.pages import is_a_test, names
from tests.support.shared import ROOT, shared

TEXTS = {
    "Zonal Protocols, Section 6": "000",
    "Per-market pricing": "002",
    "Operating Guide: obligations": "003",
    "Replacement reserve bids": "004",
    "Nodal Protocols": "001",
}
SECTION_HEADING = re.compile(r"^\W*(\d+(?:\.\d+)+)(?:\s*$|\s+[A-Z])", re.MULTILINE)


def rows_of(part):
    lines = [line for line in part.splitlines() if line.startswith("|")][2:]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


PARTS = (ROOT / "docs/sections.md").read_text("utf-8").split("\n## ")[1:]
TABLES = {part.partition("\n")[0]: rows_of(part) for part in PARTS}
ROWS = {f"{title}, {row[0]}": row for title, rows in TABLES.items() for row in rows}


@pytest.mark.parametrize("section", ROWS)
def test_a_section_has_code_and_a_test_or_a_reason(section):
    _, _, code, tests = ROWS[section]
    if code.startswith(("Not software: ", "Not built: ")):
        assert tests == "-"
        return
    assert names(code)
    assert names(tests)
    for name in names(code):
        pkgutil.resolve_name(name)
    assert [name for name in names(tests) if not is_a_test(name)] == []


@pytest.mark.parametrize("title", TEXTS)
def test_a_texts_sections_are_listed_once_each_and_in_order(title):
    numbers = [tuple(map(int, re.findall(r"\d+", row[0]))) for row in TABLES[title]]
    assert numbers == sorted(set(numbers))


@pytest.mark.parametrize("title", TEXTS)
def test_every_numbered_section_of_a_text_is_listed(title):
    (text,) = shared("protocols").glob(f"{TEXTS[title]}-*.txt")
    numbered = set(SECTION_HEADING.findall(text.read_text("utf-8")))
    assert numbered
    assert numbered - {row[0].partition("(")[0] for row in TABLES[title]} == set()
