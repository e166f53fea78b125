"""The page of the runs that were cleared here, on ERCOT's example of two units."""

import pytest

from tests.support import rtc
from tests.support.console import visit
from tests.support.sced import two_units

HOME = f"/console/{rtc.DAY}"


@pytest.fixture(autouse=True)
def day(market):
    two_units(market)
    market.reach("close")


def test_anyone_sees_what_set_a_price_and_only_an_auditor_whose_offer(api):
    roles = "public", "operator", "auditor"
    public, operator, auditor = (visit(api, who, f"{HOME}/dispatch") for who in roles)
    assert ["23:50:00", "RRS", "20.00", "It was set by the marginal offer."] in public.rows
    assert "B's" not in public.text + operator.text
    assert "$20.00 is the marginal offer, B's at $20.00." in auditor.text
    assert set(public.drawn("System lambda")["ENERGY"].values()) == {40}


def test_a_qse_sees_its_own_base_points_and_no_others(api):
    own = visit(api, "QA", f"{HOME}/resource", name="A")
    assert set(own.drawn("Position")["Base point"].values()) == {80}
    summed = visit(api, "QB", f"{HOME}/deployment")
    drawn = [summed.drawn(title) for title in summed.charts]
    assert [set(each["RRS"].values()) for each in drawn if "RRS" in each] == [{30}]
    rows = api.get("QB", f"/api/days/{rtc.DAY}/reports/sced-awards", format="csv").text
    assert ",QB,B,RRS,30.000," in rows
    assert ",QA," not in rows
