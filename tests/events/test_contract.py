import json
from datetime import date
from decimal import Decimal

import pytest
from kafka.partitioner.default import murmur2
from msgspec.structs import replace

from opday_events import Fact, Period, Topic, UnreadableEventError, decode, encode, event_types
from opday_events.capacity import Plan
from opday_events.codec import UPCASTERS
from opday_events.records import lane_of
from opday_events.services import CapacityService
from opday_events.stamping import stamp_fact
from opday_events.topics import FACT_TOPICS
from opday_events.validation import InvalidFactError
from opday_projections.processors import PROCESSORS

PLAN = Plan(day=date(2003, 7, 15), period=Period(17), service=CapacityService.RRS, mw=Decimal(60))


def test_an_event_is_json_with_its_type_version_id_day_and_market_time():
    stamped = stamp_fact(PLAN)
    assert json.loads(encode(stamped)) == {
        "type": "plan",
        "version": 1,
        "id": stamped.id,
        "day": "2003-07-15",
        "at": "2003-07-15T21:00:00Z",  # 16:00 CDT
        "period": {"hour": 17},
        "service": "RRS",
        "mw": "60.000",
    }
    assert decode(encode(stamped)) == stamped


@pytest.mark.parametrize("spelling", ["60.0", "6E+1", "60.00000"])
def test_one_quantity_has_one_id_however_it_is_spelled(spelling):
    assert stamp_fact(replace(PLAN, mw=Decimal(spelling))).id == stamp_fact(PLAN).id


def test_a_correction_that_restores_an_old_value_has_its_own_id():
    assert stamp_fact(PLAN, supersedes="another").id != stamp_fact(PLAN).id


@pytest.mark.parametrize("mw", ["NaN", "Infinity", "1E+999999", "-1", "0.00000000000001"])
def test_a_quantity_that_is_not_exact_and_in_range_is_refused(mw):
    with pytest.raises(InvalidFactError, match="mw"):
        stamp_fact(replace(PLAN, mw=Decimal(mw)))


def test_a_name_or_a_market_that_ends_in_a_line_break_is_refused():
    with pytest.raises(InvalidFactError, match=r"market: .* line break"):
        stamp_fact(replace(PLAN, market="DA\n"))


def test_an_hour_that_the_day_lacks_is_refused():
    with pytest.raises(InvalidFactError, match="23 hours, and no hour ending 3"):
        stamp_fact(replace(PLAN, day=date(2024, 3, 10), period=Period(3)))


def test_an_older_version_is_read_through_its_upcaster(monkeypatch):
    stored = encode(stamp_fact(PLAN)).replace(b'"mw"', b'"quantity"')
    monkeypatch.setattr(Plan, "current_version", 2)
    monkeypatch.setitem(UPCASTERS, ("plan", 1), lambda old: old | {"mw": old["quantity"]})
    assert decode(stored) == replace(stamp_fact(PLAN), version=2, id=decode(stored).id)


def test_a_version_from_the_future_is_not_guessed_at():
    with pytest.raises(UnreadableEventError, match="plan has no version 9"):
        decode(encode(replace(stamp_fact(PLAN), version=9)))


def test_keys_land_where_kafkas_own_partitioner_puts_them():
    keys = ["", "Q", "QA", "QSE", "Q001", "Énergie", *(f"QSE-{n}" for n in range(200))]
    assert [lane_of(Topic.METER, key, 6).partition for key in keys] == [
        (murmur2(key.encode()) & 0x7FFFFFFF) % 6 for key in keys
    ]


def test_every_fact_is_digested_by_a_processor_that_reads_it():
    for topic in FACT_TOPICS[1:]:
        assert topic in PROCESSORS[topic.owner].reads
    for kind in event_types().values():
        assert not issubclass(kind, Fact) or kind.topic in FACT_TOPICS, kind


def test_every_identity_is_made_of_the_events_own_fields():
    for kind in event_types().values():
        assert all(hasattr(kind, name) for name in kind.identified_by), kind


def test_only_auditors_read_a_fact_that_has_a_resources_price():
    """The operator sees no bid (6.7.1.1(7))."""
    priced = [
        kind
        for kind in event_types().values()
        if issubclass(kind, Fact)
        and "resource" in kind.__struct_fields__
        and any("price" in field for field in kind.__struct_fields__)
    ]
    assert priced
    assert [kind.type_name() for kind in priced if kind.topic.audience != "auditor"] == []
