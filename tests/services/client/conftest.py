import pytest

from tests.support.commands import opday
from tests.support.scenarios import random_scenario


@pytest.fixture(scope="session")
def recorded(tmp_path_factory):
    """A folder with one small settled day, as the log `day.db` and as the archive `day.jsonl`."""
    folder = tmp_path_factory.mktemp("recorded")
    opday("run", random_scenario(folder / "tables"), "--log", folder / "day.db")
    opday("export", "2003-07-15", "--to", folder / "day.jsonl", "--log", folder / "day.db")
    return folder
