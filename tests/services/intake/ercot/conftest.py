import pytest

from tests.services.intake.ercot.desk import Desk


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
