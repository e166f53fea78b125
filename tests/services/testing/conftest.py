import os
from pathlib import Path

import pytest


@pytest.fixture
def auction(market):
    """100 MW are needed: QA's 60 at $5 clear, and then 40 of QB's 80, whose $9 sets the price."""
    market.given(
        plan="hour,service,mw\n17,REGUP,100",
        load_shares="qse,share\nQA,1\nQB,1",
        capacity_bids="bid,hour,qse,service,price,mw\na,17,QA,REGUP,5,60\nb,17,QB,REGUP,9,80",
    )
    return market


@pytest.fixture
def pytester(request, monkeypatch):
    """It moves the home folder, and Kafka's jars should not be fetched again for that."""
    cache = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    monkeypatch.setenv("XDG_CACHE_HOME", str(cache))
    return request.getfixturevalue("pytester")
