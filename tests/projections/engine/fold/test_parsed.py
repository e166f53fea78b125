"""Sharing a parsed event changes nothing that a reader makes of it."""

from datetime import date

from opday_events import Topic, encode
from opday_events.registration import Qse
from opday_events.stamping import stamp_fact
from opday_projections.engine.fold.parsed import Shelf, parsed
from opday_projections.engine.fold.reading import LaneReader

DAY = date(2003, 7, 15)
VALUE = encode(stamp_fact(Qse(day=DAY, qse="QA")))


def test_two_readers_share_an_event_and_each_drops_only_its_own_repeats():
    first, second = LaneReader(DAY, Qse.topic), LaneReader(DAY, Qse.topic)
    assert first.read(VALUE).event is second.read(VALUE).event
    assert first.read(VALUE) is None


def test_an_event_that_one_lane_has_read_does_not_thereby_belong_in_another():
    assert LaneReader(DAY, Qse.topic).read(VALUE).event
    for day, topic in ((date(2003, 7, 16), Qse.topic), (DAY, Topic.METER)):
        assert "does not belong here" in LaneReader(day, topic).read(VALUE).rejection.reason


def test_a_shelf_never_outgrows_its_room():
    shelf, values = Shelf(10_000), [bytes([number]) * 1_000 for number in range(100)]
    for value in values:
        shelf.keep(value, DAY, Qse.topic, parsed(VALUE, DAY, Qse.topic))
    assert 0 < sum(bool(shelf.find((value, DAY, Qse.topic))) for value in values) <= 10
