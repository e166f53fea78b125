"""What stands where files say different things of one subject."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from itertools import groupby

from opday_events import Fact
from opday_events.base import UNSTAMPED
from opday_events.series import Series
from opday_events.validation import InvalidFactError, checked
from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.importing.extract import Found, Notify, conflict
from opday_services.intake.importing.placeholders import subject
from opday_services.intake.series import clash, row_count


def distinct(findings: Iterable[Found], room: int) -> list[Fact]:
    """One fact for each key of one report. Its rows must agree, unless one was posted later."""
    firsts: dict[tuple[object, ...], Found] = {}
    others: dict[tuple[object, ...], list[Found]] = defaultdict(list)
    for found in findings:
        fact = found.fact
        key = fact.table, fact.day, *fact.identity
        if firsts.setdefault(key, found) is not found:
            others[key].append(found)
        room -= row_count(fact) if isinstance(fact, Series) else firsts[key] is found
        if room < 0:
            cause = (
                f"an import makes at most {limits.HELD_FACTS:,} rows; choose with --day or --qse"
            )
            raise UnusableInputError(found.file, cause, found.row)
    for key, own in others.items():
        firsts[key] = _latest([firsts[key], *own])
    return list(map(_checked, firsts.values()))


def prevailing(reports: Mapping[str, list[Fact]], notify: Notify) -> list[Fact]:
    """The facts of all reports. Of one subject, those of the first that has it stand."""
    facts: list[Fact] = []
    for place, (code, own) in enumerate(reports.items()):
        tables = {fact.table for fact in own}
        rivals = {fact: at for at, fact in enumerate(facts) if fact.table in tables}
        taken, differing = {subject(fact): at for fact, at in rivals.items()}, 0
        for fact in own:
            at = taken.get(subject(fact)) if taken else None
            if at is None:
                facts.append(fact)
            elif isinstance(fact, Series) and isinstance(rival := facts[at], Series):
                differing += bool(clash(rival, fact))
                facts[at] = rival.over(fact)
            else:
                differing += fact not in rivals
        if differing:
            earlier = " or ".join(list(reports)[:place])
            notify(f"{code}: {differing:,} rows gave way, because {earlier} covers the same hours.")
    return facts


def _latest(versions: list[Found]) -> Found:
    *earlier, last = _by_posting(versions)
    if isinstance(last.fact, Series):
        series = (each.fact for each in earlier if isinstance(each.fact, Series))
        return last._replace(fact=last.fact.over(*series))
    return last


def _by_posting(versions: list[Found]) -> Iterator[Found]:
    """What each posting says, oldest first. A series may come in parts."""

    def posted(found: Found) -> datetime:
        return found.issued if found.issued and is_dated else UNSTAMPED

    is_dated = all(each.issued for each in versions)
    for _, (first, *others) in groupby(sorted(versions, key=posted), posted):
        whole = first.fact
        for other in others:
            if isinstance(whole, Series) and isinstance(other.fact, Series):
                agrees, whole = not clash(whole, other.fact), whole.over(other.fact)
            else:
                agrees = whole == other.fact
            if not agrees:
                raise conflict(first.file, first.row, other.file, other.row, other.column)
        yield first._replace(fact=whole)


def _checked(found: Found) -> Fact:
    try:
        return checked(found.fact)
    except InvalidFactError as error:
        raise UnusableInputError(found.file, error.cause, found.row, found.column) from None
