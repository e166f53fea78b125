"""The fold's columns give what a plain reading of the scans gives, one scan at a time."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import cycle
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from opday_events import Period, Topic, encode
from opday_events.market_time import instant
from opday_events.records import Batch, Lane
from opday_events.regulation import RegulationShare, RegulationSignal, SystemScan
from opday_events.resources import Resource
from opday_events.schedules import Schedule
from opday_events.telemetry import Scan
from opday_projections.engine.fold.day import DayFold
from opday_projections.engine.rules import Rules
from opday_projections.performance.processor import Performance
from opday_projections.performance.telemetry import store
from opday_projections.rulebook.catalogue import rulebook
from tests.support.scans import portfolio_of

DAY = date(2003, 7, 15)
QSES, UNITS = ("A", "B"), ("G1", "G2")
POWER_AGE, STATUS_AGE, DEAD_BAND = 6, 20, 36
SECONDS = range(0, 64, 2)
AGES = {"telemetry-hold-seconds": POWER_AGE, "telemetry-status-hold-seconds": STATUS_AGE}
RULES = Rules(replace(rulebook(DAY), parameters={k: Decimal(v) for k, v in AGES.items()}))
MILLIHERTZ = tuple(60_000 + (second * 37) % 201 - 100 for second in SECONDS)
SIGNAL = tuple(None if n % 11 == 5 else (n * 7919) % 20_001 - 10_000 for n in range(450))
SHARE = RegulationShare(
    period=Period(1),
    qse="A",
    up_mw=Decimal(10),
    down_mw=Decimal(5),
    total_up_mw=Decimal(30),
    total_down_mw=Decimal(35),
)
FIRST = Period(1, interval=1)
ONE = Decimal(1)
OTHER_EVENTS = [
    SystemScan(day=DAY, second=0, millihertz=MILLIHERTZ, bias=-600),
    RegulationSignal(period=FIRST, step=2, kw=SIGNAL, last_kw=0, due=900),
    SHARE,
    *(
        Schedule(day=DAY, period=FIRST, qse=q, zone="N", resource_mwh=ONE, load_mwh=ONE)
        for q in QSES
    ),
    *(Resource(day=DAY, resource=q + u, qse=q, zone="N", high_mw=ONE) for q in QSES for u in UNITS),
]
BASE_KW = 4000  # 1 MWh in a quarter of an hour, with no neighbour to bend toward


@st.composite
def scans(draw):
    qse, second = draw(st.sampled_from(QSES)), draw(st.integers(0, 30))
    revision = draw(st.sampled_from([0, 0, 0, 1, 2]))
    names = tuple(qse + u for u in draw(st.sampled_from([(), (), (), ("G2",), ("G2", "G1")])))
    width = draw(st.sampled_from([len(names) or 2] * 9 + [3]))
    number = st.integers(-2 * 10**9, 2 * 10**9)
    return Scan(
        version=1,
        id=f"{qse}/{second}/{revision}",
        day=DAY,
        at=instant(DAY, second),
        qse=qse,
        second=second,
        revision=revision,
        resources=names,
        kw=draw(st.tuples(*[number] * width) | st.tuples(*[st.none() | number] * width)),
        breaker=draw(st.just(()) | st.tuples(*[st.none() | st.booleans()] * width)),
        bias_kw=draw(st.none() | st.integers(-50_000, 0)),
    )


def value_in(scan, field, resource):
    if resource is None:
        return getattr(scan, field)
    names, values = scan.resources or [scan.qse + u for u in UNITS], getattr(scan, field)
    return (
        dict(zip(names, values, strict=True)).get(resource) if len(names) == len(values) else None
    )


def reference(sent, qse, field, resource, second, age):
    """Walk the scans as they came. Of two with one revision, the first counts."""
    seen, latest = set(), None
    for scan in sent:
        stamp, value = (scan.second, scan.revision), value_in(scan, field, resource)
        if scan.qse == qse and stamp not in seen:
            seen.add(stamp)
            fresh = value is not None and 0 <= second - scan.second <= age
            if fresh and (latest is None or stamp > latest[0]):
                latest = stamp, value
    return latest and latest[1]


def reference_sce(sent, qse, second):
    power = [reference(sent, qse, "kw", qse + unit, second, POWER_AGE) for unit in UNITS]
    ever = reference(sent, qse, "bias_kw", None, 86_400, 86_400) is not None
    bias = reference(sent, qse, "bias_kw", None, second, STATUS_AGE) if ever else 0
    signal = SIGNAL[second // 2] if qse == SHARE.qse else 0
    if None in (*power, bias, signal):
        return None
    error = MILLIHERTZ[second // 2] - 60_000
    beyond = max(0, error - DEAD_BAND) + min(0, error + DEAD_BAND)
    return sum(power) - BASE_KW - round(Fraction(bias * beyond, 100)) - SHARE.signal_kw(signal)


def folded(sent, sizes):
    fold, values = DayFold(Performance, DAY, 1), [encode(scan) for scan in sent]
    for size in cycle(sizes):
        if not values:
            break
        fold.feed(Batch(Lane(Topic.TELEMETRY, 0), values[:size]))
        values = values[size:]
    # The register comes after the scans that depend on it.
    for event in OTHER_EVENTS:
        fold.processor.apply(event)
    return fold.processor.book


@settings(max_examples=80, derandomize=True, deadline=None)
@given(
    fresh=st.lists(scans(), min_size=5, max_size=40),
    sizes=st.lists(st.integers(1, 50), min_size=1, max_size=4),
    packed_at=st.sampled_from([1, 3, 256]),
)
def test_any_batching_of_disorderly_scans_equals_the_reference(fresh, sizes, packed_at):
    sent = fresh + fresh[::3]
    with patch.object(store, "_PACKED_AT", packed_at):
        book = folded(sent, sizes)
    for qse in QSES:
        portfolio = portfolio_of(book, RULES, qse)
        for field, age in (("kw", POWER_AGE), ("breaker", STATUS_AGE)):
            for unit in (qse + each for each in UNITS):
                series = portfolio.reading(field, unit)
                expected = [reference(sent, qse, field, unit, s, age) for s in SECONDS]
                assert [series.at(second) for second in SECONDS] == expected
        expected = [reference_sce(sent, qse, second) for second in SECONDS]
        assert [portfolio.sce.at(second) for second in SECONDS] == expected
        minute = [each for each in expected[:30] if each is not None]
        assert [part[0] for part in portfolio.sce.sums(60)] == [sum(minute), len(minute)]


def test_a_whole_day_in_reverse_needs_no_holding():
    day = [
        Scan(version=1, id="x", day=DAY, at=instant(DAY, s), qse="B", second=s, kw=(s, 7))
        for s in range(86_398, -1, -2)
    ]
    generation = portfolio_of(folded(day, [1000]), RULES, "B").generation
    assert generation.values.tolist() == [second + 7 for second in range(0, 86_400, 2)]
    assert generation.valid.all()
