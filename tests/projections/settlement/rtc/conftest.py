import pytest

from tests.support.rtc import DAY


@pytest.fixture
def market(market):
    market.day = DAY
    market.under("rtc-2025")
    return market
