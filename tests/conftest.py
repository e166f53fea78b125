import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support.servers import (  # noqa: E402, F401
    broker,
    kafka_address,
    pytest_collection_modifyitems,
    pytest_terminal_summary,
    redis_server,
    secure_address,
)


@pytest.fixture
def market(market):
    """Our own tests also reach its log, which is private."""
    market.log = market._log
    return market
