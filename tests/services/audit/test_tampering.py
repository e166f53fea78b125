"""An event altered, added or removed before a seal is found, and its place is named."""

import json

import pytest

from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY, random_scenario
from tests.support.stored import alter


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("day")
    tables = {
        "plan": f"day,hour,service,mw\n{DAY},17,RRS,60",
        "load_shares": f"day,qse,share\n{DAY},QA,1\n{DAY},QB,2",
        "capacity_bids": "bid,day,hour,qse,service,price,mw\n"
        f"won,{DAY},17,QA,RRS,5,70\nlost,{DAY},17,QB,RRS,90,70",
        "schedules": f"day,hour,interval,qse,zone,resource_mwh,load_mwh\n{DAY},17,1,QA,WEST,9,9",
        "energy_prices": f"day,hour,interval,zone,price\n{DAY},17,1,WEST,40",
        "meter": "day,hour,interval,qse,zone,kind,mwh\n"
        f"{DAY},17,1,QA,WEST,load,8\n{DAY},17,1,QA,WEST,generation,9\n{DAY},3,1,QB,WEST,load,1",
    }
    opday("run", write_scenario(folder, **tables), "--log", folder / "log.db")
    opday("export", DAY, "--to", folder / "day.jsonl", "--log", folder / "log.db")
    return [json.loads(line) for line in (folder / "day.jsonl").read_text().splitlines()]


def verdict(events, tmp_path, exits=1):
    path = tmp_path / "day.jsonl"
    path.write_text("".join(json.dumps(event) + "\n" for event in events))
    return json.loads(opday("replay", DAY, "--log", path, "--format", "json", exits=exits).stdout)


def changed(events, where, **fields):
    return [event | fields if where.items() <= event.items() else event for event in events]


def test_an_archive_saved_with_other_white_space_still_matches(archive, tmp_path):
    assert verdict(archive, tmp_path, exits=0)["matches"] is True


def test_removing_any_event_is_found(archive, tmp_path):
    for place in range(len(archive)):
        assert verdict(archive[:place] + archive[place + 1 :], tmp_path)["difference"]["topic"]


def test_altering_any_event_is_found(archive, tmp_path):
    for event in archive:
        altered = changed(archive, event, at="2003-01-01T00:00:00Z")
        assert verdict(altered, tmp_path)["difference"]["topic"], event


def test_adding_a_copy_of_any_event_under_a_new_id_is_found(archive, tmp_path):
    for place, event in enumerate(archive):
        added = [*archive[:place], event | {"id": "forged"}, *archive[place:]]
        assert verdict(added, tmp_path)["difference"]["topic"], event


def test_a_bid_slipped_in_just_before_the_seal_is_not_taken_for_pending(archive, tmp_path):
    bid = next(event for event in archive if event["type"] == "capacity-bid")
    seal = next(place for place, event in enumerate(archive) if event["type"] == "seal")
    added = [*archive[:seal], bid | {"id": "forged", "bid": "new"}, *archive[seal:]]
    assert verdict(added, tmp_path)["difference"]["key"] == "QA"


def test_a_fact_after_the_seal_is_pending(archive, tmp_path):
    reading = next(event for event in archive if event["type"] == "meter-reading")
    found = verdict([*archive, reading | {"id": "later", "mwh": "3"}], tmp_path, exits=0)
    assert [fact["event"] for fact in found["pending"]] == ["later"]


def test_a_changed_award_is_named_with_both_values(archive, tmp_path):
    found = verdict(changed(archive, {"type": "award"}, mw="61.000"), tmp_path)["difference"]
    assert (found["cutoff"], found["topic"], found["key"]) == ("market/DA", "awards", "QA")
    assert '"61.000" in the log, and "60.000" on replay' in found["message"]


def test_a_change_that_moves_no_decision_is_named_by_topic_and_key(archive, tmp_path):
    found = verdict(changed(archive, {"bid": "lost"}, link="x"), tmp_path)["difference"]
    assert (found["topic"], found["key"]) == ("capacity-bids", "QB")


def test_a_value_that_no_longer_decodes_is_a_difference_too(archive, tmp_path):
    assert verdict(changed(archive, {"bid": "lost"}, price="dear"), tmp_path)["matches"] is False


def test_a_carry_in_is_checked_against_the_day_that_it_came_from(tmp_path):
    log = tmp_path / "log.db"
    for day in (DAY, "2003-07-16"):
        opday("run", random_scenario(tmp_path / day, day=day), "--log", log)

    def raise_price(value):
        is_price = value.startswith(b'{"type":"capacity-price"') and b'"day":"2003-07-15"' in value
        return value.replace(b'"mcpc":"', b'"mcpc":"1') if is_price else value

    alter(log, raise_price)
    (found,) = rows("replay", "2003-07-16", "--log", log, exits=1)
    assert "previous-prices does not follow from 2003-07-15" in found["difference"]
