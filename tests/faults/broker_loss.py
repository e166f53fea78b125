"""`python -m tests.faults.broker_loss` runs a whole market on three brokers, and takes two away.

The lead broker is killed during the day's dispatches and brought back, and then another is frozen
and thawed. It takes about five minutes and 3 GB, so it is not among the tests that CI runs.
"""

import signal
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date, timedelta
from functools import partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import httpx
import msgspec

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.cutoffs import Completed
from opday_events.records import Record, lanes
from opday_events.topics import FACT_TOPICS, Stage
from opday_services.audit.replay import replay
from opday_services.cluster.process import LOOPBACK
from opday_services.cluster.servers import RedisServer
from opday_services.gateway.access.principals import Role
from opday_services.gateway.access.senders import senders
from opday_services.gateway.access.token_stores import open_token_store
from opday_services.gateway.access.tokens import Tokens
from opday_services.intake.scenario import read_scenario
from opday_services.log.kafka.topics import administering
from opday_services.log.reading import cutoffs_of, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.timeline.remit import Programme, fast_clock
from opday_services.timeline.service import Timeline
from tests.faults.leader_loss import NODES, PARTITIONS, three_brokers
from tests.support.cluster import STAGES, Cluster
from tests.support.scenarios import random_scenario
from tests.support.servers import running

DAY = date(2003, 7, 15)
LATER = DAY + timedelta(1)
"""The gateway takes meter readings for this day throughout, and no clock follows it."""
_PATIENCE, _AFTER_THE_FAULTS = 300, 10**6


class Market:
    """The services, and a client of the gateway. None is restarted, so none may exit."""

    def __init__(self, cluster):
        self.cluster, self.stopping, self.acknowledged = cluster, threading.Event(), []
        with open_token_store(cluster.address, None) as store:
            holders = {"": (Role.OPERATOR,)} | {f"Q{e}": (Role.QSE, f"Q{e}") for e in "ABCD"}
            self._tokens = {name: Tokens(store).create(*each) for name, each in holders.items()}
        cluster.start("gateway", "serve", "--port", 0, "--redis", cluster.redis)
        for name in STAGES:
            cluster.start(name)
        for service in cluster.services.values():
            service.wait_until_ready()
        url = cluster.logged("gateway", "ready")[0]["url"]
        self._client = httpx.Client(base_url=url, timeout=_PATIENCE, trust_env=False)

    def send(self, qse, fact, key):
        headers = {"Authorization": f"Bearer {self._tokens[qse]}", "Idempotency-Key": key}
        post = partial(self._client.post, "/api/facts", json=fact, headers=headers)
        while (reply := post()).status_code in (429, 503):
            time.sleep(0.2)
        return reply

    def send_day(self, facts):
        for number, fact in enumerate(facts):
            fields = {k: v for k, v in msgspec.to_builtins(fact).items() if k != "at"}
            sender = fact.qse if senders()[type(fact)] is Role.QSE else ""
            reply = self.send(sender, fields, f"d{number}")
            assert reply.status_code in (201, 422), reply.text  # some bids are meant to be refused

    def keep_sending(self):
        reading = {"type": "meter-reading", "day": str(LATER), "qse": "QA", "zone": "NORTH"}
        reading |= {"period": {"hour": 1, "interval": 1}, "kind": "load"}
        for number in count():
            if self.stopping.wait(0.2):
                return
            reply = self.send("QA", reading | {"mwh": str(number)}, f"r{number}")
            self.acknowledged.append(reply.raise_for_status().json()["id"])

    def until(self, condition):
        deadline = time.monotonic() + _PATIENCE
        while not condition():
            for name, service in self.cluster.services.items():
                if service.status or time.monotonic() > deadline:
                    said = service.said().decode()[-3000:]
                    raise SystemExit(f"{name} exited:\n{said}" if service.status else "It stalled")
            time.sleep(0.5)

    def dispatched(self):
        done = view_day(self.cluster.log, DAY, []).book.all(Completed)
        return sum(e.stage is Stage.SETTLEMENT and e.cutoff.startswith("dispatch") for e in done)

    def goes_on(self, what):
        """Wait for two more dispatches and one more fact, and say how long that took."""
        began, facts = time.monotonic(), len(self.acknowledged)
        # The first look may itself have to wait for a new leader.
        done = self.dispatched()
        if done > 90:
            raise SystemExit("The day ran out before the faults did; use a lower --speed")
        self.until(lambda: self.dispatched() > done + 1 and len(self.acknowledged) > facts + 1)
        click.echo(
            f"{what} at dispatch {done}; the market went on in {time.monotonic() - began:.0f} s"
        )

    def partitions(self):
        with administering(self.cluster.log.settings) as admin:
            return [each for topic in admin.describe_topics() for each in topic["partitions"]]

    def leader(self, among):
        led = Counter(each["leader_id"] for each in self.partitions())
        return max(among, key=led.__getitem__)

    def is_in_step(self):
        return all(len(each["isr_nodes"]) == len(NODES) for each in self.partitions())


def undisturbed(log, path):
    """The digest of the same facts, moved on by the same timeline, in one process."""
    with closing(SqliteLog(path, partitions=PARTITIONS)) as file:
        for lane, values, _ in log.read(DAY, lanes(FACT_TOPICS, PARTITIONS)):
            file.append(Record(DAY, lane, "", value) for value in values)
        clock = fast_clock(file, DAY, 1, _AFTER_THE_FAULTS)
        Timeline(file, clock, Programme(DAY, days=1)).run(threading.Event())
        return view_day(file, DAY, []).book.get(Seal).digest


def disturb(market, brokers):
    market.until(market.dispatched)
    killed = market.leader(NODES)
    brokers[killed].kill()
    market.goes_on(f"Killed broker {killed}, which led the most partitions,")
    brokers[killed].start()
    brokers[killed].wait_until_ready()
    market.until(market.is_in_step)
    frozen = market.leader([node for node in NODES if node != killed])
    brokers[frozen].signal(signal.SIGSTOP)
    market.goes_on(f"Froze broker {frozen}")
    brokers[frozen].signal(signal.SIGCONT)
    market.goes_on(f"Thawed broker {frozen}")


def run_day(market, brokers, speed):
    """The clock hurries through the day before, and through the three days until settlement."""
    cluster, clock = market.cluster, ("timeline", "--start", DAY, "--days", 1, "--speed")
    with ThreadPoolExecutor() as pool:
        sending = pool.submit(market.keep_sending)
        try:
            timeline = cluster.start("timeline", *clock, 20 * speed)
            market.until(lambda: "adjustment/HE01" in cutoffs_of(cluster.log, DAY))
            timeline.stop()
            timeline = cluster.start("timeline", *clock, speed)
            disturb(market, brokers)
            timeline.stop()
            timeline = cluster.start("timeline", *clock, _AFTER_THE_FAULTS)
            market.until(lambda: timeline.status == 0)
        finally:
            market.stopping.set()
        sending.result()


@click.command()
@click.option("--speed", type=click.IntRange(1), default=250, show_default=True)
def main(speed):
    """Exits 1 unless the day has an undisturbed day's digest, and no acknowledged fact is lost."""
    with TemporaryDirectory() as scratch, three_brokers(folder := Path(scratch)) as brokers:
        servers = ",".join(f"{LOOPBACK}:{broker.port}" for broker in brokers.values())
        with (
            running(RedisServer(folder)) as redis,
            Cluster(
                f"kafka://{servers}?replication=3", redis.address, folder, PARTITIONS
            ) as cluster,
        ):
            market = Market(cluster)
            market.send_day(read_scenario(random_scenario(folder / "day")).facts[DAY])
            expected = undisturbed(cluster.log, folder / "undisturbed.db")
            run_day(market, brokers, speed)
            verdict = replay(cluster.log, DAY)
            held = view_day(cluster.log, LATER, [Topic.METER]).book
    lost = sum(held.find(name) is None for name in market.acknowledged)
    click.echo(f"The digest is {verdict.digest}; undisturbed, it is {expected}")
    click.echo(f"The day {'replays' if verdict.matches else 'DOES NOT replay'}")
    click.echo(f"The gateway acknowledged {len(market.acknowledged)} facts, and lost {lost}")
    raise SystemExit(0 if verdict.matches and verdict.digest == expected and not lost else 1)


if __name__ == "__main__":
    main()
