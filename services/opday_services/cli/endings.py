"""However a command ends, it does so with one message and a status that says how."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import click

from opday_services.errors import OpdayError

_INTERRUPTED, _PIPE_CLOSED = 130, 141
"""What a shell reports of a program that SIGINT or SIGPIPE ends."""


class _Failure(click.ClickException):
    exit_code = 2


@contextmanager
def orderly_ending() -> Iterator[None]:
    """Python and click would exit 1 on each of these, which here means a difference was found."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except (click.ClickException, click.exceptions.Exit, click.Abort):
        raise
    except KeyboardInterrupt:
        click.echo("\nInterrupted. What was written is kept; the same command goes on.", err=True)
        raise click.exceptions.Exit(_INTERRUPTED) from None
    except BrokenPipeError:  # whoever was reading has had enough, and wants no word of it
        _discard_output()
        raise click.exceptions.Exit(_PIPE_CLOSED) from None
    except OpdayError as error:
        if error.__cause__ and os.environ.get("OPDAY_TRACEBACK"):
            traceback.print_exception(error.__cause__)
        raise _Failure(str(error)) from None
    except Exception as error:
        if os.environ.get("OPDAY_TRACEBACK"):
            raise
        _discard_output()
        raise _Failure(_unexpected(error)) from None


def _unexpected(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    place = traceback.extract_tb(error.__traceback__)[-1]
    return (
        f"unexpected {error!r:.300} at {Path(place.filename).name}:{place.lineno}."
        " If `opday replay` finds the day as it was recorded, this is a fault in opday;"
        " OPDAY_TRACEBACK=1 shows more."
    )


def _discard_output() -> None:
    """Python tries again, as it exits, to write whatever could not be written."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), stream.fileno())
