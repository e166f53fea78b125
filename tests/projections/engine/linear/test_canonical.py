from decimal import Decimal
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opday_projections.engine.linear import InfeasibleError, Optimum, Program, shadow_prices, solve

INF = np.inf


def program(blocks, *rows):
    """Blocks are (price, MW); a row is (lower, coefficients, upper)."""
    return Program(
        np.array([price for price, _ in blocks], float),
        np.zeros(len(blocks)),
        np.array([mw for _, mw in blocks], float),
        np.array([row[1] for row in rows], float).reshape(len(rows), len(blocks)),
        np.array([row[0] for row in rows], float),
        np.array([row[2] for row in rows], float),
    )


def cleared(lp, **rule):
    optimum = solve(lp)
    return list(optimum.kilowatts / 1000), shadow_prices(lp, optimum, **rule)


def test_tied_blocks_share_pro_rata():
    lp = program([(5, 10), (7, 30), (7, 90)], (50, [1, 1, 1], 50))
    assert cleared(lp) == ([10, 10, 30], [7])  # 40 MW left, shared 30:90


def test_a_limit_bends_a_tie_no_more_than_it_must():
    lp = program([(7, 60), (7, 20), (7, 40)], (60, [1, 1, 1], 60), (-INF, [1, 0, 0], 15))
    assert cleared(lp) == ([15, 15, 30], [7, 0])  # 45 MW left, shared 20:40


@pytest.mark.parametrize(("need", "price"), [(9.999, 5), (10, 5), (10.001, 9), (20, 9), (0, 5)])
def test_the_price_is_that_of_the_last_mw_or_with_none_the_next(need, price):
    assert cleared(program([(5, 10), (9, 10)], (need, [1, 1], need)))[1] == [price]


def test_the_caller_may_ask_for_the_other_end_of_a_range():
    lp = program([(5, 10), (9, 10)], (10, [1, 1], 10))
    assert cleared(lp, lowest=[np.array([-1.0])])[1] == [9]


def test_a_binding_limit_has_a_negative_price():
    lp = program([(5, 100), (9, 100)], (50, [1, 1], 50), (-INF, [0.3, 0], 6))
    # 6 / 0.3 = 20 MW of the cheap block; each MW of limit saves (9 - 5) / 0.3
    assert cleared(lp) == ([20, 30], [9, Decimal("-13.333333")])


def test_objectives_come_in_turn():
    lp = program([(1, 10), (2, 10), (2, 10)], (5, [1, 1, 1], 5))
    optimum = solve(lp, before=[np.array([1.0, 0, 0])], after=[np.array([0, 1.0, 0])])
    assert list(optimum.kilowatts) == [0, 0, 5000]


def test_with_no_columns_there_is_no_price():
    assert cleared(program([], (0, [], 0))) == ([], [None])


@pytest.mark.parametrize("blocks", [[], [(5, 10)]])
def test_a_row_that_cannot_be_met_is_an_error(blocks):
    with pytest.raises(InfeasibleError):
        solve(program(blocks, (11, [1] * len(blocks), 11)))


def test_noise_at_a_half_does_not_change_the_rounding():
    noisy = Optimum(np.array([0.0005 - 1e-12, 0.0005 + 1e-12, -0.0005 + 1e-12, 1e-14]))
    assert list(noisy.kilowatts) == [1, 1, -1, 0]


BLOCK = st.tuples(st.integers(-1, 3), st.integers(1, 3), st.booleans())


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(BLOCK, min_size=1, max_size=5), st.data())
def test_the_cost_is_the_least_and_no_order_changes_the_answer(blocks, data):
    chosen = [data.draw(st.integers(0, mw)) for _, mw, _ in blocks]
    need = sum(chosen)
    limit = sum(mw for mw, block in zip(chosen, blocks, strict=True) if block[2])

    def made(some):
        rows = (need, [1] * len(some), need), (-INF, [block[2] for block in some], limit)
        return program([block[:2] for block in some], *rows)

    lp = made(blocks)
    points = np.array(list(product(*(range(mw + 1) for _, mw, _ in blocks))))
    feasible = points[(points.sum(axis=1) == need) & (points @ lp.matrix[1] <= limit)]
    assert solve(lp).values @ lp.cost == pytest.approx((feasible @ lp.cost).min(), abs=1e-6)

    order = data.draw(st.permutations(range(len(blocks))))
    values, prices = cleared(lp)
    assert cleared(made([blocks[i] for i in order])) == ([values[i] for i in order], prices)
