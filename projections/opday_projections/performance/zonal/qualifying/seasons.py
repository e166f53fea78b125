"""The capability of a unit that is not tested in a season: its best early hour (6.10.2)."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from msgspec.structs import replace

from opday_events.market_time import HOUR_SECONDS
from opday_events.qualification import Ability, Finding, SeasonRun
from opday_events.resources import Resource, ResourceKind
from opday_projections.engine.arithmetic import KILOWATTS, ZERO, rounded
from opday_projections.performance.telemetry.series import STEP, Series
from opday_projections.performance.zonal.minutes import KW_PER_MW
from opday_projections.performance.zonal.watch import Watch
from opday_projections.queries.findings import season_start, settled_finding
from opday_projections.rulebook.zonal import performance


def extended(run: SeasonRun, output: Series, most_hours: int) -> SeasonRun:
    """Add a day's hours on line, up to the limit. An hour with any gap shows nothing."""
    sums, counts = output.sums(HOUR_SECONDS)
    points = HOUR_SECONDS // STEP
    running = sums[(counts == points) & (sums > 0)][: max(0, most_hours - run.hours)]
    best = rounded(Fraction(int(running.max(initial=0)), points * KW_PER_MW), KILOWATTS)
    return replace(run, hours=run.hours + len(running), highest_mw=max(run.highest_mw, best))


def season_runs(
    watch: Watch, earlier: Iterable[SeasonRun], findings: Iterable[Finding]
) -> Iterator[SeasonRun | Finding]:
    """For each unit that lacks this season's figure: its run so far or, once complete, that."""
    today, most_hours = watch.book.day, int(watch.rules[performance.SEASON_HOURS])
    since = season_start(today)
    runs = {run.resource: run for run in earlier if run.since == since}
    tested = {f.resource for f in findings if f.ability is Ability.CAPABILITY and f.day >= since}
    for unit in filter(lambda unit: _is_due(watch, unit), watch.own(Resource)):
        if (name := unit.resource) in tested:
            continue
        run = runs.get(name, SeasonRun(name, since, 0, ZERO))
        if watch.portfolio.heard:
            run = extended(run, watch.portfolio.reading("kw", name), most_hours)
        if run.hours and run.hours >= most_hours:
            reason = f"the best of its first {most_hours} hours on line"
            yield Finding(Ability.CAPABILITY, name, today, True, run.highest_mw, reason)
        elif run.hours:
            yield run


def _is_due(watch: Watch, unit: Resource) -> bool:
    known = settled_finding(watch.book, watch.rules, unit.qse, Ability.CAPABILITY, unit.resource)
    return (
        unit.kind is ResourceKind.GENERATOR
        and unit.high_mw >= watch.rules[performance.SEASON_LEAST_MW]
        and (known is None or known.day < season_start(watch.book.day))
    )
