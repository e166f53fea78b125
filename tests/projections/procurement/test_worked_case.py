import pytest

from tests.support.cases import assert_case


@pytest.mark.parametrize("rulebook", ["zonal-revised", "zonal-2001"])
def test_a_default_and_short_supply_come_out_as_worked(rulebook, tmp_path):
    assert_case("default-and-short-supply", tmp_path / "log.db", rulebook)
