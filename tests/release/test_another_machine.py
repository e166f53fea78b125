"""A day replays whatever the machine's settings. `tools.elsewhere` varies Python and libraries."""

from importlib.resources import files

import pytest

from tests.support.old_logs import MANIFEST, old_log
from tools.installation import checkout
from tools.recorded_days import exact_replay


@pytest.mark.parametrize("name", ["unreadable-records", "clawback-interval-between-two-rucs"])
def test_a_day_replays_under_another_zone_file_locale_and_hash_order(tmp_path, name):
    (chicago := tmp_path / "zones" / "America" / "Chicago").parent.mkdir(parents=True)
    chicago.write_bytes(files("tzdata").joinpath("zoneinfo/Asia/Kathmandu").read_bytes())
    settings = {
        "PYTHONTZPATH": str(tmp_path / "zones"),
        "TZ": "Pacific/Chatham",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONHASHSEED": "1234",
        "PYTHONINTMAXSTRDIGITS": "640",
    }
    opday = checkout()._replace(environment={**checkout().environment, **settings})
    log = old_log(name, tmp_path)
    for day, recorded in MANIFEST[name].items():
        assert opday.ask("replay", day, "--log", log).items() >= exact_replay(recorded).items()
