"""Starts the servers and the services, keeps them up, and stops them in order."""

import fcntl
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from opday_events.topics import Stage
from opday_services.cluster.process import LOOPBACK, Process, claim_ports
from opday_services.cluster.servers import Broker, RedisServer
from opday_services.errors import OpdayError

_RESTART_SECONDS = 3
_IN_PORT_ORDER = (*Stage, "views", "timeline", "gateway")
"""A service keeps its port for metrics even if one before it is left out."""


class ClusterPlan(NamedTuple):
    """A port of 0 is any that is free. Each service's metrics take the next port in turn."""

    folder: Path
    kafka_port: int
    redis_port: int
    metrics_port: int
    timeline: bool
    gateway_port: int | None = None


def run_cluster(
    plan: ClusterPlan, stopping: threading.Event, say: Callable[[str], None]
) -> Generator[dict[str, str], None, None]:
    """Yield the variables that name the cluster once it is up, and then keep it until stopped."""
    with _sole_use(plan.folder), ExitStack() as started:
        say(f"Starting Kafka and Redis; data and logs are in {plan.folder}")
        broker = Broker(plan.folder, plan.kafka_port)
        redis = RedisServer(plan.folder, plan.redis_port)
        variables = {"OPDAY_LOG": broker.address, "OPDAY_REDIS": redis.address}
        if plan.gateway_port is not None:
            plan = plan._replace(gateway_port=claim_ports(plan.gateway_port)[0])
            variables["OPDAY_URL"] = f"http://{LOOPBACK}:{plan.gateway_port}"
        tiers = [broker, redis], *_services(plan, variables)
        for tier in tiers:
            started.callback(_stop, tier)
            for process in tier:
                process.start()
            for process in tier:
                process.wait_until_ready(stopping)
            if stopping.is_set():
                return
        yield variables
        while not stopping.wait(_RESTART_SECONDS):
            for process in (each for tier in tiers for each in tier if each.status is not None):
                say(f"{process.name} exited with {process.status}; see {process.output}")
                process.start()
        say("Stopping")


def stop_cluster(folder: Path) -> bool:
    """Stop the cluster that uses a folder and wait for it, or say that there is none."""
    if not (path := folder / "cluster.pid").exists():
        return False
    with path.open() as file:
        if _lock(file):
            return False
        os.kill(int(file.read()), signal.SIGTERM)
        while not _lock(file):
            time.sleep(0.1)
    return True


def _services(plan: ClusterPlan, variables: dict[str, str]) -> list[list[Process]]:
    commands = {name: ["worker", name] for name in (*Stage, "views")}
    workers = len(commands)
    commands |= {"timeline": ["timeline"]} if plan.timeline else {}
    if plan.gateway_port is not None:
        commands["gateway"] = ["serve", "--port", str(plan.gateway_port)]
    processes = []
    for name, arguments in commands.items():
        number = _IN_PORT_ORDER.index(name)
        metrics = ["--metrics", str(plan.metrics_port and plan.metrics_port + number)]
        command = [sys.executable, "-m", "opday_services", *arguments, *metrics]
        processes.append(Process(name, command, plan.folder, '"ready"', os.environ | variables))
    # The timeline and the gateway wait for workers, so they start after them and stop before them.
    return [processes[:workers], processes[workers:]]


def _stop(processes: Sequence[Process]) -> None:
    threads = [threading.Thread(target=process.stop) for process in processes]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


@contextmanager
def _sole_use(folder: Path) -> Iterator[None]:
    """The lock, not the file, says that a cluster is up, so a stale id is never signalled."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        file = (folder / "cluster.pid").open("a")
    except OSError as error:
        raise OpdayError(f"cannot use {folder}: {error.strerror}") from None
    with file:
        if not _lock(file):
            raise OpdayError(f"a cluster is running in {folder}; `opday cluster --stop` ends it")
        file.truncate(0)
        print(os.getpid(), file=file, flush=True)
        yield


def _lock(file: IO[str]) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True
