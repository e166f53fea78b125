"""A nodal row that no market could act on is refused, with its place and the cause."""

import pytest

from tests.support.commands import opday, write_scenario

PLANS = "day,hour,qse,resource,status,low_mw,high_mw,before"
OFFERS = "day,qse,resource,hot_start,intermediate_start,cold_start,minimum_energy,before"


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("operating_plans", f"{PLANS}\n2012-03-11,9,Q,R,ON,1,2,HRUC03", "has no HRUC03"),
        ("operating_plans", f"{PLANS}\n2012-08-01,9,Q,R,ON,1,2,NOON", "before"),
        ("operating_plans", f"{PLANS}\n9999-12-31,9,Q,R,ON,1,2,", "day"),
        ("three_part_offers", f"{OFFERS}\n2012-08-01,Q,R,1,1,1,1,ADJ", "needs an hour"),
        ("base_points", "day,time,qse,resource,mw\n2012-08-01,23:55:00,Q,R,1 2", "the next day"),
        ("energy_offer_curves", "day,qse,resource,mw,prices\n2012-08-01,Q,R,1 2,5", "each point"),
        ("output_schedules", "day,hour,qse,resource,mw\n2012-08-01,9,Q,R,1 2", "or twelve"),
        ("ramp_curves", "resource,kind,mw,up,down\nR,normal,1 2,5,5 5", "each point"),
        ("ramp_curves", "resource,kind,mw,up,down\nR,normal,0 2,5 5,5 5", "must rise"),
        ("emergencies", "day,time,end_time\n2012-08-01,17:00:00,16:00:00", "before it starts"),
    ],
)
def test_a_row_is_refused(tmp_path, name, text, cause):
    folder = write_scenario(tmp_path / "in", **{name: text})
    said = opday(
        "run", folder, "--rulebook", "nodal-2012", "--log", tmp_path / "log", exits=2
    ).stderr
    assert all(part in said for part in (f"{name}.csv", "row 2", cause))
