"""`opday token`."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from opday_services.cli.options import format_option, log_option
from opday_services.cli.service_options import tokens_option

if TYPE_CHECKING:
    from opday_services.gateway.access.tokens import Tokens


@click.group("token")
def command() -> None:
    """Make, list and revoke the tokens that `opday serve` accepts."""


@command.command("create")
@click.option("--role", type=click.Choice(["qse", "operator", "auditor"]), help="[default: qse]")
@click.option("--qse", default="", help="The QSE whose token it is.")
@click.option("--note", default="", help="Who holds it, or what for.")
@log_option
@tokens_option
def create(role: str | None, qse: str, note: str, address: str, tokens: str | None) -> None:
    """Print a new token. Only its hash is kept, so it cannot be shown again."""
    from opday_services.gateway.access.principals import Role

    if not (role or qse):
        raise click.UsageError("give --qse NAME, --role operator or --role auditor")
    with _opened(address, tokens) as known:
        click.echo(known.create(Role(role or Role.QSE), qse, note))


@command.command("list")
@log_option
@tokens_option
@format_option
def list_(address: str, tokens: str | None, style: str) -> None:
    """List the tokens, revoked ones too."""
    from opday_services.cli import terminal
    from opday_services.reports.report import Cell, Rows

    with _opened(address, tokens) as known:
        rows: list[tuple[Cell, ...]] = [
            (each.id, each.role, each.qse or None, each.note or None, each.created, each.revoked)
            for each in known.all()
        ]
    terminal.show(Rows(("id", "role", "qse", "note", "created", "revoked"), rows), style)


@command.command("revoke")
@click.argument("name", metavar="ID")
@log_option
@tokens_option
def revoke(name: str, address: str, tokens: str | None) -> None:
    """End a token at once, and with it its streams and console sessions."""
    with _opened(address, tokens) as known:
        token = known.revoke(name)
    click.echo(f"Revoked {token.id} ({token.qse or token.role})", err=True)


@contextmanager
def _opened(address: str, file: str | None) -> Iterator["Tokens"]:
    from opday_services.gateway.access.token_stores import open_token_store
    from opday_services.gateway.access.tokens import Tokens

    with open_token_store(address, file) as store:
        yield Tokens(store)
