"""Chooses what decides at a log's cutoffs."""

from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.deciding.protocol import Workers
from opday_services.log.address import as_kafka
from opday_services.log.protocol import Log
from opday_services.signing import configured_key


def workers_for(log: Log, *, check: bool = True) -> Workers:
    """This process for a file, and a cluster's workers for Kafka. With `check`, they must be up."""
    if (kafka := as_kafka(log)) is None:
        return EmbeddedWorkers(log, configured_key())
    from opday_services.deciding.remote import RemoteWorkers

    workers = RemoteWorkers(kafka)
    if check:
        workers.require()
    return workers
