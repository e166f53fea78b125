"""`opday import`."""

from datetime import date
from pathlib import Path

import click

from opday_services.cli.options import DAY, encoding_option, format_option


@click.command("import")
@click.argument(
    "files", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path)
)
@click.option(
    "--to",
    "folder",
    required=True,
    metavar="FOLDER",
    type=click.Path(file_okay=False, path_type=Path),
    help="The scenario folder to make, or to add to.",
)
@click.option("--day", "days", multiple=True, type=DAY, help="Keep only this day; may be repeated.")
@click.option("--all-days", is_flag=True, help="Keep every day of a month's or a year's file.")
@click.option(
    "--qse",
    "qses",
    multiple=True,
    metavar="QSE",
    help="Keep only this QSE's rows, and the prices that they need; may be repeated.",
)
@click.option(
    "--clear",
    is_flag=True,
    help="Have a 60-day disclosure's offers co-optimised here, and keep its results to compare.",
)
@encoding_option
@format_option
def command(
    files: tuple[Path, ...],
    folder: Path,
    days: tuple[date, ...],
    all_days: bool,
    qses: tuple[str, ...],
    clear: bool,
    encoding: str,
    style: str,
) -> None:
    """Turn ERCOT's published files into scenario tables.

    Files are recognised by their columns: disclosures, awards, plans, prices, corrections and load,
    as CSV, workbooks, Parquet, JSON, XML, zips or folders. Beside a disclosure, only its days are
    kept of the other files. Rows are merged by key into the tables that the folder already has.
    """
    from opday_services.cli import terminal
    from opday_services.intake.importing.gathering import Choice
    from opday_services.intake.importing.merging import Written, import_files
    from opday_services.reports.report import Rows

    if days and all_days:
        raise click.UsageError("give --day or --all-days, not both")
    if clear and qses:
        raise click.UsageError("--clear needs every QSE's offers, so it cannot go with --qse")
    notices: list[str] = []
    with terminal.progress() as progress:
        choice = Choice(days, all_days, qses, encoding, clear)
        written = import_files(files, folder, choice, notices.append, progress)
    for message in dict.fromkeys(notices):
        terminal.notice(message)
    terminal.show(Rows(Written._fields, list(written)), style)
