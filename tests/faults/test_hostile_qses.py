"""Whatever a QSE sends, it decides nothing for the others."""

import pytest

from opday_projections.rulebook.catalogue import EDITIONS
from tests.faults.hostile.faults import put_back
from tests.faults.hostile.trial import trial


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(2 * len(EDITIONS)))
def test_a_live_day_goes_as_it_would_have_without_them(seed):
    assert trial(seed).total()


def test_a_day_replays_when_a_qse_passes_bounds_in_several_topics():
    assert trial(430).total()


def test_the_trial_fails_with_a_fault_put_back():
    with put_back("ids-in-sources"), pytest.raises(AssertionError, match="id disclosed"):
        trial(0)
