"""A scenario that waits in a temporary file is read, and refused, as one in memory is."""

import pytest

from opday_events import encode
from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.scenario import read_scenario
from tests.support.scenarios import random_scenario, write_scenario


def test_the_facts_have_the_same_bytes(tmp_path, monkeypatch):
    (held,) = read_scenario(random_scenario(tmp_path / "day")).facts.values()
    monkeypatch.setattr(limits, "FACTS_IN_MEMORY", 7)
    (put_by,) = read_scenario(tmp_path / "day").facts.values()
    assert list(map(encode, put_by)) == list(map(encode, held))


def test_a_clash_on_the_last_day_is_found_between_rows_that_are_far_apart(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FACTS_IN_MEMORY", 2)
    rows = [f"2003-07-{day},1,RRS,5" for day in range(20, 10, -1)]
    plan = "\n".join(["day,hour,service,mw", *rows, "2003-07-20,1,RRS,6"])
    with pytest.raises(UnusableInputError, match="row 12, column mw: row 2 has the same key"):
        read_scenario(write_scenario(tmp_path / "days", plan=plan))
