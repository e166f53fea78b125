"""`telemetry.csv`, and what is counted of it."""

import pytest

from opday_events.audit import Seal
from opday_events.telemetry import Scan
from opday_services.deciding.choice import workers_for
from opday_services.driving.running import rulebook_for, run_scenario
from opday_services.errors import UnusableInputError
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import read_scenario
from tests.support.scans import give_telemetry

COUNTS = ("qse", "scans", "missing", "corrected", "gap_seconds")


def folder_with(tmp_path, text, **others):
    for name, csv in {"telemetry": text, **others}.items():
        (tmp_path / f"{name}.csv").write_text(csv)
    return tmp_path


def test_rows_in_any_order_become_one_scan_for_each_qse_and_second(tmp_path, market):
    text = """day,time,qse,resource,mw,mvar,breaker,relay,bias_mw
2003-07-15,00:00:02,A,G2,20,,,,
2003-07-15,00:00:00,A,L1,5.0005,,Y,Y,
2003-07-15,00:00:00,A,,,,,,-12.5
2003-07-15,00:00:00,A,G2,19.5,-3,N,,
2003-07-15,00:00:00,A,G2,19.5,,,,-12.5
"""
    first, second = read_scenario(folder_with(tmp_path, text)).scans(market.day)
    assert first == Scan(
        day=market.day,
        qse="A",
        second=0,
        resources=("G2", "L1"),
        kw=(19_500, 5_001),
        kvar=(-3_000, None),
        breaker=(False, True),
        relay=(None, True),
        bias_kw=-12_500,
    )
    assert second == Scan(day=market.day, qse="A", second=2, resources=("G2",), kw=(20_000,))


def test_names_take_the_registers_spelling(tmp_path, market):
    text = "day,time,qse,resource,mw\n2003-07-15,00:00,alpha,g1,1\n2003-07-15,00:00,ALPHA,G2,2\n"
    folder = folder_with(tmp_path, text, resources="resource,qse,zone,high_mw\nG1,Alpha,N,9\n")
    (scan,) = read_scenario(folder).scans(market.day)
    assert (scan.qse, scan.resources, scan.kw) == ("Alpha", ("G1", "G2"), (1000, 2000))


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("2003-07-15,00:00:02,A,G1,much,", "mw", "not a number"),
        ("2003-07-15,00:00:02,A,G1,2000001,", "mw", "too large"),
        ("2003-07-15,00:00:00,A,G1,11,", "mw", "row 2 has the same key"),
        ("2003-07-15,00:00:00,A,G2,11,-6", "bias_mw", "row 2 has the same key"),
        ("2003-07-15,00:00:02,A,G1,10,5", "bias_mw", "is positive"),
        ("2003-07-15,00:00:02,A,,10,", "resource", "empty"),
        ("2003-07-15,25:00,A,G1,10,", "time", "25:00"),
        ("2003-04-06,02:30,A,G1,10,", "time", "the clock does not show"),
    ],
)
def test_a_bad_last_row_is_found_before_anything_is_published(tmp_path, row, column, cause):
    text = f"day,time,qse,resource,mw,bias_mw\n2003-07-15,00:00:00,A,G1,10,-5\n{row}\n"
    with pytest.raises(UnusableInputError, match=f"telemetry.csv.*row 3.*{column}.*{cause}"):
        read_scenario(folder_with(tmp_path, text))


def test_the_same_folder_again_changes_nothing(tmp_path, market):
    (folder := tmp_path / "scenario").mkdir()
    folder_with(folder, "day,time,qse,resource,mw\n2003-07-15,12:00,A,G1,10\n")
    rules = {market.day: rulebook_for(market.log, market.day, RuleChoice())}
    runs = [
        next(run_scenario(market.log, workers_for(market.log), read_scenario(folder), rules))
        for _ in range(2)
    ]
    assert [(each.run, each.new_facts) for each in runs] == [("initial", 2), ("initial", 0)]


def test_a_late_or_corrected_scan_leads_to_another_run(market):
    market.given(resources="resource,qse,zone,high_mw\nG1,A,N,100\nG2,B,N,100")
    give_telemetry(market, "time,qse,resource,mw\n00:00:00,A,G1,10\n00:00:02,A,G1,10")
    market.settle()
    # The second scan holds through 00:01:02, which is 32 points of 2 s. B has sent nothing.
    assert market.report("telemetry", *COUNTS) == [
        ("A", "2", "43198", "0", str(86_400 - 64)),
        ("B", "0", "43200", "0", "86400"),
    ]
    rows = "00:00:00,A,G1,10\n00:00:02,A,G1,11\n00:00:10,A,G1,12"
    assert give_telemetry(market, f"time,qse,resource,mw\n{rows}") == 2
    market.settle()
    market.expect(Seal, run="final")
    assert market.report("telemetry", *COUNTS, qse="A") == [
        ("A", "3", "43197", "1", str(86_400 - 72))
    ]
