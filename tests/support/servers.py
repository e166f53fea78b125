"""The real Kafka broker and the real Redis, on free ports of loopback, once for a whole run."""

import os
import subprocess
from contextlib import contextmanager
from uuid import uuid4

import pytest

from opday_events.topics import Audience
from opday_services.cluster.process import LOOPBACK, MissingProgramError, claim_ports
from opday_services.cluster.servers import Broker, RedisServer

USER, PASSWORD = "tester", "only-for-this-run"
_SKIPPED = "NOT TESTED against Kafka and Redis"


def pytest_terminal_summary(terminalreporter):
    reasons = [str(each.longrepr[-1]) for each in terminalreporter.stats.get("skipped", ())]
    if skipped := [reason for reason in reasons if _SKIPPED in reason]:
        terminalreporter.section(f"{len(skipped)} tests were {_SKIPPED}", "!", red=True, bold=True)
        terminalreporter.line(skipped[0].partition(f"{_SKIPPED}: ")[2], red=True)


@contextmanager
def needing_programs():
    """Where Java, Maven or Redis is missing, skip; but in CI, fail."""
    try:
        yield
    except MissingProgramError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{_SKIPPED}: {error}")


@contextmanager
def running(server):
    server.start()
    try:
        server.wait_until_ready()
        yield server
    finally:
        server.kill()


@pytest.fixture(scope="session")
def broker(tmp_path_factory):
    """It has a second port, for SASL over TLS. A test that kills it must start it again.

    `USER` and the plain port may do anything. A user named for a role may do what ACLs allow it.
    """
    folder = tmp_path_factory.mktemp("broker")
    (port,) = claim_ports(0)
    with needing_programs():
        server = Broker(
            folder,
            listeners={"SASL_SSL": port},
            properties=_security(folder),
            formatting=[
                f"--add-scram=SCRAM-SHA-512=[name={name},password={PASSWORD}]"
                for name in (USER, *Audience)
            ],
        )
    _make_certificate(folder)
    server.secure_port, server.certificate = port, folder / "broker.crt"
    with running(server):
        yield server


@pytest.fixture(scope="session")
def redis_server(tmp_path_factory):
    with needing_programs():
        server = RedisServer(tmp_path_factory.mktemp("redis"))
    with running(server):
        yield server


@pytest.fixture
def kafka_address(broker):
    """A log that does not exist yet. Options may follow it: `?partitions=2`."""
    return fresh_address(broker)


@pytest.fixture
def secure_address(broker, monkeypatch):
    """The same, over TLS and with SCRAM. More options may follow it: `&partitions=2`."""
    monkeypatch.setenv("OPDAY_KAFKA_PASSWORD", PASSWORD)
    options = f"ca={broker.certificate}&sasl=SCRAM-SHA-512&user={USER}"
    return f"kafka://{LOOPBACK}:{broker.secure_port}/t{uuid4().hex[:8]}?{options}"


def fresh_address(broker):
    return f"{broker.address}/t{uuid4().hex[:8]}"


def _security(folder):
    module = "org.apache.kafka.common.security.scram.ScramLoginModule"
    return {
        "sasl.enabled.mechanisms": "SCRAM-SHA-512",
        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config": f"{module} required;",
        "authorizer.class.name": "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
        "super.users": f"User:ANONYMOUS;User:{USER}",
        "ssl.keystore.type": "PEM",
        "ssl.keystore.location": str(folder / "broker.pem"),
    }


def _make_certificate(folder):
    key, certificate = folder / "broker.key", folder / "broker.crt"
    request = f"openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN={LOOPBACK}"
    names = ["-addext", f"subjectAltName=IP:{LOOPBACK}"]
    files = ["-keyout", key, "-out", certificate]
    subprocess.run([*request.split(), *names, *files], check=True, capture_output=True)
    (folder / "broker.pem").write_bytes(key.read_bytes() + certificate.read_bytes())
