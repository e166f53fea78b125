"""A replay that is spread over processes finds what one process does."""

import signal
from contextlib import closing
from functools import partial

import pytest

from opday_projections.engine.fold.sifting import Sifted
from opday_services.audit import sifting_ahead, spreading
from opday_services.audit.processes import Processes
from opday_services.audit.replay import replay
from opday_services.errors import OpdayError
from opday_services.log.address import open_log
from opday_services.testing.market import DAY, Market
from tests.support.scans import give_telemetry
from tests.support.stored import alter


def test_the_verdict_is_the_same_and_so_is_an_altered_scan(tmp_path, monkeypatch):
    path = tmp_path / "log.db"
    with open_log(str(path), write=True) as log:
        market = Market(log, tmp_path)
        give_telemetry(market, "time,qse,resource,mw\n00:00:00,A,G1,10\n00:00:02,A,G1,12.345")
        market.settle()
        give_telemetry(market, "time,qse,resource,mw\n00:00:04,A,G1,10")
        alone = replay(log, DAY)
        assert (alone.matches, alone.pending_count) == (True, 1)

        monkeypatch.setattr(spreading, "LARGE_DAY", 1)
        monkeypatch.setattr(spreading, "cores", lambda: 2)
        assert replay(log, DAY) == alone

        alter(path, lambda value: value.replace(b"[12345]", b"[1]"))
        difference = replay(log, DAY).difference
        assert (difference.topic, difference.key) == ("telemetry", "A")


def test_telemetry_that_other_processes_decode_gives_the_same_verdict(tmp_path, monkeypatch):
    def counted(values, stretches):
        sheets.extend(sheet for each in stretches for sheet in each.sheets)
        return Sifted(values, stretches)

    rows = (f"00:{n // 30:02}:{n % 30 * 2:02},{qse},G,{n}" for n in range(600) for qse in "AB")
    with open_log(str(tmp_path / "log.db"), write=True) as log:
        market, sheets = Market(log, tmp_path), []
        give_telemetry(market, "\n".join(["time,qse,resource,mw", *rows]))
        market.settle()
        alone = replay(log, DAY)
        monkeypatch.setattr(spreading, "LARGE_DAY", 1)
        monkeypatch.setattr(spreading, "cores", lambda: 3)
        monkeypatch.setattr(sifting_ahead, "SCANS_AT_ONCE", 1)
        monkeypatch.setattr(sifting_ahead, "Sifted", counted)
        assert (replay(log, DAY), alone.matches) == (alone, True)
    assert sum(len(sheet.places) for sheet in sheets) == 1200


def test_a_helper_that_is_killed_is_reported_and_its_errors_are_passed_on():
    with closing(Processes()) as processes:
        with pytest.raises(ValueError, match="invalid literal"):
            processes.call(partial(int, "x"))
        with pytest.raises(OpdayError, match="was killed"):
            processes.call(partial(signal.raise_signal, signal.SIGKILL))
