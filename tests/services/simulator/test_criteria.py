"""A simulated QSE that follows its instructions passes its criteria, even after a trip."""

from contextlib import closing
from datetime import date

import pytest

from opday_events import Topic
from opday_events.scores import Score
from opday_events.simulation import Simulation
from opday_projections.rulebook.catalogue import rulebook
from opday_services.deciding.choice import workers_for
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.running import simulate
from opday_services.simulator.scene import Scene

DAY = date(2003, 7, 15)
DISOBEDIENT = {"no-show", "deviation", "late-ramps", "short-up-load"}


def verdicts(monkeypatch, name, seed, *staged):
    """By measure, the QSEs that were judged, and those that failed."""
    happens = Scene.happens
    unwanted = DISOBEDIENT.difference(staged)
    monkeypatch.setattr(Scene, "happens", lambda s, it: it.name not in unwanted and happens(s, it))
    settings = Simulation(day=DAY, seed=seed, qses=6, resources=18, scan_seconds=60, staged=staged)
    with closing(SqliteLog()) as log:
        simulate(log, workers_for(log), settings, rulebook(DAY, name))
        scores = view_day(log, DAY, [Topic.SCORES]).book.all(Score)
    judged = {each.measure for each in scores if each.qse and each.passed is not None}
    return judged, {(each.qse, each.measure) for each in scores if each.passed is False}


@pytest.mark.parametrize(
    ("name", "seed", "criterion"),
    [
        ("zonal-revised", 1, "regulation-ten-minute"),
        ("nodal-2012", 1, "gredp"),
        pytest.param("zonal-2001", 2, "regulation-ten-minute", marks=pytest.mark.long),
    ],
)
def test_nobody_fails(monkeypatch, name, seed, criterion):
    judged, failed = verdicts(monkeypatch, name, seed, "unit-trip", "emergency", "rmr")
    assert any(criterion in each for each in judged)
    assert failed == set()


@pytest.mark.long
def test_one_that_ramps_late_fails_alone(monkeypatch):
    _, failed = verdicts(monkeypatch, "zonal-revised", 1, "late-ramps")
    assert len({qse for qse, measure in failed if measure == "regulation-ten-minute"}) == 1
