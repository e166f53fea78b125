"""A replay that is spread over processes finds what one process does."""

from opday_services.audit import spreading
from opday_services.audit.replay import replay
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
        monkeypatch.setattr(spreading, "_cores", lambda: 2)
        assert replay(log, DAY) == alone

        alter(path, lambda value: value.replace(b"[12345]", b"[1]"))
        difference = replay(log, DAY).difference
        assert (difference.topic, difference.key) == ("telemetry", "A")
