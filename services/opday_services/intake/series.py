"""Counts the rows of a series, and compares two parts of one."""

from opday_events import Fact
from opday_events.series import Series, arrays


def row_count(fact: Fact) -> int:
    """The rows that a fact has in its table."""
    return len(fact.seconds) if isinstance(fact, Series) else 1


def clash(first: Series, second: Series) -> str:
    """The field in which two parts of one series contradict each other, if there is one."""
    ours, theirs = first.subject(), second.subject()
    for name in ours:
        if theirs.get(name, ours[name]) != ours[name]:
            return name
    for name in arrays(type(first)):
        sent = second.sent(name)
        if any(sent.get(at, entry) != entry for at, entry in first.sent(name).items()):
            return name
    return ""
