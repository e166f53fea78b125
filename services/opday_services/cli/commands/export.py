"""`opday export`."""

from datetime import date
from pathlib import Path

import click

from opday_services.cli.options import DAY, format_option, log_option


@click.command("export")
@click.argument("day", type=DAY)
@click.option("--to", "path", required=True, type=click.Path(dir_okay=False, path_type=Path))
@log_option
@format_option
def command(day: date, path: Path, address: str, style: str) -> None:
    """Write a day as an archive, one event a line. A name in .gz or .zst has it compressed."""
    from opday_services.cli import terminal
    from opday_services.log.address import open_log
    from opday_services.log.transfer import export
    from opday_services.reports.report import Rows

    with open_log(address) as log, terminal.progress() as progress:
        count = export(log, day, path, progress)
    terminal.show(Rows(("day", "events", "file"), [(day, count, str(path))]), style)
