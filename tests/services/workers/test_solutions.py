"""The first solution in the log counts. A worker reads a day again only if that is another's."""

import pytest
from msgspec.structs import replace

from opday_events import cutoffs
from opday_events.records import route
from opday_events.rtc.results import ScedPrices, ScedSolution
from opday_events.topics import Stage
from opday_projections.engine.fold.day import DayFold
from opday_projections.processors import PROCESSORS
from opday_services.deciding.choice import workers_for
from opday_services.driving.operating_day import OperatingDay
from opday_services.workers.held_day import HeldDay, OutdatedFoldError
from tests.support.sced import two_units

RUN = 85_500


def holding(market):
    held = HeldDay(market.log, Stage.DEPLOYMENT, market.day, None, lambda _: None)
    held.recall()
    return held


@pytest.fixture
def held(market):
    """A worker that has yet to read the first run's cutoff."""
    two_units(market)
    market.reach("market/DA")
    held, day = holding(market), OperatingDay(market.log, workers_for(market.log), market.day)
    day.cut(cutoffs.request(market.day, RUN))
    return held


@pytest.fixture
def fold(market):
    return DayFold(PROCESSORS[Stage.DEPLOYMENT], market.day, market.log.partitions)


def test_a_worker_goes_on_after_its_own_solution(market, held, fold):
    held.catch_up(fold.inputs)
    market.expect(ScedPrices, second=RUN, system_lambda="40.00")


def test_it_takes_up_one_that_came_first_with_other_last_digits(market, held, fold):
    log = market.log
    [step] = [step for batch in log.read(market.day, fold.inputs) for step in fold.feed(batch)]
    solution = step.outputs[0].decision
    *prices, last = solution.proof.prices
    rival = replace(solution, proof=replace(solution.proof, prices=(*prices, last + 1)))
    log.append(route(rival, log.partitions))
    with pytest.raises(OutdatedFoldError):
        held.catch_up(fold.inputs)
    market.expect_no(ScedPrices)
    holding(market)
    assert market.events(ScedSolution) == (rival,)
    market.expect(ScedPrices, second=RUN, system_lambda="40.00")
