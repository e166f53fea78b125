"""One small day under real-time co-optimisation, with every situation of that design."""

from collections import defaultdict
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest

from opday_events.audit import Rejection
from opday_events.ledger import Entry, Gap
from opday_events.rtc.results import ScedDispatch, ScedPrices, ScedSolution
from opday_events.rtc.sced import Technology
from opday_events.simulation import Simulation
from opday_projections.rulebook.catalogue import rulebook
from opday_services.deciding.choice import workers_for
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.reports.report import Query, run_report
from opday_services.simulator.running import simulate

DAY = date(2026, 11, 1)  # it has 25 hours
STAGED = "export-limit", "scarcity", "straying"
STRAY, OTHER_BATTERY = "Q01_U002", "Q01_U004"


@pytest.fixture(scope="module")
def log():
    settings = Simulation(day=DAY, seed=1, qses=2, resources=7, scan_seconds=60, staged=STAGED)
    with closing(SqliteLog()) as log:
        simulate(log, workers_for(log), settings, rulebook(DAY, "rtc-2025"))
        yield log


@pytest.fixture(scope="module")
def book(log):
    return view_day(log, DAY, BOOK_TOPICS).book


def test_it_has_every_run_and_no_gap_and_sums_to_zero(book):
    assert len(book.all(ScedPrices)) == 25 * 12
    assert all(each.proof for each in book.all(ScedSolution))
    assert (book.all(Gap), book.all(Rejection)) == ((), ())
    assert sum(each.amount for each in book.all(Entry)) == 0
    charged = {each.charge for each in book.all(Entry)}
    assert charged >= {"DAESAMT", "PCRUAMT", "DAPCRROAMT", "RTEIAMT", "RTNSIMBAMT", "RTRROAMT"}


def test_every_run_meets_the_load_within_each_resources_limits(book):
    kw, technologies = defaultdict(int), set()
    for dispatch in book.all(ScedDispatch):
        for it in dispatch.resources:
            kw[dispatch.second] += it.base_point_kw
            technologies.add(it.technology)
            up = it.regup_kw + it.rrs_kw + it.ecrs_kw + it.nsrs_kw
            assert it.low_kw - 2 <= it.base_point_kw - it.regdn_kw
            assert it.base_point_kw + up <= it.high_kw + 5  # each is rounded to a kW
            if it.soc_kwh is not None:
                needed = (it.regup_kw + it.rrs_kw) / 2 + it.ecrs_kw + 4 * it.nsrs_kw
                assert needed + it.base_point_kw / 12 <= it.soc_kwh + 7
    assert technologies == {Technology.GENERATOR, Technology.STORAGE, Technology.INTERMITTENT}
    for run in book.all(ScedPrices):
        assert Decimal(kw[run.second]) / 1000 == sum(run.load_mw.values())


def test_prices_answer_to_scarcity_and_to_a_constraint(book):
    noon, evening, night = (book.get(ScedPrices, hour * 3600) for hour in (13, 21, 3))
    assert noon.system_lambda < 100 < 500 < evening.system_lambda
    assert noon.mcpcs["NSRS"] < 500 < evening.mcpcs["NSRS"]
    assert "demand-curve" in evening.causes.values()
    assert night.lmp("Q02_WIND_RN") < 0 < night.system_lambda
    assert list(night.shadow_prices) == ["WIND_EXPORT"]


def test_only_the_battery_that_strays_fails_and_pays(log, book):
    columns, rows = run_report("performance", Query(log, DAY))
    scores = [dict(zip(columns, row, strict=True)) for row in rows]
    passed = {each["resource"]: each["passed"] for each in scores if each["measure"] == "esredp"}
    assert passed == {STRAY: False, OTHER_BATTERY: True}
    assert {each.resource for each in book.all(Entry) if each.charge == "SPDAMT"} == {STRAY}
