"""Fills a log on Kafka with settled days, far faster than by simulating each.

They are copies of one simulated day, with its dates moved, made to look live. A copy has the
size and shape of a real day, and can be corrected and settled again, but it does not replay.
"""

import asyncio
import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache

from aiokafka import AIOKafkaProducer

from opday_events import Topic
from opday_events.records import Batch, lanes
from opday_events.simulation import Simulation
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.kafka import dating
from opday_services.log.kafka.store import KafkaLog
from opday_services.log.protocol import Log
from opday_services.simulator.running import simulate

DAY = date(2003, 7, 15)
RULES = RuleChoice(RuleChoice().for_day(DAY, None).name)
_DATE = re.compile(rb"2003-07-\d\d")


def simulated(log: Log, qses: int, scan_seconds: int) -> Log:
    """An empty log, once `DAY` has been simulated into it with ten resources for each QSE."""
    size = Simulation(day=DAY, seed=0, qses=qses, resources=10 * qses, scan_seconds=scan_seconds)
    simulate(log, EmbeddedWorkers(log), size, RULES.for_day(DAY, None))
    return log


def copy(model: Log, log: KafkaLog, days: Iterable[date]) -> None:
    """Write the model's day again as each of some days, and index them as a service would have."""
    for day in days:
        asyncio.run(_send(log, day, model.read(DAY, lanes(Topic, model.partitions))))
        log.days()


async def _send(log: KafkaLog, day: date, batches: Iterable[Batch]) -> None:
    """Whole batches pass by the log's own producer, which is ten times as slow."""
    moved = lru_cache(lambda text: str(date.fromisoformat(text.decode()) + (day - DAY)).encode())
    settings, headers = log.settings.connection(), dating.headers(day)
    async with AIOKafkaProducer(**settings, compression_type="zstd", max_batch_size=8 << 20) as out:
        sent = []
        for lane, values, _ in batches:
            joined = _DATE.sub(lambda found: moved(found[0]), b"\n".join(values))
            joined = joined.replace(b'"kind":"open"', b'"kind":"open","live":true')
            (topic, partition), batch = log.index.places[lane], out.create_batch()
            for value in joined.split(b"\n"):
                while batch.append(timestamp=None, key=None, value=value, headers=headers) is None:
                    sent.append(await out.send_batch(batch, topic, partition=partition))
                    batch = out.create_batch()
            sent.append(await out.send_batch(batch, topic, partition=partition))
        await asyncio.gather(*sent)


def before(day: date, count: int) -> list[date]:
    """So many days up to the one before a day, in order."""
    return [day - timedelta(back) for back in range(count, 0, -1)]
