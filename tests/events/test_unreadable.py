"""Why bytes are unreadable is sealed, so the words and the limits are ours on every machine."""

import json
import sys
from contextlib import contextmanager

import pytest
from hypothesis import given
from hypothesis import strategies as st

from opday_events import UnreadableEventError, decode
from opday_events.json_text import compact

READING = {
    "type": "meter-reading",
    "version": 1,
    "id": "a",
    "day": "2003-07-15",
    "period": {"hour": 15, "interval": 1},
    "qse": "QA",
    "zone": "WEST",
    "kind": "load",
    "mwh": "1",
}
SCAN = {"type": "scan", "version": 1, "day": "2003-07-15", "qse": "QA", "second": 0}


def written(fields=READING, **changes):
    kept = {name: value for name, value in (fields | changes).items() if value is not ...}
    return json.dumps(kept).encode()


def nested(depth, innermost=b""):
    """A sound reading, `depth` deep with its own braces."""
    extra = b"[" * (depth - 1) + innermost + b"]" * (depth - 1)
    return written(extra="").replace(b'""', extra)


def reason(value):
    with pytest.raises(UnreadableEventError) as raised:
        decode(value)
    return str(raised.value)


@contextmanager
def recursion_limit(limit):
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(limit)
    try:
        yield
    finally:
        sys.setrecursionlimit(before)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (b" ", "it is empty"),
        (b"[1]", "it is not a JSON object"),
        (b'{"type":"\xff"}', "it is not UTF-8"),
        (written()[:-5], "it does not end with }"),
        (b'{"a";1}', "it is not well-formed JSON"),
        (written(type=...), "it has no type"),
        (written(type="\U0001fae8"), r"unknown type '\U0001fae8'"),  # new in Unicode 15
        (written(version=...), "meter-reading has no version"),
        (written(zone=...), "meter-reading, zone is missing"),
        (written(mwh="plenty"), "meter-reading, mwh: 'plenty' is not a decimal number"),
        (
            written(kind="steam"),
            "meter-reading, kind: 'steam' is not one of the values in its schema",
        ),
        (
            written(period={"hour": 31}),
            "meter-reading, period.hour: 31 is not a whole number (at least 0, at most 24)",
        ),
        (written(SCAN, breaker=[True, {}]), "scan, breaker[1]: {...} is not true or false"),
        (
            written(SCAN).replace(b": 0", b": " + b"9" * 641),
            "it holds a number of more than 640 digits",
        ),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_the_reason_is_in_our_own_words(value, words):
    assert reason(value) == words


@pytest.mark.parametrize("limit", [200, 1000, 20_000])
def test_the_depth_limit_is_not_the_interpreters(limit):
    with recursion_limit(limit):
        assert decode(nested(500)) == decode(written())
        assert reason(nested(500, b"1 2")) == "it is not well-formed JSON"
        for depth in (501, 1_100, 100_000):
            assert reason(nested(depth)) == "it is nested more than 500 deep"


def test_brackets_and_digits_in_text_count_for_nothing():
    assert decode(written(extra='\\"' + "[" * 600 + "1" * 700)) == decode(written())


TEXT = st.text(' \n"\\[]{}a\u00e9', max_size=5)
JSON = st.recursive(
    TEXT | st.integers(), lambda parts: st.lists(parts) | st.dictionaries(TEXT, parts), max_leaves=6
)


@given(JSON, st.sampled_from([0, 31, 32, 70]))
def test_only_the_white_space_between_tokens_is_dropped(value, depth):
    for _ in range(depth):
        value = [value]
    spaced = json.dumps([value], indent=1).encode()
    assert compact(spaced) == json.dumps([value], separators=(",", ":")).encode()
    assert compact(spaced + b"]") == spaced + b"]"
