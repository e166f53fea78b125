"""JSON as text: the limits on it, and its white space.

How deep a parser can go, and how long a number it reads, depend on the interpreter and its
settings. So the limits are stated here, and no parser is given what might pass its own.
"""

import re
from array import array
from itertools import accumulate

import msgspec

DEEPEST = 500
"""Lists and objects, one inside another."""
MOST_DIGITS = 640
"""Of a whole number. No interpreter can be set to read fewer. Shorter text breaks neither limit."""

_SHALLOW = 32
"""Far deeper than any event's own fields, and far short of any recursion limit."""
_WHITE_SPACE = b" \t\r\n"
_QUOTED = rb'"[^"\\]*(?:\\.[^"\\]*)*"?'
_STRING = re.compile(b"(%b)" % _QUOTED, re.DOTALL)
_STRING_OR_BRACKET = re.compile(_QUOTED + rb"|[\[\]{}]", re.DOTALL)
_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[{]}"))
_AS_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_TOO_MANY_ZEROS = b"0" * (MOST_DIGITS + 1)
_LONG_NUMBER = re.compile(rb"[:,\[]\s*-?\d{%d}" % (MOST_DIGITS + 1))


def broken_limit(text: bytes) -> str:
    """The limit that some text passes, in words, or nothing."""
    if len(text) <= MOST_DIGITS:
        return ""
    if is_deeper(text, DEEPEST):
        return f"it is nested more than {DEEPEST} deep"
    if _TOO_MANY_ZEROS in text.translate(_AS_ZEROS) and _LONG_NUMBER.search(_unquoted(text)):
        return f"it holds a number of more than {MOST_DIGITS} digits"
    return ""


def is_deeper(text: bytes, depth: int) -> bool:
    """Whether more than so many lists and objects are open at once."""
    if text.count(b"[") + text.count(b"{") <= depth:
        return False
    steps = array("b", _unquoted(text).translate(_STEPS, _NOT_BRACKETS))
    return max(accumulate(steps, initial=0)) > depth


def flattened(text: bytes) -> bytes:
    """The text with `[]` for whatever lies deeper than any field, if that much is well formed.

    Otherwise it raises `ValueError`.
    """
    if not is_deeper(text, _SHALLOW):
        return text
    layers, depth, copied = [bytearray()], 0, 0
    for token in _STRING_OR_BRACKET.finditer(text):
        if token[0] in b"[{":
            if depth > 0 and depth % _SHALLOW == 0:
                layers[-1] += text[copied : token.start()] + b"[]"
                layers.append(bytearray())
                copied = token.start()
            depth += 1
        elif token[0] in b"]}" and (depth := depth - 1) > 0 and depth % _SHALLOW == 0:
            msgspec.json.decode(layers.pop() + text[copied : token.end()], type=msgspec.Raw)
            copied = token.end()
    if len(layers) > 1:
        raise ValueError("a list or an object is not closed")
    return bytes(layers[0]) + text[copied:]


def compact(text: bytes) -> bytes:
    """JSON without white space between its tokens, which no digest depends on.

    Text with neither a space nor a line feed, or that is not JSON, is left as it is.
    """
    if 0x20 not in text and 0x0A not in text:
        return text
    unquoted = _unquoted(text)
    if len(unquoted.translate(None, _WHITE_SPACE)) == len(unquoted):
        return text
    try:
        msgspec.json.decode(flattened(text), type=msgspec.Raw)
    except (ValueError, msgspec.DecodeError):
        return text
    parts = _STRING.split(text)
    parts[::2] = [part.translate(None, _WHITE_SPACE) for part in parts[::2]]
    return b"".join(parts)


def _unquoted(text: bytes) -> bytes:
    """All but the strings."""
    return b"".join((_STRING.split(text) if b"\\" in text else text.split(b'"'))[::2])
