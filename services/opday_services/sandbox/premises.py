"""Opens a sandbox's log, gateway and processors, and leaves no file unasked."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager

from opday_events.topics import Stage
from opday_services.deciding.choice import workers_for
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import Workers
from opday_services.gateway.access.token_stores import TokenStore, open_token_store
from opday_services.gateway.access.tokens import Tokens
from opday_services.gateway.gateway import Gateway
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.address import as_kafka, open_alone
from opday_services.log.protocol import Log
from opday_services.log.sqlite import SqliteLog
from opday_services.signing import configured_key


class _TokensInMemory:
    def __init__(self) -> None:
        self._kept: dict[str, bytes] = {}

    def get(self, name: str) -> bytes | None:
        return self._kept.get(name)

    def put(self, name: str, value: bytes) -> None:
        self._kept[name] = value

    def values(self) -> list[bytes]:
        return list(self._kept.values())


@contextmanager
def open_premises(
    address: str | None, rules: RuleChoice, say: Callable[[str], None]
) -> Iterator[tuple[Gateway, Workers]]:
    """With no address the log is a scratch one. No other command moves a day on meanwhile."""
    with ExitStack() as opened:
        log: Log
        store: TokenStore
        if address is None:
            log, store = opened.enter_context(closing(SqliteLog())), _TokensInMemory()
        else:
            log = opened.enter_context(open_alone(address, say))
            store = opened.enter_context(open_token_store(address))
        gateway = opened.enter_context(closing(Gateway(log, Tokens(store), rules=rules)))
        yield gateway, _workers(gateway.log, say)


def _workers(log: Log, say: Callable[[str], None]) -> Workers:
    """A broker is enough: with no worker beside it, this process decides."""
    if kafka := as_kafka(log):
        from opday_services.deciding.remote import RemoteWorkers

        if len(RemoteWorkers(kafka).absent(Stage)) == len(Stage):
            say("No worker is running on this log, so the sandbox runs the processors itself")
            return EmbeddedWorkers(log, configured_key())
    return workers_for(log)
