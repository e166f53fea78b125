"""What every long-running service has: JSON logs, Prometheus metrics and a clean stop."""

import logging
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime

import msgspec
from prometheus_client import Counter, Gauge, start_http_server

from opday_events.cutoffs import Cutoff
from opday_services.errors import OpdayError

_CUTOFFS = Counter("opday_cutoffs", "Cutoffs written or completed", ["service", "kind"])
_MARKET_TIME = Gauge("opday_last_cutoff_market_seconds", "The last cutoff's time", ["service"])
_WALL_TIME = Gauge("opday_last_cutoff_timestamp_seconds", "When it was dealt with", ["service"])
SET_ASIDE = Gauge("opday_days_set_aside", "Operating days that it has failed on", ["service"])
_REPEAT_SECONDS = 10
_TURN_SECONDS = 0.001
"""A cutoff changes threads many times, and by default could wait 5 ms at each for a busy one."""
_STANDARD = {*vars(logging.makeLogRecord({})), "message", "asctime"}
_logger = logging.getLogger(__name__)


class _JsonLines(logging.Formatter):
    def __init__(self, service: str) -> None:
        super().__init__()
        self._service = service

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC),
            "level": record.levelname.lower(),
            "service": self._service,
            "message": record.getMessage(),
        } | {name: value for name, value in vars(record).items() if name not in _STANDARD}
        if not record.name.startswith("opday"):
            line["library"] = record.name
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return msgspec.json.encode(line, enc_hook=str).decode()


class _NoFloods(logging.Filter):
    """In an outage the clients complain many times a second. Each complaint needs saying once."""

    def __init__(self) -> None:
        super().__init__()
        self._said: dict[tuple[str, int], float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        source = record.pathname, record.lineno
        if not record.name.startswith(("kafka", "aiokafka")):
            return True
        if record.created < self._said.get(source, 0) + _REPEAT_SECONDS:
            return False
        self._said[source] = record.created
        return True


@contextmanager
def service(name: str, metrics: str | None) -> Iterator[None]:
    """Log to standard error, serve metrics at `[HOST:]PORT`, and exit 1 on an unexpected error."""
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_JsonLines(name))
    handler.addFilter(_NoFloods())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    logging.getLogger("opday_services").setLevel(logging.INFO)
    logging.getLogger("kafka.net.selector").setLevel(logging.ERROR)  # it warns of any busy moment
    sys.setswitchinterval(_TURN_SECONDS)
    if metrics:
        _serve_metrics(metrics)
    try:
        yield
    except OpdayError:
        raise
    except Exception:
        _logger.exception("stopped by an unexpected error; nothing was skipped")
        raise SystemExit(1) from None
    _logger.info("stopped")


def stop_signal() -> threading.Event:
    """An event that SIGTERM or SIGINT sets."""
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stopping.set())
    return stopping


def note_cutoff(name: str, cutoff: Cutoff) -> None:
    """Count a cutoff that a service has dealt with."""
    _CUTOFFS.labels(name, cutoff.kind).inc()
    _MARKET_TIME.labels(name).set(cutoff.at.timestamp())
    _WALL_TIME.labels(name).set_to_current_time()


def _serve_metrics(address: str) -> None:
    host, _, port = address.rpartition(":")
    try:
        server, _ = start_http_server(int(port), host or "127.0.0.1")
    except (OSError, OverflowError, ValueError) as error:
        raise OpdayError(f"cannot serve metrics at {address}: {error}") from None
    _logger.info("serving metrics", extra={"port": server.server_port})
