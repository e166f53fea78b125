"""Serves a gateway over HTTP until it is told to stop."""

import logging
import socket
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from types import FrameType

import uvicorn
from litestar import Router

from opday_services.errors import OpdayError
from opday_services.gateway.app import create_app
from opday_services.gateway.gateway import Gateway
from opday_services.timeline.clocks import WallClock
from opday_services.timeline.remit import Programme
from opday_services.timeline.service import Timeline

_GRACE_SECONDS = 10
_TURN_SECONDS = 0.001
"""A bid changes threads several times, and by default could wait 5 ms at each for a busy one."""
_logger = logging.getLogger(__name__)


class _Server(uvicorn.Server):
    """Ends the streams when it is stopped, or it would wait for them."""

    def __init__(self, config: uvicorn.Config, stopping: threading.Event) -> None:
        super().__init__(config)
        self._stopping = stopping

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self._stopping.set()

    async def on_tick(self, counter: int) -> bool:
        return self._stopping.is_set() or await super().on_tick(counter)


def serve(
    gateway: Gateway,
    console: Router,
    host: str = "127.0.0.1",
    port: int = 8000,
    *,
    live: bool = False,
    ready: Callable[[str], None] = lambda _: None,
) -> None:
    """Serve until a signal, or `gateway.stopping`. `ready` gets the URL. Port 0 is any free one."""
    if live and gateway.read_only:
        raise OpdayError("an archive cannot follow the clock; restore it into a log")
    gateway.window.is_always_live = live
    sys.setswitchinterval(_TURN_SECONDS)
    config = uvicorn.Config(
        create_app(gateway, console),
        log_config=None,
        access_log=False,
        server_header=False,
        ws="none",
        timeout_graceful_shutdown=_GRACE_SECONDS,
    )
    with _listen(host, port) as listener, ThreadPoolExecutor(1, "opday-timeline") as beside:
        timeline = beside.submit(_follow_the_clock, gateway) if live else None
        url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        _logger.info("ready", extra={"url": url})
        try:
            ready(url)
            _Server(config, gateway.stopping).run([listener])
        finally:
            gateway.stopping.set()
        if timeline:
            timeline.result()


def _follow_the_clock(gateway: Gateway) -> None:
    try:
        Timeline(gateway.log, WallClock(), Programme(rules=gateway.rules)).run(gateway.stopping)
    finally:
        gateway.stopping.set()  # a market whose deadlines have stopped must not go on taking bids


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise OpdayError(f"cannot serve at {host}:{port}: {error.strerror}") from None
    # Connections inherit this. Without it a reply's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
