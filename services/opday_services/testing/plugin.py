"""The pytest plugin. Every pytest run loads it, so it imports opday only when a test asks."""

import warnings
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from opday_services.log.protocol import Log
    from opday_services.testing.market import Market

_IN_PROCESS, _OWN_BROKER = "embedded", "kafka"


def pytest_addoption(parser: pytest.Parser) -> None:
    """Add `--opday-log`."""
    parser.getgroup("opday").addoption(
        "--opday-log",
        default=_IN_PROCESS,
        metavar="LOG",
        help="where the `market` fixture runs: `embedded`, in this process (the default); `kafka`,"
        " with real workers on a broker that is started for the run; or kafka://HOST:PORT",
    )


def pytest_configure(config: pytest.Config) -> None:
    """Refuse a log that is none of the three, before any test runs."""
    choice = config.getoption("opday_log")
    if choice not in (_IN_PROCESS, _OWN_BROKER) and not choice.startswith("kafka://"):
        raise pytest.UsageError("--opday-log is embedded, kafka or kafka://HOST:PORT")


@pytest.fixture
def market(tmp_path: Path, _opday_broker: str | None) -> Iterator["Market"]:
    """An empty market. When the test ends, every day in it must replay."""
    from opday_services.testing.market import Market

    with ExitStack() as opened:
        driven = Market(_open_log(opened, _opday_broker, tmp_path), tmp_path)
        yield driven
        driven.assert_replays()


@pytest.fixture(scope="session")
def _opday_broker(
    pytestconfig: pytest.Config, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[str | None]:
    choice = pytestconfig.getoption("opday_log")
    if choice == _IN_PROCESS:
        yield None
        return
    with warnings.catch_warnings():  # kafka-python gives hundreds as it is imported
        warnings.simplefilter("ignore", DeprecationWarning)
        from opday_services.testing.kafka import own_broker
    if choice != _OWN_BROKER:
        yield choice
        return
    with own_broker(tmp_path_factory.mktemp("opday-broker")) as address:
        yield address


def _open_log(opened: ExitStack, broker: str | None, folder: Path) -> "Log":
    if broker:
        from opday_services.testing.kafka import staffed_log

        return opened.enter_context(staffed_log(broker, folder / "workers"))
    from opday_services.log.sqlite import SqliteLog

    return opened.enter_context(closing(SqliteLog()))
