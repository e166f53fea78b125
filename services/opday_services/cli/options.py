"""The options that several commands take."""

import io
import sys
from collections.abc import Callable
from datetime import date, timedelta
from typing import Any, TypeVar

import click

C = TypeVar("C", bound=Callable[..., Any])


class _Day(click.ParamType):
    name = "day"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        from opday_events.validation import FIRST_DAY, LAST_DAY
        from opday_services.intake import cells

        try:
            day = value if isinstance(value, date) else cells.day(value)
        except ValueError as error:
            self.fail(str(error), param, ctx)
        if not FIRST_DAY <= day <= LAST_DAY:
            self.fail(f"{day} is not between {FIRST_DAY} and {LAST_DAY}", param, ctx)
        return day


DAY = _Day()


def days_from(start: date, count: int) -> list[date]:
    """The days that `--start` and `--days` name, unless they run past the last that there is."""
    from opday_events.validation import LAST_DAY

    days = [start + timedelta(days=number) for number in range(count)]
    if days[-1] > LAST_DAY:
        raise click.BadParameter(f"{days[-1]} is after {LAST_DAY}", param_hint="--days")
    return days


log_option = click.option(
    "--log",
    "address",
    envvar="OPDAY_LOG",
    default="opday.db",
    show_default=True,
    show_envvar=True,
    metavar="LOG",
    help="A SQLite file, kafka://HOST:PORT[/PREFIX] or, to read only, an archive.",
)


def _checked_encoding(_: click.Context, __: click.Parameter, name: str) -> str:
    from opday_services.intake.files.decoding import check_encoding

    try:
        check_encoding(name)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    return name


encoding_option = click.option(
    "--encoding",
    default="",
    metavar="NAME",
    callback=_checked_encoding,
    help="The code page of text not in Unicode.",
)


def _in_utf_8(_: click.Context, __: click.Parameter, style: str) -> str:
    """What is for programs must not depend on the locale. A table is for the terminal."""
    if style != "table" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    return style


def formats(*extra: str) -> Callable[[C], C]:
    """Add `--format`, as the argument `style`."""
    choices = click.Choice(["table", "csv", "json", *extra])
    return click.option(
        "--format", "style", type=choices, default="table", show_default=True, callback=_in_utf_8
    )


def format_option(command: C) -> C:
    """Add `--format` with the three formats of every table."""
    return formats()(command)


def rule_options(command: C) -> C:
    """Add `--rulebook`, `--with` and `--without`, as the arguments `rulebook`, `on` and `off`."""
    options = (
        click.option("--without", "off", multiple=True, metavar="SWITCH", help="Turn one off."),
        click.option("--with", "on", multiple=True, metavar="SWITCH", help="Turn a revision on."),
        click.option("--rulebook", default="", metavar="NAME", help="A rulebook, or a TOML file."),
    )
    for option in options:
        command = option(command)
    return command
