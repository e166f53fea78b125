"""Says why some JSON is no event, in words of our own.

They are sealed in rejections, so none may come from a library, and to change one is an erratum.
"""

import json
from collections.abc import Iterable
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

import msgspec
from msgspec import inspect, structs

_LONGEST_QUOTATION = 64
_KINDS: dict[type[inspect.Type], str] = {
    inspect.BoolType: "true or false",
    inspect.DateTimeType: "a time with its zone, such as 2003-07-15T21:00:00Z",
    inspect.DateType: "a date, such as 2003-07-15",
    inspect.DecimalType: "a decimal number",
    inspect.DictType: "an object",
    inspect.EnumType: "one of the values in its schema",
    inspect.IntType: "a whole number",
    inspect.LiteralType: "one of the values in its schema",
    inspect.StrType: "text",
    inspect.StructType: "an object",
    inspect.VarTupleType: "a list",
}
_LIMITS = {
    "ge": "at least {}",
    "gt": "above {}",
    "le": "at most {}",
    "lt": "below {}",
    "min_length": "at least {} long",
    "max_length": "at most {} long",
    "pattern": "matching {}",
}


def malformation(text: bytes) -> str:
    """Why some bytes cannot be read as a JSON object."""
    try:
        text.decode()
    except UnicodeDecodeError:
        return "it is not UTF-8"
    if not (text := text.strip()):
        return "it is empty"
    if not text.startswith(b"{"):
        return "it is not a JSON object"
    return "it is not well-formed JSON" if text.endswith(b"}") else "it does not end with }"


def misfit(value: Any, annotation: Any, path: str = "") -> str:
    """The first part of a JSON value that keeps it from being of some type."""
    kind = _bare(annotation)
    for name, part, wanted in _parts(value, kind):
        if not _fits(part, wanted):
            return misfit(part, wanted, f"{path}{name}".removeprefix("."))
    if _is_struct(kind) and isinstance(value, dict):
        return _struct_misfit(value, kind, path)
    return f"{path}: {quoted(value)} is not {_described(inspect.type_info(annotation))}"


def quoted(value: Any) -> str:
    """A JSON value, shortened. It is in ASCII, as what `repr` escapes varies with Unicode."""
    if isinstance(value, dict | list):
        return "{...}" if isinstance(value, dict) else "[...]"
    text = ascii(value) if isinstance(value, str) else json.dumps(value)
    return text if len(text) <= _LONGEST_QUOTATION else f"{text[:_LONGEST_QUOTATION]}..."


def _bare(annotation: Any) -> Any:
    """A type without its limits, and without the choice of null."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated or (origin in (Union, UnionType) and arguments[1:] == (NoneType,)):
        return _bare(arguments[0])
    return annotation


def _is_struct(kind: Any) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, msgspec.Struct)


def _parts(value: Any, kind: Any) -> Iterable[tuple[str, Any, Any]]:
    """The name, value and type of each field or item."""
    origin, arguments = get_origin(kind), get_args(kind)
    if _is_struct(kind) and isinstance(value, dict):
        given = (field for field in structs.fields(kind) if field.encode_name in value)
        return ((f".{each.encode_name}", value[each.encode_name], each.type) for each in given)
    if origin is dict and isinstance(value, dict):
        return ((f"[{quoted(key)}]", part, arguments[1]) for key, part in value.items())
    if origin is tuple and arguments[-1] is ... and isinstance(value, list):
        return ((f"[{place}]", part, arguments[0]) for place, part in enumerate(value))
    return ()


def _fits(value: Any, annotation: Any) -> bool:
    try:
        msgspec.convert(value, annotation)
    except (ValueError, msgspec.DecodeError):
        return False
    return True


def _struct_misfit(value: dict[str, Any], kind: type[msgspec.Struct], path: str) -> str:
    """Each field that is there is sound, so one is missing, or the type's own check fails."""
    given, prefix = {}, f"{path}." if path else ""
    for field in structs.fields(kind):
        if field.encode_name in value:
            given[field.name] = msgspec.convert(value[field.encode_name], field.type)
        elif field.required:
            return f"{prefix}{field.encode_name} is missing"
    try:
        kind(**given)
    except ValueError as error:
        return f"{prefix}{error}"
    except TypeError:
        pass
    return f"{path or 'it'} does not fit its schema"


def _described(kind: inspect.Type) -> str:
    if isinstance(kind, inspect.Metadata):
        return _described(kind.type)
    if isinstance(kind, inspect.UnionType):
        return _described(kind.types[0])
    limits = ((words, getattr(kind, name, None)) for name, words in _LIMITS.items())
    stated = ", ".join(words.format(limit) for words, limit in limits if limit is not None)
    return _KINDS.get(type(kind), "what its schema allows") + (f" ({stated})" if stated else "")
