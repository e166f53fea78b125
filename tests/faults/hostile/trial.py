"""Plays a live day with and without its hostile QSEs, and checks that they decided nothing."""

import json
import re
from collections import Counter
from datetime import timedelta
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from opday_events.audit import Rejection, Seal
from opday_events.capacity import CapacityBid, Obligation
from opday_events.carry_ins import CarryIn
from opday_events.instructions import DeclinedInstruction
from opday_events.records import lanes
from opday_events.rtc.results import ScedPrices, ScedSolution
from opday_events.topics import Audience
from opday_services.audit.replay import replay
from opday_services.log.reading import BOOK_TOPICS, view_day
from tests.faults.hostile.honest import DAY, END, HOSTILE, START, honest_volleys
from tests.faults.hostile.hostility import script
from tests.faults.hostile.market import live_market

LEEWAY = timedelta(seconds=1)
FELL_BACK = "fell back"
_FOR_THE_HOSTILE = re.compile(r"request/|review/|replacement/DA$|commitment")
"""Cutoffs that answer their facts, or that have a fixed time and are skipped with nothing to do."""
_ID = re.compile(rb'"([0-9a-f]{24})"')


class Day(NamedTuple):
    """What a day was like for everyone but the hostile."""

    cutoffs: dict
    answers: list
    rejected: list
    declines: dict
    runs: list
    days: list
    carried_from: dict


def trial(seed):
    """Raises unless the seed's day holds. Returns what became of the hostile facts."""
    rules, volleys = script(seed)
    quiet = _quiet_day(rules)
    day, tally = _play(rules, volleys, is_audited=seed % 5 == 0)
    for name, at in quiet.cutoffs.items():
        moved = day.cutoffs.get(name, END) - at
        assert abs(moved) <= LEEWAY, f"cutoff moved: {name} by {moved.total_seconds():,} s"
    added = [
        name for name in day.cutoffs.keys() - quiet.cutoffs if not _FOR_THE_HOSTILE.match(name)
    ]
    assert not added, f"market called: {added}"
    assert day.answers == quiet.answers, "honest fact refused: at the gateway"
    assert set(day.rejected) <= set(quiet.rejected), f"honest fact rejected: {day.rejected}"
    for second, at in quiet.declines.items():
        assert day.declines.get(second, END) - at <= LEEWAY, f"decline held up: {day.declines}"
    assert day.runs == quiet.runs, f"dispatch missed: {day.runs}"
    assert day.days == quiet.days, f"day listed: {day.days}"
    assert day.carried_from.items() >= quiet.carried_from.items(), "history broken: by a stray day"
    return tally


@cache
def _quiet_day(rules):
    day, _ = _play(rules, [], is_audited=False)
    assert set(day.answers) == {None}, f"honest fact refused: {set(day.answers)}"
    return day


def _play(rules, hostile, *, is_audited):
    answers, tally = [], Counter()
    with TemporaryDirectory() as folder, live_market(DAY, rules, Path(folder)) as market:
        for volley in sorted([*hostile, *honest_volleys(rules.rulebook)], key=lambda each: each.at):
            market.until(max(volley.at, START))
            if volley.straight:
                market.write(volley.facts)
                tally["written straight to the log"] += len(volley.facts)
                continue
            problems = [each.get("problem", {}) for each in market.send(volley.who, volley.facts)]
            for problem in problems:
                assert len(json.dumps(problem)) < 1000, "long refusal: it quotes a value whole"
            if volley.who in HOSTILE:
                tally.update(each.get("code", "taken") for each in problems)
            else:
                answers += [each.get("code") for each in problems]
        if is_audited:
            market.restart()
        market.until(END)
        book = view_day(market.log, DAY, BOOK_TOPICS).book
        assert book.get(Seal), "not settled: the day has no seal"
        tally[FELL_BACK] += sum(not run.proof for run in book.all(ScedSolution))
        _check_quota(book)
        _check_secrecy(market.log, book)
        if is_audited:
            assert (verdict := replay(market.log, DAY)).matches, f"replay differs: {verdict}"
        return _day(market, book, answers), tally


def _day(market, book, answers):
    honest = [each for each in book.all(Rejection) if each.qse not in HOSTILE]
    if any(each.self_arranged_mw < 0 for each in book.all(Obligation)):
        # To self-arrange less than nothing is to buy, at one's own cost, and supply can run out.
        honest = [each for each in honest if each.rule != "market-closed"]
    return Day(
        cutoffs={name: at for name, (_, at) in market.written.items()},
        answers=answers,
        rejected=[(each.qse, each.rule, each.reason) for each in honest],
        declines={d.second: d.at for d in book.all(DeclinedInstruction) if d.qse == "QC"},
        runs=[each.second for each in book.all(ScedPrices)],
        days=market.api.get("public", "/api/days").json(),
        carried_from={type(each): each.sources for each in book if isinstance(each, CarryIn)},
    )


def _check_quota(book):
    lots = Counter((bid.qse, bid.period, bid.service) for bid in book.all(CapacityBid))
    assert max(lots.values()) <= 2000, f"flood taken: {lots.most_common(1)}"


def _check_secrecy(log, book):
    """No id of a QSE's event is in a topic that more people read than that event's own."""
    rank = list(Audience).index
    for batch in log.read(DAY, lanes(BOOK_TOPICS, log.partitions)):
        topic = batch.lane.topic
        for name in _ID.findall(b"".join(batch.values)):
            event = book.find(name.decode())
            if getattr(event, "qse", "") and rank(event.destinations[0].audience) > rank(
                topic.audience
            ):
                raise AssertionError(f"id disclosed: a {event.type_name()}'s, in {topic}")
