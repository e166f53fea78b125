"""The public Python interface to a log. Each function does what the command of its name does.

Everything else under `opday_services` is private, but for what `client` and `testing` export.
"""

import logging
from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import msgspec

from opday_services.audit import replay as auditing
from opday_services.deciding.choice import workers_for
from opday_services.driving.changed_facts import read_changes
from opday_services.driving.resettling import resettle_at
from opday_services.driving.running import open_for_run, run_scenario
from opday_services.driving.staleness import notices_of_readers
from opday_services.errors import OpdayError
from opday_services.intake import cells
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import read_scenario
from opday_services.log.address import open_log
from opday_services.reports.report import Query, Rows, run_report
from opday_services.statements import explanation, reconciliation
from opday_services.what_if import what_if as _what_if

__all__ = [
    "OpdayError",
    "explain",
    "import_files",
    "reconcile",
    "replay",
    "report",
    "resettle",
    "run",
    "what_if",
]

_logger = logging.getLogger("opday.api")


def import_files(
    files: str | PathLike[str] | Iterable[str | PathLike[str]],
    folder: str | PathLike[str],
    *,
    days: Iterable[date] = (),
    all_days: bool = False,
    qses: str | Iterable[str] = (),
    encoding: str = "",
) -> list[dict[str, Any]]:
    """Turn ERCOT's files, or folders of them, into scenario tables, and return how each stands.

    The logger `opday.api` warns of what was left out, and of what was assumed.
    """
    # Only an import pays for loading Arrow.
    from opday_services.intake.importing import gathering, merging

    paths = [Path(files)] if isinstance(files, str | PathLike) else list(map(Path, files))
    choice = gathering.Choice(
        [*days], all_days, [qses] if isinstance(qses, str) else [*qses], encoding
    )
    _require_dates(*choice.days)
    notices: list[str] = []
    written = merging.import_files(paths, Path(folder), choice, notices.append)
    for notice in dict.fromkeys(notices):
        _logger.warning("%s", notice)
    return [each._asdict() for each in written]


def run(
    log: str | PathLike[str],
    folder: str | PathLike[str],
    *,
    rulebook: str = "",
    on: Iterable[str] = (),
    off: Iterable[str] = (),
    encoding: str = "",
) -> dict[date, str]:
    """Publish and settle a scenario, and return each day's digest. `on` and `off` name switches.

    The logger `opday.api` warns of what was not read, what was rejected, what waits for input and
    which later days are now stale.
    """
    read = read_scenario(Path(folder), encoding=encoding)
    choice = RuleChoice(rulebook, tuple(on), tuple(off))
    with open_for_run(fspath(log), read, choice, _logger.info) as (opened, scenario, rules):
        for notice in scenario.notices:
            _logger.warning("%s", notice)
        held = opened.days()
        outcomes = list(run_scenario(opened, workers_for(opened), scenario, rules))
        for notice in notices_of_readers(opened, list(scenario.facts), held):
            _logger.warning("%s", notice)
    for each in outcomes:
        if each.rejected:
            _logger.warning("%s: %d rejected; see `rejections`", each.day, each.rejected.total())
        if each.gaps:
            _logger.warning("%s: %d waiting for missing input; see `gaps`", each.day, each.gaps)
    return {each.day: each.digest for each in outcomes}


def resettle(
    log: str | PathLike[str], day: date, *, through: date | None = None, dry_run: bool = False
) -> list[dict[str, Any]]:
    """Give settled days one more run where it is owed, and return what each posts, by column.

    The logger `opday.api` tells of the errata that were adopted, and of days that are left stale.
    """
    _require_dates(day, through or day)
    result = resettle_at(fspath(log), (day, through), _logger.info, dry_run=dry_run)
    for notice in result.notices:
        _logger.warning("%s", notice)
    result.require_every_day()
    return [each._asdict() for each in result.postings]


def report(
    log: str | PathLike[str],
    name: str,
    day: date,
    *,
    qse: str = "",
    run: str = "",
    at: str = "",
    through: date | None = None,
) -> list[dict[str, Any]]:
    """A report's rows, by column. Quantities are `Decimal`, and an empty cell is `None`."""
    _require_dates(day, through or day)
    try:
        second = cells.marked_second(at, day) if at else None
    except ValueError as error:
        raise OpdayError(f"at: {error}") from None
    with open_log(fspath(log)) as opened:
        table = run_report(name, Query(opened, day, qse, run, second, through))
    return _by_column(table)


def what_if(
    log: str | PathLike[str],
    day: date,
    *,
    rulebook: str = "",
    on: Iterable[str] = (),
    off: Iterable[str] = (),
    qse: str = "",
    changed: bool = False,
    facts: str | PathLike[str] | None = None,
) -> list[dict[str, Any]]:
    """Settle a recorded day under other rules, or with a folder of changed `facts`.

    It writes nothing, and returns the command's rows. The logger `opday.api` tells of the funds
    that differ, of charges that wait for input, and of changed facts that had no effect.
    """
    _require_dates(day)
    choice = RuleChoice(rulebook, tuple(on), tuple(off))
    choice.less_errata().check()
    with open_log(fspath(log)) as opened:
        changes = None if facts is None else read_changes(opened, day, Path(facts))
        table, notices = _what_if(opened, day, choice, changes=changes).shown(qse, changed=changed)
    for notice in (*(changes.notices if changes else ()), *notices):
        _logger.warning("%s", notice)
    return _by_column(table)


def reconcile(
    log: str | PathLike[str],
    file: str | PathLike[str],
    day: date,
    *,
    qse: str = "",
    run: str = "",
    tolerance: Decimal = Decimal(0),
    encoding: str = "",
) -> list[dict[str, Any]]:
    """The amounts in which another party's statement differs from ours, largest first.

    The logger `opday.api` warns of what was not compared.
    """
    _require_dates(day)
    if tolerance < 0:
        raise OpdayError(f"tolerance: {tolerance} is negative")
    with open_log(fspath(log)) as opened:
        query = Query(opened, day, qse, run)
        found = reconciliation.reconcile(Path(file), query, tolerance, encoding)
    for notice in found.notices:
        _logger.warning("%s", notice)
    return _by_column(found.differences)


def replay(
    log: str | PathLike[str], day: date, *, trust: str | Iterable[str] = ()
) -> dict[str, Any]:
    """Audit a day. The result is the command's JSON: see `matches`, `digest` and `difference`.

    With a public key to `trust`, or several, see `trusted`: the day matches, and they signed it.
    """
    keys = [trust] if isinstance(trust, str) else trust
    _require_dates(day)
    with open_log(fspath(log)) as opened:
        return _as_json(auditing.replay(opened, day, trust=keys))


def explain(
    log: str | PathLike[str], line: str, *, run: str = "", deep: bool = False
) -> dict[str, Any]:
    """Explain a statement line. The result is the command's JSON."""
    with open_log(fspath(log)) as opened:
        return _as_json(explanation.explain(opened, line, run=run, deep=deep))


def _require_dates(*days: object) -> None:
    """Text or a moment equals no day, and would be refused as a day that the log lacks."""
    for day in days:
        if not isinstance(day, date) or isinstance(day, datetime):
            raise TypeError(f"an operating day is a datetime.date, not {day!r}")


def _by_column(table: Rows) -> list[dict[str, Any]]:
    return [dict(zip(table.columns, map(_plain, row), strict=True)) for row in table.rows]


def _plain(cell: object) -> object:
    return cell.value if isinstance(cell, Enum) else cell


def _as_json(result: msgspec.Struct) -> dict[str, Any]:
    return msgspec.json.decode(msgspec.json.encode(result), type=dict[str, Any])
