"""Opens the log that `--log` names."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from opday_events import Topic
from opday_services.errors import LogError
from opday_services.log import archive
from opday_services.log.archive_file import is_archive
from opday_services.log.news import KafkaNews, News, PolledNews
from opday_services.log.protocol import Log
from opday_services.log.shared import SharedLog
from opday_services.log.sqlite import SqliteLog
from opday_services.log.turns import taking_turn
from opday_services.signing import configured_key

if TYPE_CHECKING:
    from opday_services.log.kafka.store import KafkaLog


@contextmanager
def open_log(address: str, *, write: bool = False) -> Iterator[Log]:
    """Kafka, a SQLite file, or for reading only an archive. Writing creates a missing log."""
    require_known_scheme(address)
    if write:
        configured_key()  # one that cannot be used is refused before anything is written
    if address.startswith("kafka:"):
        with closing(open_kafka(address, write=write)) as kafka:
            yield kafka
        return
    path = Path(address)
    if is_archive(path):
        if write:
            raise LogError(f"{path} is an archive, which is only read; restore it into a log")
        with closing(SqliteLog()) as scratch:
            archive.load(path, scratch)
            yield scratch
        return
    with closing(SqliteLog(path, write=write)) as log:
        yield log


@contextmanager
def open_alone(
    address: str, waiting: Callable[[str], None], days: Collection[date] = ()
) -> Iterator[Log]:
    """A log for a command that moves some days on, or with none named, any. These take turns.

    What they write to a file is sure to outlive a power cut only once the `with` has ended.
    """
    with open_log(address, write=True) as log, ExitStack() as stack:
        if isinstance(log, SqliteLog) and log.path:
            stack.enter_context(taking_turn(log.path, waiting))
            stack.enter_context(log.syncing_once())
        elif kafka := as_kafka(log):
            stack.enter_context(kafka.turn(days, waiting))
        yield log


def require_known_scheme(address: str) -> None:
    """Refuse a URL that is not Kafka's."""
    if "://" in address and not address.startswith("kafka:"):
        raise LogError(f"a log is a file or kafka://HOST:PORT, not {address.partition(':')[0]}://")


def is_unmade(address: str) -> bool:
    """Whether writing would make a file, which a command that is refused should not leave."""
    return "://" not in address and not Path(address).exists()


def open_kafka(address: str, *, write: bool = False) -> "KafkaLog":
    """A log that has to be on Kafka. The caller closes it."""
    from opday_services.log.kafka.settings import parse_address
    from opday_services.log.kafka.store import KafkaLog

    if not address.startswith("kafka:"):
        raise LogError(f"this needs --log kafka://HOST:PORT; {address} is a file")
    return KafkaLog(parse_address(address), write=write)


def news_of(log: Log, topics: Iterable[Topic]) -> News:
    """What follows some of this log's topics."""
    if isinstance(log, SqliteLog | SharedLog):
        return PolledNews(log, topics)
    kafka = as_kafka(log)
    assert kafka is not None, "a service follows a file or Kafka"
    return KafkaNews(kafka, topics)


def as_kafka(log: Log) -> "KafkaLog | None":
    """The log, if it is on Kafka."""
    if isinstance(log, SqliteLog | SharedLog):
        return None  # and so a command on a file never pays for importing Kafka's clients
    from opday_services.log.kafka.store import KafkaLog

    return log if isinstance(log, KafkaLog) else None
