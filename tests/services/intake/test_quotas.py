"""Quotas and bounds in a scenario's files."""

from opday_events.base import Quota
from opday_events.capacity import CapacityBid
from tests.support.commands import opday

HEADER = "day,hour,service,qse,bid,price,mw\n"


def refused(tmp_path, rows, *options):
    folder, log = tmp_path / "scenario", tmp_path / "log.db"
    folder.mkdir()
    (folder / "capacity_bids.csv").write_text(HEADER + "".join(f"2003-07-15,{r}\n" for r in rows))
    said = opday("run", folder, "--log", log, *options, exits=2).stderr
    assert not log.exists()
    return said


def test_a_row_past_a_quota_is_named_and_nothing_is_published(tmp_path, monkeypatch):
    monkeypatch.setattr(CapacityBid, "quota", Quota(in_a_period=2))
    said = refused(tmp_path, [f"17,RRS,QA,{name},5,10" for name in "abc"])
    assert "row 4, column qse: QA has reached its quota of capacity-bid facts: 2 for RRS" in said


def test_a_quantity_out_of_bounds_is_named(tmp_path):
    said = refused(tmp_path, ["17,RRS,QA,a,5,2000000"])
    assert "row 2, column mw: mw is 2,000,000.000, beyond the limit of 1,000,000 MW" in said


def test_a_parameter_may_be_a_thousand_times_its_default(tmp_path):
    rules = tmp_path / "rules.toml"
    rules.write_text('base = "zonal-revised"\n[parameters]\ncapacity-offer-cap = 9000001\n')
    said = refused(tmp_path, ["17,RRS,QA,a,5,10"], "--rulebook", rules)
    assert "capacity-offer-cap: 9000001 is beyond the limit of 9,000,000" in said
