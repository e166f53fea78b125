import pytest

from tests.support.console import an_auction, an_imbalance
from tests.support.gateway import gateway_of, in_process


@pytest.fixture
def api(market, tmp_path):
    with in_process(gateway_of(market.log, tmp_path)) as served:
        yield served


@pytest.fixture
def resettled(market):
    """The auction, and a load that was first metered at 102 MWh and then at 105."""
    an_auction(market)
    for metered in (102, 105):
        an_imbalance(market, metered)
        market.settle()
    return market
