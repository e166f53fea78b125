"""Reads Parquet as the lines that the same table would have in CSV."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files.delimited import Line
from opday_services.intake.files.sheets import cell_text
from opday_services.intake.files.sources import Source, reading

MAGIC = b"PAR1"
_BATCH_ROWS = 2048


def parquet_lines(source: Source) -> Iterator[Line]:
    """The column names as row 1, and then the rows. A null or a NaN is an empty cell."""
    with opened(source) as file:
        yield 1, list(file.schema_arrow.names)
        batches = file.iter_batches(_BATCH_ROWS, use_threads=False)
        columns = ([_texts(source, each) for each in batch.columns] for batch in batches)
        rows = (list(row) for batch in columns for row in zip(*batch, strict=True))
        yield from enumerate(rows, 2)


@contextmanager
def opened(source: Source) -> Iterator[Any]:
    """The file, if it is within the limits. Its columns come as dictionaries, for `decoded`."""
    import pyarrow
    import pyarrow.parquet

    with reading(source.name), source.open() as stream:
        try:
            # As dictionaries, one huge text on every row can be refused before it is copied out.
            schema = pyarrow.parquet.read_schema(stream)
            names = [each.name for each in schema if not pyarrow.types.is_nested(each.type)]
            file = pyarrow.parquet.ParquetFile(stream, read_dictionary=names)
            _check_size(source, file.metadata)
            yield file
        except (pyarrow.ArrowException, OverflowError, KeyError) as error:
            raise UnusableInputError(source.name, f"the Parquet is damaged: {error}") from None


def row_count(source: Source) -> int:
    """The rows that the file says it has; or none if it is damaged, which reading it will tell."""
    import pyarrow.parquet

    with reading(source.name), source.open() as stream, suppress(pyarrow.ArrowException):
        return int(pyarrow.parquet.read_metadata(stream).num_rows)
    return 0


def decoded(source: Source, column: Any) -> Any:
    """A column as a plain array of what its writer meant."""
    import pyarrow.compute

    if pyarrow.types.is_nested(column.type):
        raise UnusableInputError(source.name, "a column holds lists or records, and not values")
    if pyarrow.types.is_dictionary(column.type):
        longest = pyarrow.compute.max(pyarrow.compute.binary_length(column.dictionary)).as_py()
        if (longest or 0) > limits.CELL_CHARACTERS:
            cause = f"a cell has over {limits.CELL_CHARACTERS:,} characters"
            raise UnusableInputError(source.name, cause)
        column = column.dictionary_decode()
    if pyarrow.types.is_float32(column.type):  # widened as it is, 0.1 would be 0.10000000149
        column = column.cast(pyarrow.string()).cast(pyarrow.float64())
    return column


def _texts(source: Source, column: Any) -> list[str]:
    values = decoded(source, column).to_pylist()
    return [cell_text(value).strip() if value == value else "" for value in values]


def _check_size(source: Source, metadata: Any) -> None:
    if metadata.num_rows > limits.ROWS:
        raise UnusableInputError(source.name, f"it has over {limits.ROWS:,} rows")
    for group in map(metadata.row_group, range(metadata.num_row_groups)):
        longest = max((group.column(at).num_values for at in range(group.num_columns)), default=0)
        # Lists of one repeated value take next to no room in the file.
        if max(group.total_byte_size, 8 * (longest - group.num_rows)) > limits.HELD_BYTES:
            cause = f"a row group is {limits.over(limits.HELD_BYTES)}"
            raise UnusableInputError(source.name, cause)
