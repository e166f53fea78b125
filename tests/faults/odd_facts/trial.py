"""Plays a script into a log, and checks all that must hold of any day."""

import io
from collections import Counter
from contextlib import closing, suppress
from fractions import Fraction
from functools import cache
from xml.etree.ElementTree import fromstring

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.carry_ins import CarryIn
from opday_events.ledger import Entry
from opday_events.market_time import seconds_in
from opday_events.records import route
from opday_events.stamping import stamp_fact
from opday_events.telemetry import Scan
from opday_services.audit.replay import replay
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.driving.operating_day import OperatingDay
from opday_services.errors import OpdayError
from opday_services.log.reading import BOOK_TOPICS, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.reports.formats import write
from opday_services.reports.report import Query, reports, rows_of
from opday_services.statements.ercot_xml import write_statement
from opday_services.statements.explanation import Explainer
from opday_services.statements.wording import in_rows, in_words
from tests.faults.odd_facts.scripts import AFTER_A_RUN
from tests.support.explanations import assert_works_out


def trial(acts):
    """Raises unless every day settles, balances, replays, prints and explains itself.

    Returns the lines of each charge.
    """
    with closing(SqliteLog()) as log:
        workers = EmbeddedWorkers(log)
        for act in acts:
            _play(OperatingDay(log, workers, act.rulebook.day), act)
        return sum((_check(log, act) for act in acts), Counter())


def _play(day, act):
    day.publish([act.rulebook])
    cutoffs = 0
    for when in sorted({0, AFTER_A_RUN, *(sending.when for sending in act.sendings)}):
        if when == AFTER_A_RUN:
            day.settle()
        elif when:
            agenda = day.agenda()
            for cutoff in agenda[: max(0, int(when * cutoffs) - len(day.view.cutoffs))]:
                day.step(cutoff)
        _send(day, [sending.fact for sending in act.sendings if sending.when == when])
        cutoffs = cutoffs or len(day.agenda())
    day.settle()


def _send(day, facts):
    day.publish(fact for fact in facts if not isinstance(fact, Scan))
    scans = (stamp_fact(fact) for fact in facts if isinstance(fact, Scan))
    day.log.append(record for scan in scans for record in route(scan, day.log.partitions))


def _check(log, act):
    day = act.rulebook.day
    book = view_day(log, day, BOOK_TOPICS).book
    assert book.get(Seal)
    entries = [event for event in book if isinstance(event, Entry)]
    balances = Counter()
    for entry in entries:
        balances[entry.run, entry.pool] += Fraction(entry.posted)
    assert not any(balances.values()), balances
    difference = replay(log, day).difference
    # Only the timeline writes carry-ins, and the audit is right to catch anyone else's.
    is_forged = any(isinstance(sending.fact, CarryIn) for sending in act.sendings)
    assert not difference or (is_forged and difference.topic == Topic.CARRY_INS), difference
    _print_reports(log, day)
    _explain(log, book)
    return Counter(entry.charge for entry in entries)


def _print_reports(log, day):
    book_of = cache(lambda topics: view_day(log, day, topics).book)
    for report in reports().values():
        for second in (None, 0, seconds_in(day) - 1) if "at" in report.options else (None,):
            table = rows_of(report, book_of(report.topics), Query(log, day, second=second))
            assert all(len(row) == len(table.columns) for row in table.rows), report.name
            for style in ("table", "csv", "json"):
                write(table, style, io.StringIO())


def _explain(log, book):
    explainer, entries = Explainer(book), book.all(Entry)
    for entry in entries:
        if entry.amount:
            assert_works_out(explainer.explain(entry.line))
    for entry in {entry.charge: entry for entry in entries}.values():
        explanation = explainer.explain(entry.line)
        assert list(in_words(explanation))
        write(in_rows(explanation), "csv", io.StringIO())
    for qse in sorted({entry.qse for entry in entries if entry.qse})[-2:]:
        with suppress(OpdayError):  # ERCOT's schema cannot hold every name
            fromstring(write_statement(Query(log, book.day, qse)))
