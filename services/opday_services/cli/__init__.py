"""The `opday` command."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from typing import Any

import click

from opday_services.cli import commands
from opday_services.cli.endings import orderly_ending


class _Commands(click.Group):
    """Finds each command in the module named for it, and turns our errors into messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = pkgutil.iter_modules(commands.__path__)
        return sorted(module.name.rstrip("_").replace("_", "-") for module in modules)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = "import_" if cmd_name == "import" else cmd_name.replace("-", "_")
        command: click.Command = importlib.import_module(f"{commands.__name__}.{module}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        with orderly_ending():
            return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="opday")
def main() -> None:
    """ERCOT's ancillary services market, as a log that any day replays from.

    Exit status: 0 done; 1 an audit or a reconciliation found a difference; 2 unusable input, or
    a failure; 130 interrupted.
    """
    # A book is millions of objects that all live on, which the collector need not keep walking.
    gc.set_threshold(100_000, 50, 100)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):  # a terminal may lack the letters of a name
        sys.stdout.reconfigure(errors="backslashreplace")
