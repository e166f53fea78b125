"""Makes a scenario folder of the tables that a test gives as text."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from textwrap import dedent

from opday_services.intake.folder import open_folder
from opday_services.intake.layout import layouts
from opday_services.intake.telemetry import rows as telemetry
from opday_services.testing.vocabulary import choices


def write_tables(folder: Path, tables: Mapping[str, str], day: date) -> None:
    """`opday run` passes over a column that it does not know. In a test, that is a typo."""
    known = {name: each.names for name, each in layouts().items()}
    known[telemetry.TABLE] = list(telemetry.COLUMNS)
    for name, csv in tables.items():
        if name not in known:
            raise AssertionError(f"there is no table {name!r}; {choices(name, sorted(known))}")
        if not isinstance(csv, str) or not csv.strip():
            raise TypeError(f"give {name} as CSV text, with a header")
        header, *rows = (line.strip() for line in dedent(csv).strip().splitlines())
        if "day" in known[name] and "day" not in header.lower().replace(" ", "").split(","):
            header, rows = f"day,{header}", [f"{day},{row}" for row in rows if row]
        (folder / f"{name}.csv").write_text("\n".join([header, *rows, ""]), "utf-8")
    written = open_folder(folder)
    for name in tables:
        for table in written.tables(name):
            if unknown := table.unknown(known[name]):
                hint = choices(unknown[0], known[name], "it has")
                raise TypeError(f"the table {name} has no column {unknown[0]!r}; {hint}")
