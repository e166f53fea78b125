"""Past a limit a file is refused, and within the limits its rows stream."""

import tracemalloc

import pyarrow
import pyarrow.parquet
import pytest

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files.sources import sources
from opday_services.intake.scenario import read_scenario
from opday_services.intake.tables import open_table
from tests.services.intake.files import put, workbook, zipped

MEGABYTE = 2**20


def read_table(path):
    (source,) = sources(path, [])
    return open_table(source)


def peak_memory(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def nested(depth):
    return zipped({"inner": nested(depth - 1)}) if depth else "a,b\n1,2\n"


@pytest.mark.parametrize("pack", [str, lambda text: zipped({"a.csv": text})], ids=("csv", "zip"))
def test_rows_stream_in_less_memory_than_the_file_has(tmp_path, pack):
    text = "n,note\n" + "".join(f"{n},{'x' * 1000}\n" for n in range(8000))  # 8 MB
    path, numbers = put(tmp_path, "big", pack(text)), []
    peak = peak_memory(lambda: numbers.append(max(row.number for row in read_table(path).rows)))
    assert numbers == [8001]
    assert peak < 4 * MEGABYTE


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: "a,b\n" + "x" * 30 * MEGABYTE, "row 2: the row has over 1,000,000 characters"),
        (lambda: "a,b\n1," + f'"{"x" * 999}\n",' * 30_000, "row 2: a cell has over"),
        (lambda: "a,b\n1," + "x" * 40_000, "row 2, column 2: the cell has over 32,767"),
        (lambda: "a,b\n1" + "," * 20_000, "row 2: the row has over 16,384 cells"),
        (lambda: zipped({"a.csv": bytes(65 * MEGABYTE)}), "over the limit of 64 MB"),
        (lambda: nested(4), "zips nest at most 3 deep"),
        (lambda: workbook(A={"A1": "a", "XFD1048576": "b"}), "the workbook cannot be read"),
    ],
    ids=("row", "quoted row", "cell", "columns", "expansion", "nesting", "far corner"),
)
def test_a_file_past_a_limit_is_refused_in_little_memory(tmp_path, make, message):
    path = put(tmp_path, "file", make())

    def refused():
        with pytest.raises(UnusableInputError, match=message):
            list(read_table(path).rows)

    assert peak_memory(refused) < 8 * MEGABYTE


def test_too_many_rows_are_refused_before_one_is_read(tmp_path):
    put(tmp_path, "plan.csv", "day,hour,service,mw\n" + "x\n" * (limits.HELD_FACTS + 1))
    with pytest.raises(UnusableInputError, match="at most 5,000,000 rows"):
        read_scenario(tmp_path)


def test_a_standing_row_counts_for_each_day(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "HELD_FACTS", 5)  # 2 plans, and 2 QSEs on each of 2 days, are 6
    put(tmp_path, "plan.csv", "day,hour,service,mw\n2024-07-15,1,RRS,5\n2024-07-16,1,RRS,5")
    put(tmp_path, "qses.csv", "qse\nQA\nQB")
    with pytest.raises(UnusableInputError, match="over 5 rows"):
        read_scenario(tmp_path)


def test_zips_may_nest_to_the_limit(tmp_path):
    (row,) = read_table(put(tmp_path, "file", nested(3))).rows
    assert row.cells == {"a": "1", "b": "2"}


def test_a_huge_cell_in_parquet_is_refused(tmp_path):
    pyarrow.parquet.write_table(pyarrow.table({"a": ["x" * 40_000] * 9}), tmp_path / "file")
    with pytest.raises(UnusableInputError, match="a cell has over 32,767"):
        read_table(tmp_path / "file")


@pytest.mark.parametrize(
    ("size", "message"),
    [(limits.HELD_BYTES, "the table is over"), (limits.FILE_BYTES, "the file is over")],
)
def test_a_table_too_large_is_refused_by_its_size_alone(tmp_path, size, message):
    with (tmp_path / "plan.csv").open("wb") as file:
        file.truncate(size + 1)  # sparse, so it takes no room
    with pytest.raises(UnusableInputError, match=message):
        read_scenario(tmp_path)


@pytest.mark.parametrize(
    ("limit", "message"), [("ROWS", "it has over 2 rows"), ("HELD_FACTS", "at most 2 rows")]
)
def test_rows_are_counted(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 2)
    put(tmp_path, "plan.csv", "day,hour,service,mw\n" + "2024-07-15,1,RRS,5\n" * 3)
    with pytest.raises(UnusableInputError, match=message):
        read_scenario(tmp_path)
