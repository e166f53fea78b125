"""What a person sees in a workbook's cell is what is read, in each format."""

from datetime import date

import pytest

from opday_services.errors import UnusableInputError
from opday_services.intake.scenario import read_scenario
from tests.services.intake.files import old_workbook, open_document, put, sheet, workbook, zipped

HEADER = ("day", "hour", "service", "mw", "market")
ROW = ("2024-07-15", "1", "RRS", "5")
FORMULA = 'table:formula="of:=1/0"'


def read(folder, content, table="plan"):
    put(folder, f"{table}.xlsx", content)
    return read_scenario(folder).facts[date(2024, 7, 15)]


UNUSABLE = {
    "xls error": (old_workbook(HEADER, (*ROW, (0x205, b"\x2a\1"))), "market: .*error, #N/A"),
    "xls formula": (
        old_workbook(HEADER, (*ROW, (6, b"\2\0\7\0\0\0\xff\xff" + bytes(8)))),
        "market: .*error, #DIV/0!",
    ),
    "ods error as no text": (
        open_document(
            HEADER, (*ROW, (f'{FORMULA} office:value-type="string" office:string-value=""', "#N/A"))
        ),
        "market: .*error, #N/A",
    ),
    "ods error as zero": (
        open_document(
            HEADER, (*ROW[:3], (f'{FORMULA} office:value-type="float" office:value="0"', "#DIV/0!"))
        ),
        "mw: .*error, #DIV/0!",
    ),
    "ods formula": (open_document(HEADER, (*ROW, (FORMULA, ""))), "market: .*no saved value"),
    "a row of formulas": (
        workbook(A=sheet(HEADER, ["<f>Z9</f><v/>"] * 5)),
        "day: .*no saved value",
    ),
    "a formula saved as zero": (
        workbook(
            A=sheet(HEADER, (*ROW[:3], "<f>3+4</f><v>0</v>")),
            calculation='<calcPr fullCalcOnLoad="1"/>',
        ),
        "mw: .*no saved value",
    ),
}


@pytest.mark.parametrize("case", UNUSABLE)
def test_a_cell_with_no_value_is_neither_empty_nor_zero(tmp_path, case):
    content, message = UNUSABLE[case]
    with pytest.raises(UnusableInputError, match=f"row 2, column {message}"):
        read(tmp_path, content)


def test_a_formula_that_was_calculated_may_be_zero(tmp_path):
    (plan,) = read(tmp_path, workbook(A=sheet(HEADER, (*ROW[:3], "<f>3-3</f><v>0</v>"))))
    assert plan.mw == 0


SPANNING = 'office:value-type="string" table:number-rows-spanned="2"'
MIDNIGHT = 'office:value-type="time" office:time-value="PT24H00M00S"', "24:00"
MERGED = {
    "xlsx": workbook(
        A=sheet(HEADER, (*ROW, "AP1"), ("", "24", "RRS", "5")), merged=("A2:A3", "E2:E9")
    ),
    "ods": open_document(HEADER, (*ROW, (SPANNING, "AP1")), (ROW[0], MIDNIGHT, *ROW[2:])),
}


@pytest.mark.parametrize("form", MERGED)
def test_cells_merged_down_a_column_hold_for_each_row(tmp_path, form):
    plans = read(tmp_path, MERGED[form])
    assert [(plan.period.hour, plan.market) for plan in plans] == [(1, "AP1"), (24, "AP1")]


def test_a_merged_hour_is_read_and_a_merged_quantity_is_refused(tmp_path):
    rows = sheet(HEADER, (ROW[0], 1, "RRS", 5), (ROW[0], "", "REGUP"))
    with pytest.raises(UnusableInputError, match="row 3, column mw: the cell is merged"):
        read(tmp_path, workbook(A=rows, merged=("B2:B3", "D2:D3")))


PERCENT, ZONE = ("day", "hour", "zone", "percent"), ("2024-07-15", "1", "WEST")
PERCENTAGES = {
    "xlsx": workbook(A=sheet(PERCENT, (*ZONE, (0.07, "percentage")))),
    "xls": old_workbook(PERCENT, (*ZONE, 0.07)),
    "ods": open_document(
        PERCENT, (*ZONE, ('office:value-type="percentage" office:value="0.07"', "7%"))
    ),
}


@pytest.mark.parametrize("form", PERCENTAGES)
def test_a_cell_shown_as_seven_percent_is_seven_percent(tmp_path, form):
    (fact,) = read(tmp_path, PERCENTAGES[form], "down_bid_percentages")
    assert fact.percent == 7


def test_a_hidden_sheet_is_said_not_to_be_read(tmp_path):
    put(tmp_path, "plan.xlsx", workbook(A=sheet(HEADER, ROW), B=sheet(HEADER), hidden="B"))
    (said,) = read_scenario(tmp_path).notices
    assert said.endswith("plan.xlsx[B] is hidden, and was not read")


def test_a_binary_workbook_is_told_how_to_be_saved(tmp_path):
    with pytest.raises(UnusableInputError, match=r"save it as \.xlsx"):
        read(tmp_path, zipped({"xl/workbook.bin": ""}))
