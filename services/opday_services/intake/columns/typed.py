"""Reads Parquet's columns with their types."""

from collections.abc import Iterator, Sequence

import pyarrow

from opday_services.intake.files import parquet
from opday_services.intake.files.sources import Source

_BATCH_ROWS = 8192


def names(source: Source) -> list[str]:
    """The file's header."""
    with parquet.opened(source) as file:
        return list(file.schema_arrow.names)


def batches(source: Source, wanted: dict[str, str]) -> Iterator[pyarrow.Table]:
    """The columns that are wanted, each from the one that the file calls so."""
    with parquet.opened(source) as file:
        for batch in file.iter_batches(_BATCH_ROWS, None, [*wanted.values()], use_threads=False):
            own: Sequence[pyarrow.Array] = [batch[name] for name in wanted.values()]
            columns = [_simple(parquet.decoded(source, each)) for each in own]
            yield pyarrow.Table.from_arrays(columns, list(wanted))


def _simple(column: pyarrow.Array) -> pyarrow.Array:
    """One type for all text. A list is as pandas prints it."""
    kind, types = column.type, pyarrow.types
    column.validate(full=True)
    if types.is_nested(kind):
        texts = [None if each is None else str(each) for each in column.to_pylist()]
        return pyarrow.array(texts, pyarrow.string())
    is_kept = types.is_floating, types.is_integer, types.is_boolean, types.is_temporal
    return column if any(test(kind) for test in is_kept) else column.cast(pyarrow.string())
