"""Workers as processes of their own, on the session's broker and Redis."""

import asyncio
import inspect
import json
import sys
import time
from contextlib import closing
from urllib.request import ProxyHandler, build_opener

from prometheus_client.parser import text_string_to_metric_families

from opday_services.cluster.process import Process
from opday_services.log.address import open_kafka

STAGES = ("procurement", "deployment", "performance", "settlement")
PATIENCE = 300
"""Seconds. Only a failing test ever waits so long."""


class Cluster:
    """One log and its services. Use it in a `with`, which kills whatever it started."""

    def __init__(self, address, redis, folder, partitions=2):
        self.address = f"{address}{'&' if '?' in address else '?'}partitions={partitions}"
        self.address += f"&timeout={PATIENCE}&session=4"
        self.redis, self.folder = redis, folder
        self.services = {}

    def __enter__(self):
        self.log = open_kafka(self.address, write=True)
        return self

    def __exit__(self, *_):
        with closing(self.log):
            for service in self.services.values():
                service.kill()

    def start(self, name, *arguments, log=None, module="opday_services"):
        """Start `opday ARGUMENTS`, or with none the worker that `name` or `name-2` names."""
        worker = ["worker", name.partition("-")[0], "--redis", self.redis, "--metrics", 0]
        arguments = arguments or [*worker, "--snapshot-seconds", 0.5]
        command = [sys.executable, "-m", module, *map(str, arguments)]
        service = Process(name, [*command, "--log", log or self.address], self.folder, '"ready"')
        self.services[name] = service
        service.start()
        return service

    async def up(self, *names):
        for service in [self.start(name) for name in names or STAGES]:
            await asyncio.to_thread(service.wait_until_ready)

    def logged(self, name, message):
        """A service's log lines with some message, since it was last started."""
        lines = self.services[name].said().split(b"\n")[:-1]
        found = (json.loads(line) for line in lines if line.startswith(b"{"))
        return [line for line in found if line["message"] == message]

    def metrics(self, name):
        port = self.logged(name, "serving metrics")[0]["port"]
        with build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/metrics") as response:
            families = text_string_to_metric_families(response.read().decode())
        samples = (sample for family in families for sample in family.samples)
        return {(each.name, *each.labels.values()): each.value for each in samples}

    def role(self, name):
        return next((line["role"] for line in reversed(self.logged(name, "ready"))), None)

    async def until(self, condition):
        """Wait for something to become true, failing at once if a service fails."""
        deadline = time.monotonic() + PATIENCE
        while not (found := await asyncio.to_thread(condition)):
            for service in self.services.values():
                assert (service.status or 0) <= 0, service.said().decode()[-4000:]
            assert time.monotonic() < deadline, inspect.getsource(condition)
            await asyncio.sleep(0.1)
        return found
