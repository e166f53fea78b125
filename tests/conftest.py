import pytest

from opday_projections.engine.errata import errata
from opday_projections.engine.fold.parsed import forget_parsed
from opday_projections.engine.quotas import QUOTAS
from opday_services.driving import operating_day

pytest.register_assert_rewrite("tests.support")

from tests.support.servers import (  # noqa: E402, F401
    broker,
    kafka_address,
    pytest_terminal_summary,
    redis_server,
    secure_address,
)


@pytest.fixture(autouse=True)
def _nothing_parsed():
    """No test is handed an event that was read under another's patches."""
    forget_parsed()


@pytest.fixture
def market(market):
    """Our own tests also reach its log, which is private."""
    market.log = market._log
    return market


@pytest.fixture
def unbounded(monkeypatch):
    """Days open without quotas and bounds, as those of release 0.1.0 did."""
    names = errata().keys() - {QUOTAS.name}
    monkeypatch.setattr(operating_day, "errata", lambda: names)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Deal the tests out to processes so that no fixture is made twice, and none is left to last.

    Those that need a server share one process, and the rest go a file at a time, the slow first.
    """
    for item in items:
        if {"broker", "redis_server"} & set(item.fixturenames):
            item.add_marker(pytest.mark.cluster)
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: (not item.get_closest_marker("cluster"), item.path not in slow))
    for item in items:
        file = item.nodeid.partition(".py")[0].replace("/", "-")
        item.add_marker(
            pytest.mark.xdist_group("cluster" if item.get_closest_marker("cluster") else file)
        )
