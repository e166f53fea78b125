"""`opday demo`."""

import sys
from threading import Thread

import click

from opday_services.cli.options import format_option, log_option


@click.command("demo")
@click.option("--serve", is_flag=True, help="Then open the console on it, as an auditor.")
@click.option("--port", type=click.IntRange(0, 65_535), help="The console's port.  [default: 8000]")
@click.option("--rulebook", default="", metavar="NAME", help="A rulebook, or a TOML file.")
@log_option
@format_option
@click.pass_context
def command(
    context: click.Context, serve: bool, port: int | None, rulebook: str, address: str, style: str
) -> None:
    """Simulate a day, settle it and audit it.

    CSV gives the totals. JSON has day, digest, matches, prices, totals and next.
    """
    from opday_services.cli.tour import tour

    if port is not None and not serve:
        raise click.UsageError("--port goes with --serve")
    matches = tour(address, style, rulebook=rulebook, for_console=serve)
    if serve:
        _open_console(address, 8000 if port is None else port, style)
    context.exit(0 if matches else 1)


def _open_console(address: str, port: int, style: str) -> None:
    from opday_services.console.router import router as console
    from opday_services.gateway.access.principals import Role
    from opday_services.gateway.gateway import open_gateway
    from opday_services.gateway.server import serve

    with open_gateway(address) as gateway:
        secret = gateway.tokens.create(Role.AUDITOR, note="opday demo --serve")
        try:
            serve(
                gateway,
                console,
                port=port,
                ready=lambda url: _invite(f"{url}/login?token={secret}", style),
            )
        finally:
            gateway.tokens.revoke(secret)  # it has been printed, and is in a browser's history


def _invite(link: str, style: str) -> None:
    import webbrowser

    invitation = f"\nThe console, signed in as an auditor until Ctrl-C stops it:\n  {link}"
    click.echo(invitation, err=style != "table")
    if sys.stdout.isatty():
        # Some browsers do not return until the page has loaded, and the server has yet to start.
        Thread(target=webbrowser.open, args=(link,), daemon=True).start()
