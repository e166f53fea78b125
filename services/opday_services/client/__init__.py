"""The Python client. The names exported here are public, and its modules are not."""

from opday_services.client.exchange import (
    Delivery,
    OpenMarket,
    Receipt,
    RefusedError,
    UnansweredError,
)
from opday_services.client.qse import AsyncQseClient, QseClient
from opday_services.client.subscriptions import AsyncSubscription, Subscription
from opday_services.errors import OpdayError

__all__ = [
    "AsyncQseClient",
    "AsyncSubscription",
    "Delivery",
    "OpdayError",
    "OpenMarket",
    "QseClient",
    "Receipt",
    "RefusedError",
    "Subscription",
    "UnansweredError",
]
