"""The public Python names, with their signatures."""

import inspect
from collections.abc import Iterator
from enum import Enum
from importlib import import_module
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

import msgspec

from opday_events import Event, event_types
from opday_events.cutoffs import Cutoff
from opday_events.ledger import Entry
from opday_services.testing import Market
from tools.reference.surface.promises import Members, Surface, promise

MODULES = ("opday_events", "opday_services.api", "opday_services.client", "opday_services.testing")
_OF_THE_CONTRACT: dict[type, tuple[str, ...]] = {
    Event: ("type_name", "identity", "key"),
    Cutoff: ("name",),
    Entry: ("account",),
}
"""Beyond its fields and values, all that is public of a type in `opday_events`."""
_PROTOCOLS = ("enter", "exit", "iter", "next", "aenter", "aexit", "aiter", "anext")
_MADE_BY_A_FIXTURE = (Market,)
_STARS = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}


def public_names() -> dict[str, Any]:
    """By the path that imports it: what is exported, the events, and the types of their fields."""
    modules = map(import_module, MODULES)
    found = {f"{m.__name__}.{name}": getattr(m, name) for m in modules for name in m.__all__}
    waiting: list[type] = list(event_types().values())
    while waiting:
        if (kind := waiting.pop()) not in found.values():
            found[f"{kind.__module__}.{kind.__name__}"] = kind
            fields = msgspec.structs.fields(kind) if issubclass(kind, msgspec.Struct) else ()
            waiting += (each for field in fields for each in _ours(field.type))
    return found


def private_types() -> list[str]:
    """The types of ours that a public signature names, and that are not themselves public."""
    names = public_names()
    used = {
        kind
        for each in names.values()
        for function in (_methods(each).values() if isinstance(each, type) else [each])
        for annotation in get_type_hints(function).values()
        for kind in _ours(annotation)
    }
    return sorted(f"{kind.__module__}.{kind.__name__}" for kind in used - set(names.values()))


def surface() -> Surface:
    """Each function, class and method."""
    names, found = public_names(), Surface()
    for path, each in names.items():
        if not isinstance(each, type):
            found[path] = _signature(each)
            continue
        bases = (base for base in each.__mro__[1:-1] if base in names.values() or _is_builtin(base))
        found[path] = {f"extends {base.__name__}": "" for base in bases} | _contents(each)
        found |= {f"{path}.{name}": _signature(method) for name, method in _methods(each).items()}
        for name, value in vars(each).items():
            if isinstance(value, property) and f"{path}.{name}" in found:
                found[f"{path}.{name}"]["is a property"] = ""
    return {f"python {path}": members for path, members in found.items()}


def _contents(kind: type) -> Members:
    if issubclass(kind, Enum):
        return {each.name: repr(each.value) for each in kind}
    if issubclass(kind, msgspec.Struct):
        inherited = Event.__struct_fields__ if Event in kind.__mro__[1:] else ()
        return {name: terms for name, terms in _parameters(kind).items() if name not in inherited}
    if issubclass(kind, tuple):  # it is unpacked, so any new field would break its callers
        fields = enumerate(get_type_hints(kind).items(), 1)
        return {name: promise(f"#{place}", _text(t), required=True) for place, (name, t) in fields}
    settable = {
        name: get_type_hints(each.fget)["return"]
        for name, each in vars(kind).items()
        if isinstance(each, property) and each.fset
    }
    return {name: _text(each) for name, each in (inspect.get_annotations(kind) | settable).items()}


def _methods(kind: type) -> dict[str, Any]:
    own = vars(kind)
    if kind.__module__.startswith("opday_events"):
        names = list(_OF_THE_CONTRACT.get(kind, ()))
    else:
        special = [f"__{name}__" for name in _PROTOCOLS]
        special += [] if kind in _MADE_BY_A_FIXTURE else ["__init__"]
        names = [name for name in own if name in special or not name.startswith("_")]
    found = (getattr(own[name], "fget", None) or getattr(kind, name) for name in names)
    return {name: each for name, each in zip(names, found, strict=True) if inspect.isroutine(each)}


def _signature(function: Any) -> Members:
    awaited = "awaited" if inspect.iscoroutinefunction(function) else ""
    return _parameters(function) | {
        "returns": promise(awaited, _text(get_type_hints(function)["return"]))
    }


def _parameters(function: Any) -> Members:
    hints, found = get_type_hints(function), Members()
    given = (
        each for each in inspect.signature(function).parameters.values() if each.name != "self"
    )
    for place, each in enumerate(given, 1):
        name = _STARS.get(each.kind.name, each.name)
        is_named, has_default = name == each.name, each.default is not each.empty
        found[f"#{place}" if each.kind is each.POSITIONAL_ONLY else name] = promise(
            each.kind is each.POSITIONAL_OR_KEYWORD and f"#{place}",
            _text(hints[each.name]),
            # An event's defaults are in the contract's baseline.
            has_default and not isinstance(function, type) and f"default {each.default!r}",
            required=is_named and not has_default,
        )
    return found


def _text(annotation: Any) -> str:
    """One spelling of a type, whichever Python this is, and wherever a class is defined."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _text(arguments[0])
    if origin in (Union, UnionType):
        return " | ".join(sorted(map(_text, arguments)))
    if origin is Literal:
        return " | ".join(sorted(map(repr, arguments)))
    if origin:
        return f"{_text(origin)}[{', '.join(map(_text, arguments))}]"
    if isinstance(annotation, TypeVar):
        return _text(annotation.__bound__)
    if annotation is NoneType or annotation is ...:
        return "..." if annotation is ... else "None"
    return str(getattr(annotation, "__name__", annotation))


def _ours(annotation: Any) -> Iterator[type]:
    if isinstance(annotation, TypeVar):
        annotation = annotation.__bound__
    if isinstance(annotation, type) and annotation.__module__.startswith("opday"):
        yield annotation
    for argument in get_args(annotation):
        yield from _ours(argument)


def _is_builtin(kind: type) -> bool:
    return kind.__module__ == "builtins"
