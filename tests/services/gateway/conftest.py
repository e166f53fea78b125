from contextlib import closing

import pytest

from opday_services.log.sqlite import SqliteLog
from tests.support.gateway import gateway_of, in_process


@pytest.fixture
def log(tmp_path):
    with closing(SqliteLog(tmp_path / "log.db", partitions=2)) as opened:
        yield opened


@pytest.fixture
def api(log, tmp_path):
    with in_process(gateway_of(log, tmp_path)) as client:
        yield client
