import pytest

from tests.support.cluster import Cluster


@pytest.fixture
def cluster(kafka_address, redis_server, tmp_path):
    with Cluster(kafka_address, redis_server.address, tmp_path) as started:
        yield started
