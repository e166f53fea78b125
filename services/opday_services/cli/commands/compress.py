"""`opday compress`."""

from contextlib import closing
from pathlib import Path

import click

from opday_services.cli.options import format_option, log_option


@click.command("compress")
@log_option
@format_option
def command(address: str, style: str) -> None:
    """Shrink a log file of release 0.1.0, which that release then no longer opens.

    Nothing else may have the file open. If this is interrupted, no event is lost: run it again.
    """
    from opday_services.cli import terminal
    from opday_services.errors import LogError
    from opday_services.log.archive_file import is_archive
    from opday_services.log.sqlite import SqliteLog
    from opday_services.reports.report import Rows

    if not (path := Path(address)).is_file() or is_archive(path):
        raise LogError("--log has to name a log's file; Kafka and archives need no such step")
    before = path.stat().st_size
    with closing(SqliteLog(path)) as log, terminal.progress() as progress:
        log.compress(progress)
    sizes = (address, before, path.stat().st_size)
    terminal.show(Rows(("file", "bytes_before", "bytes_after"), [sizes]), style)
