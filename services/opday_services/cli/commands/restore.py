"""`opday restore`."""

from contextlib import nullcontext
from pathlib import Path

import click

from opday_services.cli.options import format_option, log_option


@click.command("restore")
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@log_option
@format_option
def command(path: Path, address: str, style: str) -> None:
    """Put an archive's day into a log. Doing it again changes nothing."""
    from opday_services.audit.carried import misfits
    from opday_services.cli import terminal
    from opday_services.log.address import is_unmade, open_alone
    from opday_services.log.transfer import restore, unpacked
    from opday_services.reports.report import Rows

    with (
        unpacked(path) if is_unmade(address) else nullcontext() as source,
        open_alone(address, terminal.notice) as log,
        terminal.progress() as progress,
    ):
        days = restore(path, log, progress, source)
        for day in misfits(log, days):
            terminal.notice(
                f"{day} was run after another version of an earlier day than this log has,"
                " so it will not replay here"
            )
    terminal.show(Rows(("day",), [(day,) for day in days]), style)
    terminal.notice("Restored; `opday replay` checks it")
