"""Where a Kafka log is, and how to reach it."""

import os
import re
import ssl
from typing import Annotated, Any, Literal
from urllib.parse import parse_qsl

import msgspec
from msgspec import Meta

from opday_events import Topic
from opday_services.errors import LogError

REQUEST_MS = 10_000
"""A frozen broker neither answers nor hangs up. After so long, a client asks the others."""
_SERVER = r"(?:[\w.-]+|\[[0-9A-Fa-f:]+\]):\d{1,5}"
_ADDRESS = re.compile(
    rf"kafka://(?P<servers>{_SERVER}(?:,{_SERVER})*)"
    r"(?:/(?P<prefix>[\w.-]{1,200})?/?)?(?:\?(?P<options>.*))?",
    re.ASCII,
)


class KafkaOptions(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """Each comes from the address's query string, or else from `OPDAY_KAFKA_` and its name."""

    partitions: Annotated[int, Meta(ge=1, le=256)] | None = None
    replication: Annotated[int, Meta(ge=1, le=32)] | None = None
    compression: Literal["zstd", "gzip", "none"] = "zstd"
    """On the way to the broker, which keeps only telemetry so."""
    timeout: Annotated[float, Meta(ge=1, le=86_400)] = 60
    """The seconds for which an outage, of the broker or of a processor, is waited out."""
    session: Annotated[float, Meta(ge=1, le=600)] = 6
    """The seconds of silence after which a worker is replaced."""
    tls: bool = False
    ca: str = ""
    certificate: str = ""
    key: str = ""
    sasl: Literal["", "PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] = ""
    user: str = ""


class KafkaSettings(msgspec.Struct, frozen=True):
    """A parsed `kafka://HOST:PORT[,HOST:PORT...][/PREFIX][?OPTION=VALUE&...]`."""

    servers: tuple[str, ...]
    prefix: str
    options: KafkaOptions

    def __str__(self) -> str:
        return f"kafka://{','.join(self.servers)}/{self.prefix}"

    def name(self, subject: Topic | str) -> str:
        """What a topic or a consumer group of this log is called on the broker."""
        return f"{self.prefix}.{subject}"

    def connection(self) -> dict[str, Any]:
        """The arguments with which kafka-python and aiokafka alike connect."""
        options, context = self.options, self._tls_context()
        transport = "SSL" if context else "PLAINTEXT"
        arguments = {
            "bootstrap_servers": list(self.servers),
            "security_protocol": f"SASL_{transport}" if options.sasl else transport,
            "ssl_context": context,
        }
        if not options.sasl:
            return arguments
        password = os.environ.get("OPDAY_KAFKA_PASSWORD")
        if not (options.user and password):
            raise LogError(f"{self}: SASL needs the option `user` and OPDAY_KAFKA_PASSWORD")
        return arguments | {
            "sasl_mechanism": options.sasl,
            "sasl_plain_username": options.user,
            "sasl_plain_password": password,
        }

    def _tls_context(self) -> ssl.SSLContext | None:
        options = self.options
        if not (options.tls or options.ca or options.certificate):
            return None
        try:
            context = ssl.create_default_context(cafile=options.ca or None)
            if options.certificate:
                context.load_cert_chain(options.certificate, options.key or None)
        except OSError as error:
            files = ", ".join(filter(None, (options.ca, options.certificate, options.key)))
            raise LogError(f"cannot use {files} for TLS: {error.strerror or error}") from None
        return context


def parse_address(address: str) -> KafkaSettings:
    """Read an address. No message repeats it, in case someone has put a password there."""
    found = _ADDRESS.fullmatch(address)
    servers = tuple(found["servers"].split(",")) if found else ()
    if not found or not all(0 < int(each.rpartition(":")[2]) < 65_536 for each in servers):
        raise LogError(
            "a Kafka log is written kafka://HOST:PORT[/PREFIX][?OPTION=VALUE],"
            " with only letters, digits, '.', '_' and '-' in the prefix"
        )
    names = KafkaOptions.__struct_fields__
    given = {name: value for name in names if (value := os.getenv(f"OPDAY_KAFKA_{name.upper()}"))}
    given |= parse_qsl(found["options"] or "", keep_blank_values=True)
    if unknown := sorted(set(given) - set(names)):
        raise LogError(
            f"a Kafka log has no option {unknown[0]!r}; it has {', '.join(names)},"
            " and takes its password from OPDAY_KAFKA_PASSWORD"
        )
    try:
        options = msgspec.convert(given, KafkaOptions, strict=False)
    except msgspec.ValidationError as error:
        raise LogError(f"unusable Kafka option: {str(error).replace('$.', '')}") from None
    return KafkaSettings(servers, found["prefix"] or "opday", options)
