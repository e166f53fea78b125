"""Archives that have been saved again, that are past a limit, or that are mutated at random."""

import json
import os
import tracemalloc
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from opday_events.topics import Stage
from opday_services.audit.stage import audit_stage
from opday_services.log.address import open_log
from opday_services.log.archive_file import LARGEST_ARCHIVE, LONGEST_LINE
from opday_services.progress import silent
from tests.support.commands import opday, outcome_of, rows
from tests.support.scenarios import DAY

EXAMPLES = int(os.environ.get("OPDAY_FUZZ_EXAMPLES", "40"))
REPORTS = ("ledger", "statement", "awards", "prices", "deployment", "performance", "rejections")
ODD_VALUES = (
    *(None, True, 0, -1, 25, 2**31, 10**30, 0.5, [], {}, [[]], [None], "", "QZ", "\x00", "é"),
    *("0", "-1", "NaN", "sNaN", "Infinity", "1e999999", "1e-999999", "0.0001", "9" * 40),
    *("0001-01-01", "2003-07-14", "9999-12-31", "9999-12-31T23:59:59Z", "2003-07-15T00:00:00"),
    *("open", "close", "settlement", "settlement/initial", "review", "completed", "unreadable"),
)


@pytest.fixture(scope="module")
def lines(recorded):
    return (recorded[0] / "day.jsonl").read_bytes().splitlines()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("ending", ["\r\n", " \n\n"])
def test_an_archive_that_an_editor_saved_has_its_digest(lines, digest, tmp_path, encoding, ending):
    archive, log = tmp_path / "saved.jsonl", tmp_path / "log.db"
    archive.write_bytes(ending.join(map(bytes.decode, lines)).encode(encoding))
    opday("restore", archive, "--log", log)
    for source in (archive, log):
        assert rows("replay", DAY, "--log", source)[0]["digest"] == digest


def nested(depth):
    return b'{"type":"plan","day":"2003-07-15","x":%b%b}' % (b"[" * (depth - 1), b"]" * (depth - 1))


def test_a_line_of_any_depth_is_kept_for_the_audit_to_judge(lines, tmp_path):
    archive = tmp_path / "day.jsonl"
    archive.write_bytes(b"\n".join([*lines, *map(nested, (65, 501, 100_000))]))
    assert rows("replay", DAY, "--log", archive)[0]["pending"] == "3"
    archive.write_bytes(b"\n".join([lines[0], nested(100_000)[:-100]]))
    refusal = opday("replay", DAY, "--log", archive, exits=2).stderr
    assert "row 2: it is nested more than 500 deep" in refusal


@pytest.mark.parametrize(
    ("size", "cause"),
    [(1 << 30, "row 2: a line has at most 24 MiB"), (LARGEST_ARCHIVE + 1, "at most 64 GiB")],
)
def test_an_endless_line_or_file_is_refused_in_bounded_memory(lines, tmp_path, size, cause):
    (archive := tmp_path / "day.jsonl").write_bytes(lines[0] + b"\n")
    os.truncate(archive, size)  # the rest is a hole, which takes no room
    tracemalloc.start()
    try:
        assert cause in opday("replay", DAY, "--log", archive, exits=2).stderr
        assert tracemalloc.get_traced_memory()[1] < 5 * LONGEST_LINE
    finally:
        tracemalloc.stop()
        archive.unlink()


def test_an_event_that_breaks_a_processor_is_a_difference(lines, tmp_path):
    archive, sound = tmp_path / "day.jsonl", b"\n".join(lines)
    archive.write_bytes(sound.replace(b'"mcpe":"45.00"', b'"mcpe":"NaN"'))
    (verdict,) = rows("replay", DAY, "--log", archive, exits=1)
    assert 'has mcpe "NaN" in the log, and "45.00" on replay' in verdict["difference"]
    with open_log(str(archive)) as log:
        audit = audit_stage(log, log.days()[0], Stage.SETTLEMENT, [], silent)
    (found,) = audit.differences
    assert found.cutoff == "dispatch/HE17.1"
    assert found.message.startswith("the settlement rules fail on the recorded events")


def change_a_value(draw, value):
    """Put an odd value somewhere inside an event, or leave a field out."""
    inside = list(value if isinstance(value, dict) else range(len(value)))
    place = draw(st.sampled_from(inside))
    if value[place] and isinstance(value[place], dict | list) and draw(st.integers(0, 3)):
        change_a_value(draw, value[place])
    elif draw(st.integers(0, 7)):
        value[place] = draw(st.sampled_from(ODD_VALUES))
    else:
        del value[place]


def mutated(draw, sound):
    """Each type of event is as likely to be hit as any other, however few there are of it."""
    lines, places = list(sound), {}
    for place, line in enumerate(sound):
        places.setdefault(json.loads(line)["type"], []).append(place)
    anywhere = st.sampled_from(sorted(places)).flatmap(lambda kind: st.sampled_from(places[kind]))
    for place in draw(st.lists(anywhere, min_size=1, max_size=3)):
        line, how = sound[place], draw(st.sampled_from("vvvvvvbdrm"))
        if how == "v":
            change_a_value(draw, event := json.loads(line))
            lines[place] = json.dumps(event).encode()
        elif how == "b":
            start = draw(st.integers(0, len(line)))
            lines[place] = line[:start] + draw(st.binary(max_size=4)) + line[start + 2 :]
        if how in "rm":
            lines[draw(anywhere)] += b"\n" + line
        if how in "dm":
            lines[place] = b""
    return b"\n".join(lines)


@settings(derandomize=True, deadline=None, database=None, max_examples=EXAMPLES)
@given(data=st.data())
def test_no_mutation_ends_in_a_traceback(lines, data):
    with TemporaryDirectory() as folder:
        archive, log = Path(folder, "day.jsonl"), Path(folder, "log.db")
        archive.write_bytes(mutated(data.draw, lines))
        # These two must answer for anything. A report may have to leave it to the last resort.
        restored = outcome_of("restore", archive, "--log", log).exit_code
        replayed = outcome_of("replay", DAY, "--log", archive).exit_code
        assert (restored, replayed) in ((0, 0), (0, 1), (2, 2))
        for name in data.draw(
            st.sets(st.sampled_from(REPORTS), min_size=2, max_size=2).map(sorted)
        ):
            report = outcome_of("report", name, "--day", DAY, "--log", archive, traceback="")
            assert report.exit_code in ((0,), (0, 2), (2,))[replayed], report.output
