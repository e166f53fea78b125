"""`python -m tools.reference`, from the repository's root."""

import json
from pathlib import Path

import click

from tools.reference.compatibility import breaks, contract
from tools.reference.files import BASELINE, stale
from tools.reference.json_text import json_text


@click.group(invoke_without_command=True)
@click.pass_context
def main(context: click.Context) -> None:
    """Write the schemas, the AsyncAPI document and the reference pages."""
    if not Path("events/opday_events").is_dir():
        raise click.UsageError("run this from the root of the repository")
    if context.invoked_subcommand:
        return
    changes = stale(Path())
    for path, text in changes.items():
        if text is None:
            path.unlink()
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, "utf-8", newline="\n")
    click.echo(f"Files changed: {len(changes)}", err=True)


@main.command("record-baseline")
@click.option("--breaking", is_flag=True, help="Record it although it breaks the last release's.")
def record_baseline(breaking: bool) -> None:
    """Record the contract as a release's, which later changes must not break."""
    promised = contract()
    broken = breaks(json.loads(BASELINE.read_bytes()), promised) if BASELINE.exists() else []
    _refuse(broken, breaking, "subscribers")
    BASELINE.write_text(json_text(promised, depth=2), "utf-8", newline="\n")


@main.command("record-surface")
@click.option("--breaking", is_flag=True, help="Record it although it breaks the last release's.")
def record_surface(breaking: bool) -> None:
    """Record the public names, commands, routes, reports and tables as a release's."""
    from tools.reference.surface import promises
    from tools.reference.surface.record import RECORD, surface

    promised, recorded = surface(), json.loads(RECORD.read_bytes()) if RECORD.exists() else {}
    _refuse(list(promises.breaks(recorded, promised)), breaking, "programs")
    RECORD.write_text(json_text(promised, depth=1), "utf-8", newline="\n")


def _refuse(broken: list[str], breaking: bool, whom: str) -> None:
    for each in broken:
        click.echo(each)
    if broken and not breaking:
        raise click.ClickException(f"this would break {whom}; if it is meant, add --breaking")


if __name__ == "__main__":
    main()
