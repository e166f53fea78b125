import pytest

from tests.support.cases import assert_case


@pytest.mark.parametrize("name", ["linked-and-tied-bids", "imbalance"])
def test_the_case_comes_out_as_worked(name, tmp_path):
    assert_case(name, tmp_path / "log.db")
