"""Steps a simulated day through its cutoffs, asking the actors for facts before each."""

from collections.abc import Iterator

from opday_events import Fact, Topic, cutoffs
from opday_events.audit import Rejection
from opday_events.cutoffs import Cutoff
from opday_events.market_time import INTERVAL_SECONDS
from opday_events.registration import Zone
from opday_events.rulebook import Rulebook
from opday_events.simulation import Simulation
from opday_events.stamping import content, stamp_fact
from opday_events.telemetry import Scan
from opday_services.deciding.protocol import Workers
from opday_services.driving.inheriting import inheritance
from opday_services.driving.operating_day import OperatingDay
from opday_services.driving.scenario_day import Outcome, outcome
from opday_services.driving.timetable import regular_cutoffs
from opday_services.errors import OpdayError
from opday_services.intake.scans import ScanPublisher
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.progress import Progress, silent
from opday_services.simulator.fleet import ZONES
from opday_services.simulator.scene import Scene, actors, situations


def check(log: Log, settings: Simulation) -> None:
    """Refuse settings that make no market, and a day that the log holds from any other source."""
    if settings.resources < settings.qses:
        raise OpdayError(f"{settings.qses} QSEs need at least {settings.qses} resources")
    if INTERVAL_SECONDS // 3 % settings.scan_seconds:
        raise OpdayError("the seconds between scans must divide five minutes")
    if unknown := sorted(set(settings.staged) - set(situations())):
        raise OpdayError(
            f"there is no situation {unknown[0]!r}; there are {', '.join(situations())}"
        )
    if settings.day in Calendar(log):
        recorded = view_day(log, settings.day, [Topic.REFERENCE]).book.get(Simulation)
        if recorded is None or content(recorded) != content(stamp_fact(settings)):
            raise OpdayError(
                f"the log already holds another {settings.day}; use another log or day"
            )


def simulate(
    log: Log,
    workers: Workers,
    settings: Simulation,
    rulebook: Rulebook,
    progress: Progress = silent,
) -> Outcome:
    """Run one day to its settlement. The same settings again finish it, or change nothing."""
    day = OperatingDay(log, workers, settings.day)
    earlier = day.book.all(Rejection)
    published = len(day.publish([settings, rulebook, *missing_zones(day)]))
    scene, scans = Scene(settings, day.book), ScanPublisher(log, day.day)
    agenda = {cutoff.name: cutoff for cutoff in usual_cutoffs(scene)}
    done: set[str] = set()
    while waiting := [cutoff for name, cutoff in agenda.items() if name not in done]:
        cutoff = min(waiting, key=lambda each: each.order)
        progress(f"Simulating {day.day}", len(done), len(agenda))
        facts = facts_before(scene, cutoff)
        others = [fact for fact in facts if not isinstance(fact, Scan)]
        agenda |= {called.name: called for fact in others for called in fact.calls_for()}
        if cutoff.name not in day.view.cutoffs:
            published += scans.publish(fact for fact in facts if isinstance(fact, Scan))
            published += len(day.publish(others))
            day.step(cutoff)
        done.add(cutoff.name)
    day.settle()
    return outcome(day, published, earlier)


def missing_zones(day: OperatingDay) -> list[Zone]:
    """An earlier day's register of zones would otherwise shut the whole fleet out."""
    if day.view.cutoffs or not (inherited := inheritance(day.log, day.day, Zone)):
        return []
    known = {zone.zone for zone in inherited}
    return [Zone(day=day.day, until=day.day, zone=name) for name in ZONES if name not in known]


def facts_before(scene: Scene, cutoff: Cutoff) -> list[Fact]:
    """What the actors send before a cutoff. Ask for each cutoff once, in order."""
    return [fact for actor in actors(scene.rules.design) for fact in actor.act(scene, cutoff)]


def usual_cutoffs(scene: Scene) -> Iterator[Cutoff]:
    """The cutoffs of every day. Those that facts call for join them, and must still lie ahead."""
    day = scene.day
    yield from (cutoff for actor in actors(scene.rules.design) for cutoff in actor.asks_for(scene))
    yield from regular_cutoffs(day)
    yield cutoffs.settlement(day, 0, scene.rules.design.run_days)
