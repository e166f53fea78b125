"""The public Python interface to a log. Each function does what the command of its name does.

Everything else under `opday_services` is private, but for what `client` and `testing` export.
"""

import logging
from collections.abc import Iterable
from datetime import date, datetime
from enum import Enum
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import msgspec

from opday_services.audit import replay as auditing
from opday_services.deciding.choice import workers_for
from opday_services.driving.resettling import resettle_at
from opday_services.driving.running import open_for_run, run_scenario
from opday_services.driving.staleness import notices_of_readers
from opday_services.errors import OpdayError
from opday_services.intake import cells
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import read_scenario
from opday_services.log.address import open_log
from opday_services.reports.report import Query, run_report
from opday_services.statements import explanation

__all__ = ["OpdayError", "explain", "replay", "report", "resettle", "run"]

_logger = logging.getLogger("opday.api")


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
        outcomes = list(run_scenario(opened, workers_for(opened), scenario, rules))
        for notice in notices_of_readers(opened, list(scenario.facts)):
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
    return [dict(zip(table.columns, map(_plain, row), strict=True)) for row in table.rows]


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


def _plain(cell: object) -> object:
    return cell.value if isinstance(cell, Enum) else cell


def _as_json(result: msgspec.Struct) -> dict[str, Any]:
    return msgspec.json.decode(msgspec.json.encode(result), type=dict[str, Any])
