"""The one form in which a request is refused."""

import re

import msgspec

_LONG_WORD = re.compile(r"(\S{60})\S{80,}")


class Problem(msgspec.Struct, frozen=True, omit_defaults=True):
    """`code` is a stable name for programs, and `message` a sentence for people."""

    status: int
    code: str
    message: str
    section: str = ""
    """The Protocol section, where a market rule was broken."""


class RefusedError(Exception):
    """Ends a request with a problem."""

    def __init__(self, status: int, code: str, message: str, section: str = "") -> None:
        super().__init__(message)
        self.problem = Problem(status, code, message, section)


def not_found(message: str) -> RefusedError:
    """What does not exist, and what is another's, must be refused in the very same words."""
    return RefusedError(404, "not-found", message)


def invalid(message: str) -> RefusedError:
    """A request that could mean nothing. Of a long value, only the start is quoted."""
    return RefusedError(400, "invalid", _LONG_WORD.sub(r"\1…", message))
