"""A statement as CSV, JSON and ERCOT's XML. A user's name stays text in each."""

import json

import pytest
from lxml import etree

from opday_services.reports.formats import guarded, objects, unguarded
from opday_services.reports.report import Query, Report, rows_of
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY
from tests.support.shared import shared

OTHER = "=1+<b>&"


def statement(log, *options, exits=0):
    return opday("report", "statement", "--day", DAY, "--log", log, *options, exits=exits)


def test_csv_keeps_a_formula_from_running_and_leaves_amounts_as_numbers(log):
    table = rows("report", "statement", "--day", DAY, "--log", log)
    assert {row["qse"] for row in table} == {"QA", f"'{OTHER}"}
    assert "-500.00" in {row["amount"] for row in table}


@pytest.mark.parametrize("name", ["=A1", "+1", "-1", "@x", "'=A1", " =A1", "O'Neil", "'quoted", ""])
def test_guarding_a_name_loses_nothing(name):
    assert unguarded(guarded(name)) == name
    assert not guarded(name).lstrip().startswith(("=", "+", "-", "@"))


def test_any_report_has_null_for_an_empty_name_and_keeps_a_zero():
    report = Report("any", "", ("zone", "units"), (), lambda *_: [("", 0)])
    found = rows_of(report, None, Query(None, DAY))
    assert objects(found) == [{"zone": None, "units": 0}]


def test_export_and_restore_take_a_format_too(log, tmp_path):
    archive = tmp_path / "day.jsonl"
    (written,) = rows("export", DAY, "--to", archive, "--log", log)
    assert int(written["events"]) == len(archive.read_bytes().splitlines())
    assert rows("restore", archive, "--log", tmp_path / "new.db") == [{"day": DAY}]


def test_json_has_names_as_they_are_and_amounts_as_exact_strings(log):
    table = json.loads(statement(log, "--format", "json", "--qse", OTHER).stdout)
    assert {(row["qse"], row["charge"], row["amount"]) for row in table} == {
        (OTHER, "LARR", "375.00"),
        (OTHER, "BENA", "-120.00"),
    }


@pytest.mark.parametrize("qse", ["QA", OTHER])
def test_xml_is_valid_under_ercots_schema(log, qse):
    schema = etree.XMLSchema(etree.parse(shared("ercot", "schemas", "Statements.xsd")))
    document = etree.fromstring(statement(log, "--format", "xml", "--qse", qse).stdout_bytes)
    schema.assertValid(document)
    assert document.findtext("AccountSection/ParticipantName") == qse


def test_xml_numbers_the_intervals_and_shows_what_this_run_adds(log):
    document = etree.fromstring(statement(log, "--format", "xml", "--qse", "QA").stdout_bytes)
    interval = document.find("DataSection/ChargeType[AmountCode='RI']/Interval")
    assert (interval.get("NUM"), *(each.text for each in interval)) == ("65", "16:15", "120.00")
    # -500 + 125 + 80 at first, and then 40 more.
    assert document.findtext("Summary/History/PrevTotal") == "-295.00"
    assert [each.text for each in document.find("Summary/CurrentDollars")] == ["-255.00", "40.00"]


def test_xml_needs_to_know_whose_statement_it_is(log):
    assert "--qse" in statement(log, "--format", "xml", exits=2).stderr
