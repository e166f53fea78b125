"""Whatever a file holds, it is read or it is refused with a message.

`OPDAY_FUZZ=100 pytest tests/services/intake/test_fuzz.py` tries a hundred times as many.
"""

import csv
import io
import json
import os
import re
from datetime import date
from decimal import Decimal
from enum import Enum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import get_args, get_origin
from xml.sax.saxutils import escape

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from opday_events.units import Market
from opday_services.errors import OpdayError
from opday_services.intake import cells
from opday_services.intake.cell_parsers import base_type
from opday_services.intake.columns.sheets import Sheets
from opday_services.intake.files.sources import Source
from opday_services.intake.importing.gathering import Choice
from opday_services.intake.importing.headings import TIME_COLUMNS
from opday_services.intake.importing.merging import import_files
from opday_services.intake.layout import layouts
from opday_services.intake.numerals import Notation
from opday_services.intake.scenario import read_scenario
from opday_services.intake.writing import table_text
from tests.services.intake.ercot.test_award_set import AWARD_SET
from tests.services.intake.ercot.test_forms import FORMS as ERCOT_FORMS
from tests.services.intake.files import disclosure, put, zipped
from tests.services.intake.test_import import JULY, LOAD, PLAN, PRICES
from tests.services.intake.test_saved_forms import FORMS

REPORTS = [
    f"{PLAN}11/03/2024,02:00,ECRS,5,Y\n",
    f"{LOAD}11/03/2024,02:00,1,2,3,4,10\n",
    f"{PRICES}07/15/2024,1,1,LZ_WEST,LZEW,-2.5,N\n",
    "Hour_End,COAST,EAST,FWEST,NORTH,NCENT,SOUTH,SCENT,WEST\n2005-04-03 03:00:00,1,2,3,4,5,6,7,8\n",
    JULY[:130],
]
AWKWARD = st.sampled_from(
    [
        *('"', ",", ";", "\t", "\n", "\r", "\0", "-", ".", "$", "(", "%", "é", "٣", "²", "0", ""),
        *("25", "1e999", "1e-999", "9" * 30, "999999999999", "01/01/1990", "12/31/2199", " DST"),
    ]
)


def fuzzed(examples):
    return settings(
        max_examples=examples * int(os.environ.get("OPDAY_FUZZ", "1")),
        derandomize=True,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


@st.composite
def damaged(draw, originals):
    original = draw(st.sampled_from(originals))
    content = original.encode() if isinstance(original, str) else original
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        patch = draw(AWKWARD.map(str.encode) | st.binary(max_size=4))
        length = draw(st.just(len(patch)) | st.integers(0, 12))
        content = content[:start] + patch + content[start + length :]
    return content


def read_or_refused(work, name, content):
    with TemporaryDirectory() as scratch:
        path = put(Path(scratch, "in"), name, content)
        try:
            work(path)
        except OpdayError as error:
            said = str(error)
        else:
            return
        assert scratch in said or "nothing to import" in said
        assert not Path(scratch, "out").exists()


def scenario(path):
    read_scenario(path.parent)


def imported(path):
    folder = path.parents[1] / "out"
    import_files([path], folder, Choice(), lambda _: None)
    assert read_scenario(folder).facts  # what an import writes always reads back


@fuzzed(300)
@given(damaged([each for name, each in FORMS.items() if "xlsx" not in name]) | st.binary())
def test_a_damaged_table(content):
    read_or_refused(scenario, "self_arranged.csv", content)


@fuzzed(10)
@given(damaged([FORMS["workbook.xlsx"]]))
def test_a_damaged_workbook(content):
    read_or_refused(scenario, "self_arranged.xlsx", content)


@fuzzed(200)
@given(damaged(REPORTS))
def test_a_damaged_report(content):
    read_or_refused(imported, "report", content)


@fuzzed(100)
@given(st.sampled_from(sorted(disclosure())), st.data())
def test_a_damaged_disclosure(name, data):
    content = data.draw(damaged([disclosure()[name]]))
    read_or_refused(imported, "disclosure", zipped(disclosure() | {name: content}))


@fuzzed(150)
@given(damaged([ERCOT_FORMS[each] for each in ("json", "json records", "parquet by start")]))
def test_a_damaged_answer_of_the_api_or_saved_table(content):
    read_or_refused(imported, "report", content)


VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.text(max_size=3) | AWKWARD,
    lambda inner: (
        st.lists(inner, max_size=5)
        | st.dictionaries(st.sampled_from(["name", "fields", "data", "totalPages"]), inner)
    ),
    max_leaves=8,
)


@fuzzed(100)
@given(st.dictionaries(st.sampled_from(["fields", "data", "_meta"]), VALUES, min_size=1))
def test_json_of_any_structure(parts):
    read_or_refused(imported, "report", json.dumps(json.loads(ERCOT_FORMS["json"]) | parts))


@fuzzed(60)
@given(damaged([AWARD_SET]))
def test_a_damaged_award_set(content):
    read_or_refused(imported, "awards", content)


@fuzzed(80)
@given(st.data())
def test_an_award_set_with_any_text_in_an_element(data):
    element = data.draw(st.sampled_from([*re.finditer(r"(?<=>)[^<\s]+(?=</)", AWARD_SET)]))
    text = escape(data.draw(AWKWARD))
    content = AWARD_SET[: element.start()] + text + AWARD_SET[element.end() :]
    read_or_refused(imported, "awards", content)


@fuzzed(100)
@given(damaged([ERCOT_FORMS["csv"], ERCOT_FORMS["quoted"]]))
def test_arrow_reads_text_as_the_reader_of_rows_does(content):
    def cells(is_plain):
        sheets = Sheets(TIME_COLUMNS)
        sheet = sheets.open(Source("file", len(content), lambda: io.BytesIO(content)))
        sheet = sheet._replace(is_plain=sheet.is_plain and is_plain)
        (frame,) = sheets.frames([sheet], [name for name in sheet.columns if name])
        rows = (frame.row(index)[1] for index in range(len(frame)))
        return [row for row in rows if any(row.cells.values())]

    def outcome(is_plain):
        try:
            return cells(is_plain)
        except OpdayError as error:
            return str(error)

    assert outcome(True) == outcome(False)


def sample_cell(annotation):
    base = base_type(annotation)
    if get_origin(base) is tuple:
        return sample_cell(get_args(base)[0])
    if issubclass(base, Enum):
        return str(list(base)[-1].value)
    return "AP1" if annotation == Market else {date: "2024-11-03", bool: "Y"}.get(base, "1")


def sample_row(layout):
    times = {"hour": "2", "repeated": "Y", "interval": "3"}
    row = {} if layout.is_standing else {"day": "2024-11-03"}
    for field in layout.fields:
        for name, _ in field.columns:
            row[name] = (
                times.get(name, "01:20:04") if field.grain else sample_cell(field.annotation)
            )
    return row


def facts_in(folder):
    return read_scenario(folder, also=[date(2024, 11, 3)]).facts[date(2024, 11, 3)]


@fuzzed(100)
@given(st.sampled_from(sorted(layouts())), st.data())
def test_any_tables_row_is_refused_or_is_written_back_as_the_same_fact(name, data):
    layout, row = layouts()[name], sample_row(layouts()[name])
    row |= data.draw(st.dictionaries(st.sampled_from(layout.names), AWKWARD, max_size=1))

    def round_trip(path):
        facts = facts_in(path.parent)
        path.write_text(table_text(layout, facts), "utf-8")
        assert facts_in(path.parent) == facts

    text = io.StringIO()
    csv.writer(text).writerows([row, row.values()])
    read_or_refused(round_trip, f"{name}.csv", text.getvalue())


@fuzzed(200)
@given(st.integers(-(10**12), 10**12), st.integers(0, 6), st.sampled_from(["", ",", " ", "'"]))
def test_a_number_is_read_as_it_was_meant_in_either_notation(units, places, thousands):
    value = Decimal(units).scaleb(-places)
    us = f"{value:,f}".replace(",", thousands)
    assert cells.number(us, Notation.POINT) == value
    assert cells.number(us.translate(str.maketrans(".,", ",.")), Notation.COMMA) == value


@fuzzed(200)
@given(st.integers(1, 10**7), st.integers(1, 10**7))
def test_a_sum_that_a_spreadsheet_made_in_floats_is_read_exactly(first, second):
    assert cells.number(repr(first / 1000 + second / 1000)) == Decimal(first + second) / 1000
