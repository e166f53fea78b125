"""One table, as people and their spreadsheets save it."""

from datetime import date
from decimal import Decimal
from io import BytesIO

import pyarrow
import pyarrow.parquet
import pytest

from opday_events import Period
from opday_services.errors import UnusableInputError
from opday_services.intake.scenario import read_scenario
from tests.services.intake.files import put, sheet, workbook, zipped

HEADER = "day,hour,repeated,qse,service,mw"
PLAIN = f"{HEADER}\n2024-11-03,2,Y,Énergie,REGUP,1234.5\n2024-11-03,24,N,QB,NSRS,-0.3\n"
MEANT = [
    (date(2024, 11, 3), Period(2, repeated=True), "Énergie", "REGUP", Decimal("1234.5")),
    (date(2024, 11, 3), Period(24), "QB", "NSRS", Decimal("-0.3")),
]
COLUMNS = HEADER.split(",")
FIRST = ((45599, "date"), (2 / 24, "time"), "Y", "Énergie", "REGUP", 1234.5)
SECOND = ((45599, "date"), (1, "duration"), "N", "QB", "NSRS", -(0.1 + 0.2))


def parquet():
    rows = [(day, each.hour, each.repeated, *rest, float(mw)) for day, each, *rest, mw in MEANT]
    file, records = BytesIO(), [dict(zip(COLUMNS, row, strict=True)) for row in rows]
    pyarrow.parquet.write_table(pyarrow.Table.from_pylist(records), file)
    return file.getvalue()


FORMS = {
    "byte-order mark.csv": PLAIN.encode("utf-8-sig"),
    "Unicode text.txt": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark.csv": PLAIN.encode("utf-16-be"),
    "Windows-1252.csv": PLAIN.encode("cp1252"),
    "DOS.csv": (PLAIN.replace("\n", "\r\n") + "\x1a").encode("cp1252"),
    "padded in Windows-1252.csv": PLAIN.replace(",É", ",\xa0\xa0\xa0É").encode("cp1252"),
    "decomposed accents.csv": PLAIN.replace("É", "E\u0301"),
    "old Mac.CSV": PLAIN.replace("\n", "\r"),
    "padded.csv": PLAIN.replace(",", " , ").replace("QB", "\xa0QB"),
    "decimal commas.csv": PLAIN.replace(",", ";").replace("1234.5", "1.234,5").replace(".3", ",3"),
    "accounting.csv": PLAIN.replace("1234.5", '"1,234.50"').replace("-0.3", "(0.30)"),
    "titled.csv": f'"Self-arranged" MW, by QSE\nDate,11/3/2024\n\n{PLAIN},,,,,\n\n',
    "separator line.csv": "sep=;\n" + PLAIN.replace(",", ";"),
    "joined.csv": PLAIN + PLAIN,
    "true and false.csv": PLAIN.replace(",Y,", ",true,").replace(",N,", ",FALSE,"),
    "ERCOT's words.tsv": "Delivery Date\tHour Ending\tQSE\tService\tMW \n"
    "11/03/24\t02:00 DST\tÉnergie\tReg-Up\t1234.5\n11/03/24\t24:00\tQB\tNSPIN\t-.3",
    "zipped.zip": zipped({"a/export.csv": PLAIN, "__MACOSX/a/._export.csv": b"\0\5\x16\7"}),
    "workbook.xlsx": workbook(Data=sheet(COLUMNS, FIRST, SECOND, first_row=3)),
    "two sheets and notes.xlsx": workbook(
        Notes=sheet(["About this file"]), A=sheet(COLUMNS, FIRST), B=sheet(COLUMNS, SECOND)
    ),
    "24:00 as a time.xlsx": workbook(
        A=sheet(COLUMNS, FIRST, (SECOND[0], (1, "time"), *SECOND[2:]))
    ),
    "columnar.parquet": parquet(),
}


def read(folder, content, suffix="csv"):
    put(folder, f"Self Arranged.{suffix}", content)
    return read_scenario(folder)


def facts(scenario):
    found = (fact for day in scenario.facts.values() for fact in day)
    return [(each.day, each.period, each.qse, each.service, each.mw) for each in found]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_facts(tmp_path, form):
    assert facts(read(tmp_path, FORMS[form], form.rpartition(".")[2])) == MEANT


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"Title\n\n{PLAIN.replace('-0.3', 'n/a')}", "row 5, column mw: 'n/a' is not a number"),
        (f"Title\n{PLAIN.replace(',mw', ',size')}", "row 2, column mw: the column is missing"),
        (workbook(A=sheet(COLUMNS, (*FIRST[:5], "x"), first_row=4)), r"\[A\], row 5, column mw"),
        (PLAIN.replace("1234.5", "1,234.5"), "row 2, column 7: the row has 7 cells"),
        (PLAIN.replace("mw", "mw,").replace("1234.5", "1,234"), "row 2, column 7"),
        (PLAIN.replace("1234.5", '"12,5"'), "row 2, column mw: .* has decimal points"),
        (f"{HEADER}\n2024-11-03,1,N,QA,RRS,1.500".replace(",", ";"), "row 2, column mw: .*ambig"),
        (PLAIN.replace("Énergie", '"Énergie'), "row 2: a quotation mark is not closed"),
        (PLAIN.replace("Énergie", "Энергия").encode("cp1251"), "row 2: the text is neither UTF-8"),
        (PLAIN.replace(",2,Y", ",25,"), "row 2, column hour: .*25 is ambiguous"),
        (PLAIN.replace(",2,Y", ",2*,N"), "row 2, column repeated"),
        (PLAIN.replace("1234.5", "1e-14"), "row 2, column mw: .* more than 3 decimal places"),
        (workbook(A=sheet(COLUMNS, (*FIRST[:2], "#N/A", *FIRST[3:]))), "repeated: .*error, #N/A"),
        (workbook(A=sheet(COLUMNS, (*FIRST[:5], "#DIV/0!"))), "row 2, column mw: .*error, #DIV"),
        (PLAIN.replace("QB", "#REF!"), "row 3, column qse: .*error, #REF!"),
        (f"{PLAIN},,,Total,,1234.2", "row 4, column day: .*remove a row of totals"),
        (f"{PLAIN}Total,,,,,1234.2", "row 4, column day: .*remove a row of totals"),
        (PLAIN.replace("mw\n", "mw\n,,,,,MW\n"), "row 2, column day: .*remove a row of units"),
        (PLAIN.replace("QB", "#WERT!"), "row 3, column qse: .*error, #WERT!"),
        (PLAIN.replace("-0.3", "-"), "row 3, column mw: .*write 0 if it is zero"),
        (PLAIN.replace("Énergie", "Peña").encode("mac-roman"), "may be 'Peña' in mac-roman or"),
        (PLAIN.replace("Énergie", "电").encode("gbk"), "row 2: the text is neither UTF-8"),
        (PLAIN.replace("Énergie", "ガス").encode("cp932"), "row 2: the text is neither UTF-8"),
        (PLAIN.replace("Énergie", "Łódź").encode("cp1250"), "row 2: the text is neither UTF-8"),
        (
            PLAIN.replace("24,N,QB,NSRS", "2,,Énergie,REGUP").replace(",Y,", ",,"),
            "row 3.*mark the second hour",
        ),
        (f"{HEADER}\n", "no table names an operating day; .* has a header and no rows"),
        ("", "the file is empty"),
        (zipped({"a.csv": PLAIN})[:-30], "damaged or cut short"),
    ],
    ids=lambda value: "file" if isinstance(value, bytes) or "\n" in value else None,
)
def test_what_cannot_be_read_is_refused_with_its_place_and_cause(tmp_path, content, message):
    with pytest.raises(UnusableInputError, match=message):
        read(tmp_path, content)


@pytest.mark.parametrize(
    ("name", "page"),
    [
        *((name, "cp1252") for name in ("Peña", "SÃO JOÃO", "Coração", "Großkraft Süd", "Ørsted")),
        *((name, "cp1252") for name in ("O\u2019Neil™", "North\u2013South", "“É” 5°F €", "Nº 2")),
        ("JOS\xc9\u2019S", "cp1252"),
        *((name, page) for name in ("Café Müller", "José Peña") for page in ("mac-roman", "cp850")),
    ],
)
def test_a_western_code_page_needs_no_option(tmp_path, name, page):
    assert facts(read(tmp_path, PLAIN.replace("Énergie", name).encode(page)))[0][2] == name


BIDS = "bid,day,hour,qse,service,price,mw,link\na,2024-07-15,1,QA,RRS,5,10,\n"


@pytest.mark.parametrize("null", ["NA", "NULL", "nan", "None", "-"])
def test_a_word_for_an_empty_cell_links_no_bids(tmp_path, null):
    put(tmp_path, "capacity_bids.csv", f"{BIDS}b,2024-07-15,1,QA,REGUP,5,10,{null}")
    scenario = read_scenario(tmp_path)
    assert [bid.link for bid in scenario.facts[date(2024, 7, 15)]] == ["", ""]
    (said,) = scenario.notices
    assert said.endswith(f"row 3, column link: '{null}' was read as an empty cell")


def test_unquoted_thousands_do_not_spill_into_an_empty_column(tmp_path):
    put(tmp_path, "capacity_bids.csv", f"{BIDS}b,2024-07-15,1,QA,RRS,5,1,200,")
    with pytest.raises(UnusableInputError, match=r"row 3, column 9: .* needs quotation marks"):
        read_scenario(tmp_path)


def test_single_precision_in_parquet_is_the_number_that_was_saved(tmp_path):
    mw = pyarrow.array([0.1], pyarrow.float32())
    columns = {"day": ["2024-07-15"], "hour": [1], "service": ["RRS"], "mw": mw}
    pyarrow.parquet.write_table(pyarrow.table(columns), tmp_path / "plan.parquet")
    assert read_scenario(tmp_path).facts[date(2024, 7, 15)][0].mw == Decimal("0.1")


def test_another_code_page_is_read_when_it_is_named(tmp_path):
    put(tmp_path, "Scenario.TOML", 'encoding = "cp1251"\nwith = ["ecrs"]'.encode("utf-16"))
    scenario = read(tmp_path, PLAIN.replace("Énergie", "Энергия").encode("cp1251"))
    assert (facts(scenario)[0][2], scenario.rules.on) == ("Энергия", ("ecrs",))


@pytest.mark.parametrize(
    ("content", "notice"),
    [
        (PLAIN.encode("cp1252"), "Windows-1252 as '2024-11-03,2,Y,Énergie"),
        (PLAIN.replace("2024-11-03", "11/03/2024").replace(",", ";"), "with the month first"),
        (f"Title\n{PLAIN}", "the header is row 2"),
        (PLAIN.replace("repeated", "").replace("Y,", "x,"), "column 3 has no name"),
        (PLAIN.replace("QB", "Total"), "row 3, column qse: 'Total' was read as a name"),
        ("day,hour,qse,service,mw\n" + "2024-11-03,2,QA,RRS,5\n" * 2, "needs repeated Y"),
    ],
    ids=("code page", "date order", "title", "no name", "totals", "no flag"),
)
def test_a_reading_that_could_be_wrong_is_said(tmp_path, content, notice):
    (said,) = read(tmp_path, content).notices
    assert notice in said


def test_a_name_in_another_letter_case_is_the_same_qse(tmp_path):
    scenario = read(tmp_path, f"{PLAIN}2024-11-03,24,N,qb,RRS,1\n")
    assert {qse for _, _, qse, _, _ in facts(scenario)} == {"Énergie", "QB"}
    assert scenario.notices == ["the qse qb was read as QB"]


def test_a_table_with_no_rows_is_said_to_be_absent(tmp_path):
    put(tmp_path, "meter.csv", "day,hour,interval,qse,zone,kind,mwh\n")
    (said,) = read(tmp_path, PLAIN).notices
    assert said.endswith("meter.csv has a header and no rows, and was read as if it were absent")


def test_a_code_is_read_in_any_letter_case_and_a_wrong_one_is_told_the_right_ones(tmp_path):
    row = f"{HEADER},market\n2024-11-03,1,N,QA,RRS,1,"
    (fact,) = read(tmp_path, f"{row}ap1").facts[date(2024, 11, 3)]
    assert fact.market == "AP1"
    with pytest.raises(UnusableInputError, match=r"column market: 'RT' .* expected DA, or AP1"):
        read(tmp_path, f"{row}RT")


def test_a_percent_sign_scales_a_share_and_not_a_percentage(tmp_path):
    put(tmp_path, "load_shares.csv", "day,qse,share\n2024-11-03,QA,40%")
    put(tmp_path, "down_bid_percentages.csv", "day,hour,zone,percent\n2024-11-03,1,WEST,40%")
    found = {fact.table: fact for fact in read_scenario(tmp_path).facts[date(2024, 11, 3)]}
    assert found["load_shares"].share == Decimal("0.4")
    assert found["down_bid_percentages"].percent == 40


def test_a_qse_has_one_spelling_in_whichever_column_names_it(tmp_path):
    put(tmp_path, "qses.csv", "qse\nAlpha\nBeta")
    row = "2024-11-03,1,RRS,ALPHA,beta,5"
    put(tmp_path, "provisions.csv", f"day,hour,service,qse,for_qse,mw\n{row}")
    provision, *_ = read_scenario(tmp_path).facts[date(2024, 11, 3)]
    assert (provision.qse, provision.for_qse) == ("Alpha", "Beta")
