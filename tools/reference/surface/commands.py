"""The commands, with their arguments and options."""

from collections.abc import Iterator

import click

from opday_services.cli import main
from tools.reference.surface.promises import Members, Surface, promise


def surface() -> Surface:
    """Each command and subcommand."""
    return dict(_commands("command opday", main))


def _commands(name: str, command: click.Command) -> Iterator[tuple[str, Members]]:
    yield name, dict(_members(command))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for word in command.list_commands(context):
            if each := command.get_command(context, word):
                yield from _commands(f"{name} {word}", each)


def _members(command: click.Command) -> Iterator[tuple[str, str]]:
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.params:
        names = [f"#{arguments.index(each) + 1}"] if each in arguments else each.opts
        is_given = isinstance(each.default, str | int | float) and each.default not in ("", False)
        terms = promise(
            "flag" if getattr(each, "is_flag", False) else each.type.name,
            (each.multiple or each.nargs < 0) and "repeatable",
            is_given and f"default {each.default}",
            each.envvar,
            required=each.required,
        )
        for name in (*names, *each.secondary_opts):
            yield name, terms
            yield from ((f"{name} {choice}", "") for choice in getattr(each.type, "choices", ()))
