"""What performance is judged on, besides scans: forecasts, tests, and the operator's sanctions."""

from collections.abc import Iterator

from opday_events import Fact
from opday_events.capacity import Award
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, hours
from opday_events.qualification import Ability, Certificate, QualificationTest
from opday_events.scores import Issue, IssuedForecast, Withholding
from opday_events.services import CapacityService
from opday_projections.queries.findings import lapse, latest_finding
from opday_services.simulator.fleet import ZONES
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

WITHHOLDING = Situation(
    "withholding", "The operator withholds half of an award of each service", 0.2
)
UNIT_TESTS = Situation("qualification-test", "A unit's telemetry and regulator are tested", 0.2)

_HINDSIGHT = {Issue.EARLY: 0.0, Issue.LATE: 0.25, Issue.MIDNIGHT: 0.6}
"""How much of the first forecast's error each issue has seen coming."""


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.OPEN:
        yield from _forecasts(scene)
        yield from _capabilities(scene)
        yield from _tests(scene) if scene.happens(UNIT_TESTS) else ()
    elif (cutoff.kind, cutoff.label) == (Kind.MARKET, DAY_AHEAD):
        yield from _retests(scene)
    elif cutoff.kind is Kind.CLOSE and scene.happens(WITHHOLDING):
        yield from _withholdings(scene)


def _forecasts(scene: Scene) -> Iterator[Fact]:
    for hour in hours(scene.day):
        points = [(zone, scene.middle(interval)) for zone in ZONES for interval in hour.intervals]
        expected = sum(scene.weather.forecast_mw(*point) for point in points) / 4
        error = sum(scene.weather.load_mw(*point) for point in points) / 4 - expected
        for issue, seen in _HINDSIGHT.items():
            mw = exactly(expected + seen * error)
            yield IssuedForecast(day=scene.day, period=hour, issue=issue, mw=mw)


def _capabilities(scene: Scene) -> Iterator[Fact]:
    """Every generator has shown its whole size this season."""
    day, ability = scene.day, Ability.CAPABILITY
    for unit in (unit for qse in scene.qses for unit in qse.generators):
        mw, qse, name = exactly(unit.high_mw), unit.qse, unit.name
        yield Certificate(
            day=day, until=day, qse=qse, ability=ability, resource=name, since=day, mw=mw
        )


def _tests(scene: Scene) -> Iterator[Fact]:
    unit = scene.random("tested").choice(scene.qses).generators[0]
    for ability in (Ability.TELEMETRY, Ability.VOLTAGE_REGULATOR):
        yield QualificationTest(
            day=scene.day,
            second=2 * HOUR_SECONDS,
            qse=unit.qse,
            ability=ability,
            resource=unit.name,
        )


def _retests(scene: Scene) -> Iterator[Fact]:
    """A QSE that has lost a qualification is tested again at once, so a long run keeps its bids."""
    day, services = scene.day, [ability for ability in Ability if ability.is_service]
    for qse, ability in ((qse.name, ability) for qse in scene.qses for ability in services):
        found = latest_finding(scene.book, qse, ability)
        if found and lapse(found, day):
            yield Certificate(day=day, until=day, qse=qse, ability=ability, since=day)


def _withholdings(scene: Scene) -> Iterator[Fact]:
    for service in CapacityService:
        if awards := [award for award in scene.book.all(Award) if award.service is service]:
            award = scene.random("withholding", service).choice(awards)
            yield Withholding(
                day=scene.day,
                period=award.period,
                qse=award.qse,
                service=service,
                mw=exactly(float(award.mw) / 2, 3),
                reason="not delivered",
            )


PERFORMANCE = Actor(_act)
