"""The form of the list, and which changes to it would break a program."""

from collections.abc import Iterator

Members = dict[str, str]
"""Parameters, options, columns or fields, each with what is promised of it."""
Surface = dict[str, Members]
"""By subject: a function, a class, a command, a route, a report or a table."""

REQUIRED = "required"


def promise(*terms: object, required: bool = False) -> str:
    """One member's terms. It is `required` if every caller has to give it."""
    return ", ".join(str(term) for term in (required and REQUIRED, *terms) if term)


def breaks(old: Surface, new: Surface) -> Iterator[str]:
    """Each broken promise, in a sentence. New subjects and optional members break none."""
    for subject, before in old.items():
        if (after := new.get(subject)) is None:
            yield f"{subject}: it was removed or renamed"
            continue
        for name, terms in before.items():
            if name not in after:
                yield f"{subject}: {name} was removed or renamed"
            elif not (
                _is_kept(subject, terms, after[name]) or _takes_more(before, name, after[name])
            ):
                yield f"{subject}: {name} changed from [{terms}] to [{after[name]}]"
        for name, terms in after.items():
            if name not in before and terms.startswith(REQUIRED):
                yield f"{subject}: {name} is new, and required"


def _is_kept(subject: str, old: str, new: str) -> bool:
    """Whether terms are the same, but that a command may do without what it used to require."""
    return new == old or (subject.startswith("command ") and promise(new, required=True) == old)


def _takes_more(before: Members, name: str, terms: str) -> bool:
    """Whether it is a function's parameter, whose only change is to accept more types."""
    old, new = before[name].split(", "), terms.split(", ")
    if "returns" not in before or name == "returns" or len(old) != len(new):
        return False
    return all({*a.split(" | ")} <= {*b.split(" | ")} for a, b in zip(old, new, strict=True))
