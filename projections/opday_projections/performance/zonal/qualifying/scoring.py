"""Scores each qualification test from the telemetry of its minutes."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import fsum

import numpy as np
from msgspec.structs import replace

from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, seconds_in
from opday_events.qualification import Ability, QualificationTest
from opday_events.scores import Score
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.measure import Measure
from opday_projections.performance.telemetry.series import Series
from opday_projections.performance.zonal.minutes import (
    KW_PER_MW,
    MINUTE,
    Floats,
    first_whole,
    means,
)
from opday_projections.performance.zonal.monitoring.up_load import reduction
from opday_projections.performance.zonal.qualifying import criteria
from opday_projections.performance.zonal.qualifying.criteria import Outcome
from opday_projections.performance.zonal.qualifying.durations import spell_of
from opday_projections.performance.zonal.watch import Day, Watch
from opday_projections.queries.gaps import NO_TABLE, TELEMETRY, worded
from opday_projections.rulebook.zonal import performance

TEST = Measure("test", "6.10.3", "A qualification test, named `test-` and what it tests")


class _UnmeasuredError(LookupError):
    """A test lacks some of its minutes, and has to be made again. Its text names them."""


class _Trial:
    """One test, and the ways in which its minutes are read."""

    def __init__(self, watch: Watch, test: QualificationTest) -> None:
        self.watch, self.test, self.rules = watch, test, watch.rules
        self.kw = float(test.mw * KW_PER_MW)
        self.tolerance = float(self.rules[performance.TEST_TOLERANCE])

    def during(self, series: Series, what: str = "telemetry") -> Floats:
        """The test's clock minutes."""
        start, end = spell_of(self.test)
        return self._known(series, what, first_whole(start) * MINUTE, end)

    def rise(self, series: Series) -> Floats:
        """The same, less the clock minute before the instruction."""
        end = self.test.second - self.test.second % MINUTE
        return self.during(series) - self._known(series, "telemetry", end - MINUTE, end)

    def response(self) -> Floats:
        """The rise in output: net of the schedule and other instructions, where those are known."""
        try:
            return self.rise(self.watch.portfolio.sce)
        except _UnmeasuredError:
            return self.rise(self.watch.portfolio.output)

    def reading(self, field: str, what: str = "telemetry") -> Floats:
        """One field of the resource under test."""
        return self.during(self.watch.portfolio.reading(field, self.test.resource), what)

    def expected(self) -> Floats:
        """The signal, as far as the agreed ramp allows."""
        signal = np.array([float(mw * KW_PER_MW) for mw in self.test.signal])
        return criteria.ramped(signal, float((self.test.ramp or 0) * KW_PER_MW))

    def _known(self, series: Series, what: str, start: int, end: int) -> Floats:
        day, values = self.watch.book.day, means(series)
        if start < 0 or end > seconds_in(day):
            outside = "the minutes of the test that lie outside the day"
            raise _UnmeasuredError(worded(self.rules, outside, [NO_TABLE]))
        wanted = self.watch.day.minutes_of([(start, end)])
        whose = f"{what} for {self.test.resource or self.test.qse}"
        if missing := self.watch.gap(whose, wanted & np.isnan(values), TELEMETRY):
            raise _UnmeasuredError(missing)
        return values[wanted]


def _regulation(trial: _Trial) -> Outcome:
    sign = -1 if trial.test.ability is Ability.REGDN else 1
    reach = sign * trial.kw * (100 - trial.tolerance) / 100
    deviations = float(trial.rules[performance.TEST_DEVIATIONS])
    rise = trial.response()
    return criteria.regulation(trial.expected(), rise, deviations, reach)


def _responsive(trial: _Trial) -> Outcome:
    """The last nineteen minutes: those after the one following receipt, and ten more."""
    mark = float(trial.rules[performance.RESPONSIVE_TEST_MARK])
    rise = trial.response()[-19:]
    return criteria.reserve(rise, trial.kw, trial.tolerance, mark)


def _non_spin(trial: _Trial) -> Outcome:
    """The last twenty-nine minutes, all of which must pass."""
    rise = trial.response()[-29:]
    return criteria.reserve(rise, trial.kw, trial.tolerance, 100)


def _balancing(trial: _Trial) -> Outcome:
    error, mark = trial.rules[performance.BALANCING_ERROR], trial.rules[performance.BALANCING_MARK]
    rise = trial.response()
    return criteria.balancing(trial.expected(), rise, float(error), float(mark))


def _up_load(trial: _Trial) -> Outcome:
    """6.10.2: the meters must bear out the signal, in each whole interval of the hour."""
    start, end = spell_of(trial.test)
    signal = trial.during(trial.watch.portfolio.up_load, "a Balancing Up Load signal")
    places = range(-(-start // INTERVAL_SECONDS), end // INTERVAL_SECONDS)
    found = reduction(trial.watch, dict.fromkeys(places, Fraction(trial.test.mw) / 4))
    passed = found.passed and bool(signal.max() >= trial.kw)
    return Outcome(found.percent, passed, found.missing)


def _capability(trial: _Trial) -> Outcome:
    """6.10.2: the hour's integrated output."""
    output = trial.reading("kw")
    kw = fsum(output.tolist()) / len(output)
    return Outcome(kw / KW_PER_MW, kw >= trial.kw)


def _interruption(trial: _Trial) -> Outcome:
    """6.10.2: the load must be down by the amount in the last nineteen minutes, as for RRS."""
    fall = -trial.rise(trial.watch.portfolio.reading("kw", trial.test.resource))[-19:]
    return _in_megawatts(criteria.sustained(fall, trial.kw * (100 - trial.tolerance) / 100))


def _reactive(trial: _Trial) -> Outcome:
    sign = -1 if trial.test.ability is Ability.LEADING else 1
    return _in_megawatts(criteria.sustained(sign * trial.reading("kvar", "MVAR"), trial.kw))


def _regulator(trial: _Trial) -> Outcome:
    return criteria.sustained(100 * trial.reading("regulator", "the regulator status"), 100)


def _telemetry(trial: _Trial) -> Outcome:
    """6.10.2: the breaker must never show open in a minute in which MW flow."""
    flowing, closed = trial.reading("kw") > 0, trial.reading("breaker", "the breaker status") > 0
    return criteria.sustained(np.where(closed | ~flowing, 100.0, 0.0), 100)


def _black_start(trial: _Trial) -> Outcome:
    """6.10.3.6: thirty minutes of running, with the MW that were asked for, if any."""
    return _in_megawatts(criteria.sustained(trial.reading("kw"), max(trial.kw, 1)))


def _in_megawatts(outcome: Outcome) -> Outcome:
    return outcome._replace(value=(outcome.value or 0) / KW_PER_MW)


_METHODS: dict[Ability, Callable[[_Trial], Outcome]] = {
    Ability.REGDN: _regulation,
    Ability.REGUP: _regulation,
    Ability.RRS: _responsive,
    Ability.ECRS: _responsive,
    Ability.NSRS: _non_spin,
    Ability.RPRS: _non_spin,
    Ability.BES: _balancing,
    Ability.BUL: _up_load,
    Ability.CAPABILITY: _capability,
    Ability.INTERRUPTION: _interruption,
    Ability.TELEMETRY: _telemetry,
    Ability.LAGGING: _reactive,
    Ability.LEADING: _reactive,
    Ability.VOLTAGE_REGULATOR: _regulator,
    Ability.BASIC_STARTING: _black_start,
    Ability.LINE_ENERGIZING: _black_start,
    Ability.LOAD_CARRYING: _black_start,
}


def _score(book: Book, rules: Rules, _: Cutoff) -> Iterator[Score]:
    if book.all(QualificationTest):
        day = Day(book, rules)
        for qse in filter(book.decides_for, sorted(day.by_qse(QualificationTest))):
            watch = Watch(day, qse)
            yield from (_scored(watch, test) for test in watch.own(QualificationTest))


def _scored(watch: Watch, test: QualificationTest) -> Score:
    try:
        value, passed, missing = _METHODS[test.ability](_Trial(watch, test))
    except _UnmeasuredError as error:
        value, passed, missing = None, None, str(error)
    score = TEST.on_occasion(
        test.qse,
        test.second,
        value,
        passed,
        resource=test.resource,
        missing=missing,
        sources=[test],
    )
    return replace(score, measure=f"{TEST.name}-{test.ability}")


SCORING = Duty(_score, at=(Kind.SETTLEMENT,), turn=20)
