"""One report gives the same tables in every form that people hold it in. All data is made up."""

import json
from datetime import datetime, timedelta
from io import BytesIO
from zoneinfo import ZoneInfo

import pyarrow
import pyarrow.parquet
import pytest

from opday_services.intake import limits
from tests.services.intake.files import put, sheet, workbook, zipped

HEADER = ["Delivery Date", "Hour Ending", "Repeated Hour Flag", "Settlement Point"]
HEADER.append("Settlement Point Price")
FIELDS = ["deliveryDate", "hourEnding", "DSTFlag", "settlementPoint", "settlementPointPrice"]
ROWS = [
    ["2024-11-03", "02:00", False, "HB_WEST", -0.25],
    ["2024-11-03", "02:00", True, "HB_WEST", 1234.5],
    ["2024-11-03", "24:00", False, "LZ_WEST", 0],
]
EXPECTED = (
    "day,hour,repeated,settlement_point,price\n"
    "2024-11-03,2,N,HB_WEST,-0.25\n2024-11-03,2,Y,HB_WEST,1234.5\n2024-11-03,24,N,LZ_WEST,0\n"
)


def text(*rows, separator=",", quote="", header=HEADER):
    lines = (separator.join(f"{quote}{cell}{quote}" for cell in row) for row in (header, *rows))
    return "\r\n".join(lines) + "\r\n"


def response(rows, **more):
    return {"fields": [{"name": each} for each in FIELDS], "data": rows, **more}


def parquet(**columns):
    stream = BytesIO()
    pyarrow.parquet.write_table(pyarrow.table(columns), stream)
    return stream.getvalue()


MIDNIGHT = datetime(2024, 11, 3, 5, tzinfo=ZoneInfo("UTC"))
STARTS = [MIDNIGHT + timedelta(hours=hour) for hour in (1, 2, 24)]
TYPED = dict(zip(FIELDS, zip(*ROWS, strict=True), strict=True))
FORMS = {
    "csv": text(*ROWS),
    "quoted": text(*ROWS, quote='"'),
    "padded": text(*ROWS, separator=",  ") + "\r\n,,,,\r\n",
    "joined": text(ROWS[0]) + text(*ROWS[1:]),
    "european": text(*ROWS, separator=";").replace(".", ","),
    "thousands": text(*ROWS).replace("1234.5", '"1,234.50"'),
    "utf-16": text(*ROWS).encode("utf-16"),
    "titled": "Day-ahead prices\r\n" + text(*ROWS),
    "unflagged": text(*(r[:2] + r[3:] for r in ROWS), header=HEADER[:2] + HEADER[3:]),
    "zips in a zip": {f"{n}.zip": zipped({"a.csv": text(row)}) for n, row in enumerate(ROWS)},
    "workbook": workbook(
        Nov=sheet(HEADER, *([*map(str, row[:4]), row[4]] for row in ROWS[:2])),
        Dec=sheet(HEADER, [*map(str, ROWS[2][:4]), 0]),
    ),
    "json": json.dumps(response(ROWS), indent=1),
    "json in utf-16": json.dumps(response(ROWS)).encode("utf-16"),
    "json pages": json.dumps([response(ROWS[:1]), response(ROWS[1:])]),
    "json records": json.dumps([dict(zip(FIELDS, row, strict=True)) for row in ROWS]),
    "parquet": parquet(**TYPED),
    "parquet by start": parquet(
        interval_start=pyarrow.array(STARTS, pyarrow.timestamp("ns", "US/Central")),
        location=pyarrow.array(TYPED["settlementPoint"]).dictionary_encode(),
        spp=pyarrow.array(TYPED["settlementPointPrice"], pyarrow.float32()),
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_table(desk, form):
    desk.bring(FORMS[form])
    assert desk.tables() == {"day_ahead_prices.csv": EXPECTED}


QUARTERS = "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType"
QUARTERS += ",SettlementPointPrice,DSTFlag\n"


def test_a_folder_of_thousands_of_files_is_read_and_a_fault_names_its_own_file(desk):
    for number in range(1056):
        day, hour, quarter = number // 96 + 1, number // 4 % 24 + 1, number % 4 + 1
        row = f"07/{day:02}/2024,{hour},{quarter},HB_WEST,HU,{number},N\n"
        put(desk.path / "july" / f"{day:02}", f"{number}.csv", QUARTERS + row)
    desk.bring(desk.path / "july")
    assert desk.table("energy_prices", "price") == [(str(number),) for number in range(1056)]
    put(desk.path / "july" / "02", "99x.csv", f"{QUARTERS}\n07/12/2024,1,1,HB_WEST,HU,1O,N\n")
    said = desk.bring(desk.path / "july" / "02", exits=2)
    assert "99x.csv, row 3, column settlementpointprice: '1O' is not a number" in said


def test_one_page_of_several_gets_a_notice(desk):
    assert "has 3 pages" in desk.bring(json.dumps(response(ROWS, _meta={"totalPages": 3})))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (json.dumps(response(ROWS))[:-9], "cannot be read as the Public API's JSON"),
        (json.dumps(response([ROWS[0][:4]])), "row 2 does not have the 5 fields"),
        (json.dumps(response([[*ROWS[0][:4], [1]]])), "row 2 has a list or an object"),
        (json.dumps(response([])), "it has a header and no rows"),
        (json.dumps(response([[*ROWS[0][:4], 1e999]])), "'Infinity' is not a number"),
        ('{"fields": ' + "[" * 65 + "]" * 65 + "}", "nested over 64 deep"),
        ('{"fields": ' + "[" * 100_000, "nested over 64 deep"),
        (
            text(*ROWS).replace("1234.5", "nan"),
            "row 3, column settlement point price: 'nan' is not",
        ),
        (text(*ROWS).replace("1234.5", "12.345"), "12.345 has more than 2 decimal places"),
        (text(*ROWS).replace("1234.5", "1e11"), "row 3, column settlement point price: the figure"),
        (text(*ROWS).replace("1234.5", "1,234.5"), "row 3, column 6: the row has 6 cells"),
        (text(*ROWS, quote='"')[:-3], "a quotation mark is not closed"),
        (
            text(*ROWS, [*ROWS[0][:4], 3]),
            "row 5, column settlement point price: row 2 has the same",
        ),
        (text(*ROWS, ["Total", "", "", "", 9]), "remove a row of totals"),
    ],
    ids=lambda value: value if len(value) < 70 else "file",
)
def test_a_bad_file_is_refused_at_its_place(desk, content, message):
    assert message in desk.bring(content, exits=2)


@pytest.mark.parametrize(
    ("limit", "content"),
    [("DOCUMENT_BYTES", "json"), ("COLUMN_BYTES", "csv"), ("COLUMN_BYTES", "parquet")],
)
def test_a_file_past_a_limit_is_refused(desk, monkeypatch, limit, content):
    monkeypatch.setattr(limits, limit, 50)
    assert "over the limit" in desk.bring(FORMS[content], exits=2)


STAMPED = "Interval Start,Interval End,Market,AS Type,MCPC\n"
FIRST = "2026-03-08 01:00-06:00,2026-03-08 03:00-05:00,DAM,RRS,4\n"


def test_an_interval_of_no_length_is_passed_over(desk):
    said = desk.bring(f"{STAMPED}{FIRST}2026-03-08 03:00-05:00,2026-03-08 03:00-05:00,DAM,RRS,9\n")
    assert "row 3: its interval ends when it starts, so it was passed over" in said
    assert desk.table("published_mcpc", "hour", "mcpc") == [("2", "4")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2026-03-08 05:00,2026-03-08 05:15,DAM", "the row lasts 15 minutes, and not an hour"),
        ("2026-03-08 05:30,2026-03-08 06:30,DAM", "is not the start of an hour"),
        ("2026-03-08 05:00,2026-03-08 06:00,SASM", "'SASM' is another market"),
        ("2026-11-01 01:00,2026-11-01 02:00,DAM", "it needs its offset from UTC"),
    ],
)
def test_a_row_that_is_not_a_day_ahead_hour_is_refused(desk, row, message):
    assert message in desk.bring(f"{STAMPED}{FIRST}{row},RRS,9\n", exits=2)
