"""The linearly ramped base point of 8.1.1.4.1(2)."""

from datetime import date
from decimal import Decimal

from opday_events.nodal.real_time import BasePointKind
from opday_projections.queries.nodal.base_points import BasePoint
from opday_projections.queries.nodal.ramped import average_base_points


def means(points, day=date(2012, 8, 1)):
    given = [BasePoint(at, Decimal(mw), BasePointKind.SCED, None, "") for at, mw in points.items()]
    pairs = zip(*average_base_points(day, given), strict=True)
    return [Decimal(int(watts)).scaleb(-6) if known else None for watts, known in pairs]


def test_a_base_point_is_reached_in_five_minutes_and_then_holds():
    assert means({0: 100, 300: 130})[:4] == [100, 115, 130, 130]


def test_a_new_base_point_ramps_from_where_the_last_ramp_had_got_to():
    # At 400 s the ramp to 160 is at 120. It then falls to 60 by 700 s, and is at 80 at 600 s.
    # (100 x 110 + 200 x 100) / 300 = 103.333333, and (100 x 70 + 200 x 60) / 300 = 63.333333.
    assert means({0: 100, 300: 160, 400: 60})[1:3] == [Decimal("103.333333"), Decimal("63.333333")]


def test_a_ramp_starts_at_the_next_cycle():
    # From 360 s: 60 s at 100, then 240 s from 100 to 124. (6,000 + 240 x 112) / 300 = 109.6.
    assert means({0: 100, 357: 130})[1] == Decimal("109.6")


def test_nothing_is_known_before_the_first_base_point():
    assert means({620: 50})[:4] == [None, None, 50, 50]
    assert means({}, date(2012, 11, 4)) == [None] * 300
