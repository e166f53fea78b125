"""Reads Parquet's columns with their types."""

import re
from collections.abc import Iterator

import pyarrow

from opday_services.intake.files import parquet
from opday_services.intake.files.sources import Source

_BATCH_ROWS = 8192
_CURVE = r"(\w*list<\w+: ){2}(double|int64)>>"


def names(source: Source) -> list[str]:
    """The file's header."""
    with parquet.opened(source) as file:
        return list(file.schema_arrow.names)


def batches(source: Source, wanted: dict[str, str]) -> Iterator[pyarrow.Table]:
    """The columns that are wanted, each from the one that the file calls so."""
    with parquet.opened(source) as file:
        for batch in file.iter_batches(_BATCH_ROWS, None, [*wanted.values()], use_threads=False):
            columns = [_simple(source, batch[name]) for name in wanted.values()]
            yield pyarrow.Table.from_arrays(columns, list(wanted))


def _simple(source: Source, column: pyarrow.Array) -> pyarrow.Array:
    """One type for all text. A curve, which is a list of pairs, is as pandas prints it."""
    column.validate(full=True)
    if re.fullmatch(_CURVE, str(column.type)):
        texts = [None if each is None else str(each) for each in column.to_pylist()]
        return pyarrow.array(texts, pyarrow.string())
    column, types = parquet.decoded(source, column), pyarrow.types
    is_kept = types.is_floating, types.is_integer, types.is_boolean, types.is_temporal
    return column if any(test(column.type) for test in is_kept) else column.cast(pyarrow.string())
