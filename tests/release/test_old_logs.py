"""Every day that release 0.1.0 wrote replays to its own digests, with nothing excused.

The logs in `logs-0.1.0/` are synthetic, and are never made again: a failure here is the code's.
"""

from datetime import date

import pytest

from opday_services import api
from tests.support.old_logs import CASES, LOGS, MANIFEST, case_folders, old_log
from tools.recorded_days import exact_replay, recorded_days

SIMULATED = ("zonal-2001", "zonal-revised", "nodal-2012")
DAYS = [
    pytest.param(name, day, marks=[pytest.mark.slow] if name in SIMULATED else [])
    for name, days in MANIFEST.items()
    for day in days
]


@pytest.mark.parametrize(("name", "day"), DAYS)
def test_a_day_replays_to_its_digests_with_every_decision_derived(tmp_path, name, day):
    log = old_log(name, tmp_path)
    assert recorded_days(log) == MANIFEST[name]
    expected = exact_replay(MANIFEST[name][day])
    verdict = api.replay(log, date.fromisoformat(day))
    assert {field: verdict[field] for field in expected} == expected


def test_no_log_and_no_case_is_left_out():
    kept = {path.name.removesuffix(".sqlite.xz") for path in LOGS.glob("*.xz")}
    assert (
        kept
        == set(MANIFEST)
        == {*SIMULATED, "unreadable-records", "nested-records", "later-records", *CASES}
    )


def test_an_old_log_knows_its_own_scenario_and_takes_a_correction(tmp_path):
    name, day = "replacement-reserve-not-bid", date(2002, 8, 13)
    log = old_log(name, tmp_path)
    (scenario,) = case_folders(name)
    assert api.run(log, scenario) == {day: MANIFEST[name][str(day)]["digests"]["initial"]}

    (correction := tmp_path / "correction").mkdir()
    prices = f"day,hour,interval,zone,price\n{day},15,1,WEST,35\n"
    (correction / "energy_prices.csv").write_text(prices)
    digest = api.run(log, correction)[day]
    verdict = api.replay(log, day)
    assert verdict["matches"]
    assert (verdict["runs"], verdict["digest"]) == (["initial", "final"], digest)
