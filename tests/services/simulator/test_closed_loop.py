"""One small day with every incident: what goes wrong is felt, answered and followed."""

from contextlib import closing
from datetime import date

import numpy as np
import pytest

from opday_events.audit import Rejection
from opday_events.instructions import DeclinedInstruction, Instruction, InstructionStatus, Status
from opday_events.ledger import Entry, Gap
from opday_events.market_time import first_second, intervals
from opday_events.metering import MeterKind, MeterReading
from opday_events.regulation import RegulationEnergy, SystemScan
from opday_events.reserves import ForcedOutage, ReserveDeployment, RmrUsage
from opday_events.schedules import Schedule
from opday_events.simulation import Simulation
from opday_projections.queries.instructed import instructed_mwh
from opday_projections.rulebook.catalogue import rulebook
from opday_services.audit.replay import replay
from opday_services.deciding.choice import workers_for
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.running import simulate

DAY = date(2003, 7, 16)
STAGED = (
    "constant-frequency",
    "declined-instruction",
    "deviation",
    "emergency",
    "rmr",
    "unit-trip",
    "voltage-support",
)
SETTINGS = Simulation(day=DAY, seed=1, qses=3, resources=12, scan_seconds=20, staged=STAGED)


@pytest.fixture(scope="module")
def log():
    with closing(SqliteLog()) as log:
        simulate(log, workers_for(log), SETTINGS, rulebook(DAY))
        yield log


@pytest.fixture(scope="module")
def book(log):
    return view_day(log, DAY, BOOK_TOPICS).book


@pytest.fixture(scope="module")
def deviations(book):
    return np.concatenate([scan.millihertz for scan in book.all(SystemScan)]) - 60_000


def metered(book, interval, kind):
    return sum(each.mwh for each in book.during(MeterReading, interval) if each.kind is kind)


def test_a_trip_drops_the_frequency_and_the_market_restores_it(book, deviations):
    outages = book.all(ForcedOutage)
    assert len({outage.second for outage in outages}) == 2
    for outage in outages:
        scan = -(-outage.second // 20)
        assert deviations[scan] < -70  # 600 MW at the least, at 6 MW a millihertz
        assert abs(deviations[scan + 30 : scan + 45].mean()) < 36  # ten minutes on


def test_frequency_stays_near_sixty_hertz(deviations):
    assert 0 < deviations.std() < 30  # NERC's bound for ERCOT, in mHz


def test_all_that_is_generated_is_consumed(book):
    for interval in intervals(DAY):
        made, taken = (metered(book, interval, kind) for kind in MeterKind)
        assert abs(made - taken) < 0.05  # each reading is rounded to a kWh


def test_generation_follows_the_instructions_and_the_recorded_signal(book):
    asked, given = [], []
    for interval in intervals(DAY):
        if first_second(DAY, interval) < 8 * 3600:  # before any trip
            told = sum(instructed_mwh(book, each) for each in book.during(Instruction, interval))
            asked.append(float(told) + float(book.get(RegulationEnergy, interval).net_mwh))
            scheduled = sum(each.resource_mwh for each in book.during(Schedule, interval))
            given.append(float(metered(book, interval, MeterKind.GENERATION) - scheduled))
    assert 0.8 < np.corrcoef(asked, given)[0, 1] < 1


def test_every_situation_leaves_its_mark(book):
    services = {each.service for each in book.all(Instruction)}
    assert services >= {"BES", "RRS", "NSRS", "OOMC", "RMR", "VSS", "CFC"}
    assert {each.status for each in book.all(InstructionStatus)} == set(Status)
    assert [each.reason for each in book.all(DeclinedInstruction)] == ["unsafe to start"]
    posted = (book.history(ReserveDeployment, *e.identity) for e in book.all(ReserveDeployment))
    assert any(version.eecp for versions in posted for version in versions)
    assert [(unit.seconds, unit.starts) for unit in book.get(RmrUsage).units] == [(3 * 3600, 1)]
    assert {"URC", "VARPAY", "LAVSS"} <= {entry.charge for entry in book.all(Entry)}


def test_nothing_is_missing_or_refused_and_the_day_replays(log, book):
    assert book.all(Gap) == ()
    assert [each.reason for each in book.all(Rejection) if each.stage == "deployment"] == []
    assert replay(log, DAY).matches


def test_running_it_again_changes_nothing(log):
    assert simulate(log, workers_for(log), SETTINGS, rulebook(DAY)).new_facts == 0
