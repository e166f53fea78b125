import pytest

from tests.services.intake.files import put, sheet, workbook, zipped
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY


@pytest.fixture
def compare(log, tmp_path):
    def run(text, *options, exits=1):
        (tmp_path / "theirs.csv").write_text(text)
        arguments = ("reconcile", tmp_path / "theirs.csv", "--day", DAY, "--log", log, *options)
        if exits == 2:
            return opday(*arguments, exits=2).stderr
        columns = ("charge", "ours", "theirs", "difference")
        return [tuple(row[name] for name in columns) for row in rows(*arguments, exits=exits)]

    return run


def ours(log, *options):
    return opday("report", "statement", "--day", DAY, "--log", log, "--format", *options).stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[{"charge": "RI"', "cut short"),
        ("[]", "no rows"),
        ('[{"charge": "RI"}, 3]', "row 2: a row has to be an object"),
        ('[{"amount": [1]}]', "row 1, column amount"),
    ],
)
def test_json_that_is_no_statement_is_refused(compare, text, cause):
    assert cause in compare(text, exits=2)


@pytest.mark.parametrize(
    "form", [("csv",), ("json",), ("xml", "--qse", "QA"), ("xml", "--qse", "=1+<b>&")]
)
def test_our_own_statement_reconciles(log, compare, form):
    assert compare(ours(log, *form), exits=0) == []


HEADER = ("QSE Name", "Charge Type", "Amount ($)")
LINES = (("qa", "PCRR", "($500.00)"), ("QA.", "larr.", 125), ("QA", "RI", 120), ("QA", "URC", "$-"))


def test_a_workbook_with_a_cover_sheet_reconciles(log, tmp_path):
    book = workbook(Cover=sheet(["Statement"]), Lines=sheet((*HEADER, "Memo"), *LINES))
    file = put(tmp_path, "theirs.xlsx", book)
    said = opday("reconcile", file, "--day", DAY, "--log", log, "--qse", "qa").stderr
    assert "[Cover] is not this table" in said
    assert "the column memo is not known" in said
    assert "0 of 4 amounts differ, for QA" in said


def test_a_summary_sheet_is_not_added_to_the_lines(log, tmp_path):
    book = workbook(Summary=sheet(HEADER, LINES[0]), Lines=sheet(HEADER, *LINES))
    file = put(tmp_path, "theirs.xlsx", book)
    said = opday("reconcile", file, "--day", DAY, "--log", log, exits=2).stderr
    assert "[Summary] also has PCRR" in said


def test_a_zip_of_xml_statements_reconciles_for_each_qse(log, tmp_path):
    files = {f"{n}.xml": ours(log, "xml", "--qse", qse) for n, qse in enumerate(("QA", "=1+<b>&"))}
    file = put(tmp_path, "theirs.zip", zipped(files))
    assert "for =1+<b>&, QA" in opday("reconcile", file, "--day", DAY, "--log", log).stderr


def test_an_earlier_xml_statement_differs_by_the_correction(log, compare):
    initial = ours(log, "xml", "--qse", "QA", "--run", "initial")
    assert compare(initial) == [("RI", "120.00", "80.00", "-40.00")]
    assert compare(initial, "--run", "initial", exits=0) == []


def test_differences_come_largest_first_and_a_missing_line_is_not_a_zero(compare):
    theirs = "hour,qse,charge,amount\n17,QA,PCRR,-500.02\n17,QA,LARR,125\n17,QA,URC,7"
    assert compare(theirs) == [
        ("RI", "120.00", "", "-120.00"),
        ("URC", "", "7.00", "7.00"),
        ("PCRR", "-500.00", "-500.02", "-0.02"),
    ]
    assert len(compare(theirs, "--tolerance", "0.02")) == 2
    assert len(compare(theirs, "--tolerance", "0.01")) == 3


def test_a_statement_of_daily_totals_is_compared_as_totals(compare):
    assert compare("charge,amount\nPCRR,-500\nLARR,125\nri,120", "--qse", "QA", exits=0) == []


def test_a_line_billed_twice_shows(compare):
    theirs = "qse,charge,amount\nQA,PCRR,-500\nQA,LARR,125\nQA,RI,120\nQA,RI,120"
    assert compare(theirs) == [("RI", "120.00", "240.00", "120.00")]


def test_each_difference_leads_to_its_explanation(log, tmp_path):
    (tmp_path / "theirs.csv").write_text(ours(log, "csv").replace("-500.00", "-499.00"))
    (row,) = rows("reconcile", tmp_path / "theirs.csv", "--day", DAY, "--log", log, exits=1)
    assert "6.8.1.6" in opday("explain", row["line"], "--log", log).stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("qse,charge,amount\n", "no lines"),
        ("day,qse,charge,amount\n2003-07-16,QA,RI,1", "no lines"),
        ("qse,charge,amount\nQA,RI,", "row 2, column amount"),
        ("qse,charge,amount\nQA,RI,lots", "row 2, column amount"),
        ("qse,charge,amount\nQA,R\x1b[0mI,1", "row 2, column charge"),
        ("qse,charge,zone,amount\nQA,RI,#N/A,1", "row 2, column zone"),
        ("interval,qse,charge,amount\n1,QA,RI,5", "row 2, column hour"),
        ("qse,charge\nQA,RI", "column amount"),
        ("<Statement><AccountSection>", "not a usable statement"),
        ("<Statement/>", "OperatingDay is missing"),
        ('<!DOCTYPE s [<!ENTITY a "aaaa">]><Statement>&a;</Statement>', "DOCTYPE"),
    ],
)
def test_an_unusable_statement_is_never_taken_to_agree(compare, text, message):
    assert message in compare(text, exits=2)


def test_a_statement_saved_from_a_spreadsheet_abroad_reads_the_same(compare):
    theirs = """Statement of account

    Day;Hour;Interval;QSE;Charge;Zone;Amount
    07/15/2003;17:00;;qa;PCRR;;($500,00)
    07/15/2003;17:00;;qa;LARR;;125,00
    07/15/2003;17:00;1;qa;RI;West;1.120,50
    """
    assert compare(theirs) == [("RI", "120.00", "1120.50", "1000.50")]
