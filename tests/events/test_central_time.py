import pickle
from datetime import UTC, datetime, timedelta
from importlib.resources import files
from zoneinfo import ZoneInfo

from opday_events.market_time import CENTRAL


def test_the_clock_changes_when_the_time_zone_database_says():
    """Only days gone by are compared, as the database may yet be told of a new law."""
    with files("tzdata").joinpath("zoneinfo/America/Chicago").open("rb") as file:
        chicago = ZoneInfo.from_file(file)
    first, last = datetime(1900, 1, 1, tzinfo=UTC), datetime(2026, 12, 1, tzinfo=UTC)
    for days in range((last - first).days):
        for minutes in (6 * 60 + 59, 7 * 60, 7 * 60 + 59, 8 * 60):  # either side of 02:00
            moment = first + timedelta(days=days, minutes=minutes)
            ours, theirs = moment.astimezone(CENTRAL), moment.astimezone(chicago)
            assert (ours.hour, ours.fold) == (theirs.hour, theirs.fold), moment


def test_the_rule_of_2007_holds_from_then_on():
    # The second Sunday of March 2199 is the 10th, and the first of November is the 3rd.
    noons = [
        datetime(2199, *day, 12, tzinfo=CENTRAL) for day in ((3, 9), (3, 10), (11, 2), (11, 3))
    ]
    assert [noon.tzname() for noon in noons] == ["CST", "CDT", "CDT", "CST"]


def test_a_central_time_can_be_pickled():
    assert pickle.loads(pickle.dumps(datetime(2003, 7, 15, tzinfo=CENTRAL))).tzinfo is CENTRAL
