"""Reads JSON and XML as trees, within limits. Each function raises `ValueError` with the cause."""

import csv
import json
from collections.abc import Iterable, Sequence
from io import BytesIO, StringIO
from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from opday_services.intake import limits
from opday_services.intake.files.sources import Source, reading

_BEFORE_TEXT = b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n"
_HAS_DOCTYPE = "it has a DOCTYPE, and entities are not expanded"
_TOO_DEEP = f"it is nested over {limits.DOCUMENT_DEPTH} deep"


class _Builder(TreeBuilder):
    """Only a DOCTYPE can declare an entity, so with none there is nothing to resolve."""

    _depth = 0

    def doctype(self, name: str, pubid: str | None, system: str | None) -> None:
        raise ValueError(_HAS_DOCTYPE)

    def start(self, tag: Any, attributes: dict[Any, Any], /) -> Element:
        self._depth += 1
        if self._depth > limits.DOCUMENT_DEPTH:
            raise ValueError(_TOO_DEEP)
        return super().start(tag, attributes)

    def end(self, tag: Any, /) -> Element:
        self._depth -= 1
        return super().end(tag)


def is_xml(source: Source) -> bool:
    """Whether a file starts with a tag, in UTF-8 or UTF-16."""
    return _opening(source).startswith(b"<")


def is_json(source: Source) -> bool:
    """Whether a file starts with an object, or with a list of them."""
    return _opening(source).startswith((b"{", b"[{"))


def mentions(source: Source, word: bytes) -> bool:
    """Whether a word comes early in a file, which shows what a damaged one was meant to be."""
    with reading(source.name), source.open() as file:
        return word in file.read(limits.MEGABYTE).translate(None, _BEFORE_TEXT)


def xml_tree(source: Source) -> Element:
    """The root element."""
    content, parser = _content(source), XMLParser(target=_Builder())
    if b"<!DOCTYPE" in content.replace(b"\0", b""):  # the parser reads on after a refusal
        raise ValueError(_HAS_DOCTYPE)
    try:
        parser.feed(content)
        root: Element = parser.close()
    except (ParseError, LookupError) as error:
        raise ValueError(str(error)) from None
    return root


def json_tree(source: Source) -> Any:
    """The value, with each number as the text that it is written as."""
    try:
        tree = json.loads(_content(source), parse_float=str, parse_int=str, parse_constant=_word)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    level = [tree]
    for _ in range(limits.DOCUMENT_DEPTH):
        inner = (each.values() if type(each) is dict else each for each in level)
        level = [each for values in inner for each in values if type(each) in (dict, list)]
    if level:
        raise ValueError(_TOO_DEEP)
    return tree


def as_table(name: str, header: Sequence[str], rows: Iterable[Iterable[object]]) -> Source:
    """Rows from a document as CSV, so that from here on they are read as any table is."""
    if len(header) > limits.COLUMNS:
        raise ValueError(f"it has over {limits.COLUMNS:,} columns")
    text = StringIO()
    writer = csv.writer(text)
    writer.writerow(header)
    for row in rows:
        writer.writerow(row)
        if text.tell() > limits.HELD_BYTES:  # records may each name a column of their own
            raise ValueError(f"as a table it is {limits.over(limits.HELD_BYTES)}")
    content = text.getvalue().encode()
    return Source(name, len(content), lambda: BytesIO(content))


def _opening(source: Source) -> bytes:
    with reading(source.name), source.open() as file:
        return file.read(256).translate(None, _BEFORE_TEXT)


def _content(source: Source) -> bytes:
    if source.size > limits.DOCUMENT_BYTES:
        raise ValueError(f"it is {limits.over(limits.DOCUMENT_BYTES)}")
    with reading(source.name), source.open() as file:
        return file.read(source.size)


def _word(word: str) -> str:
    """Python writes an empty cell as NaN."""
    return "" if word == "NaN" else word
