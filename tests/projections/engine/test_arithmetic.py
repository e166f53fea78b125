from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opday_projections.engine.arithmetic import apportion, rounded


@pytest.mark.parametrize(
    ("value", "cents"),
    [("0.005", "0.01"), ("-0.005", "-0.01"), ("0.025", "0.03"), ("-0.004", "0.00"), ("7", "7.00")],
)
def test_halves_round_away_from_zero(value, cents):
    assert str(rounded(Decimal(value), 2)) == cents


def test_equal_remainders_go_to_the_names_that_sort_first():
    thirds = {"QC": 1, "QA": 1, "QB": 1}
    assert apportion(1, thirds, 2) == {
        q: Decimal(x) for q, x in zip(sorted(thirds), ("0.34", "0.33", "0.33"), strict=True)
    }


def test_a_payment_is_split_by_magnitude():
    assert apportion(-1, dict.fromkeys("ABC", 1), 2)["A"] == Decimal("-0.34")


@settings(derandomize=True, deadline=None)
@given(st.integers(-(10**12), 10**12), st.lists(st.integers(-50, 10**6), min_size=1).filter(sum))
def test_the_parts_equal_the_whole_and_none_is_a_cent_out(cents, weights):
    total = Fraction(cents, 100)
    parts = apportion(total, dict(enumerate(weights)), 2)
    assert sum(map(Fraction, parts.values())) == total
    for place, weight in enumerate(weights):
        assert abs(Fraction(parts[place]) - total * weight / sum(weights)) < Fraction(1, 100)
