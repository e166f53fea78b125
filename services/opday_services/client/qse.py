"""A QSE's side of the gateway, for threads and for asyncio."""

import asyncio
import time
from collections.abc import AsyncGenerator, Generator
from datetime import date
from typing import Self, TypeVar

import httpx

from opday_events import Fact
from opday_services.client import exchange
from opday_services.client.exchange import (
    Delivery,
    OpenMarket,
    OpenMarkets,
    Receipt,
    Request,
    Retries,
    Stream,
)

T = TypeVar("T")
_RECONNECT_SECONDS = 0.2


class QseClient:
    """Each call is tried again, safely, until the gateway has been away for `patience` seconds."""

    def __init__(self, url: str, token: str, *, patience: float = 60) -> None:
        self._http, self._patience = httpx.Client(**exchange.connection(url, token)), patience

    def markets(self) -> list[OpenMarket]:
        """The capacity markets that take bids now, soonest first."""
        return self._ask(exchange.MARKETS, OpenMarkets).markets

    def submit(self, fact: Fact, *, key: str | None = None) -> Receipt:
        """Return once a fact is durable. With a `key` of your own, a restart may send it again."""
        return self._ask(exchange.submission(fact, key), Receipt)

    def refresh(self, receipt: Receipt) -> Receipt:
        """How a fact now stands."""
        return self._ask(exchange.inquiry(receipt), Receipt)

    def events(
        self, day: date, *, after: str | None = None, follow: bool = True
    ) -> Generator[Delivery, None, None]:
        """A day's events that this QSE may see, once each, from its start or `after` a position."""
        stream, retries = Stream(day, after, follow), Retries(self._patience)
        while True:
            try:
                with self._http.stream(**stream.request()) as reply:
                    if not reply.is_success:
                        reply.read()
                        exchange.require_success(reply)
                    retries.reset()
                    for chunk in reply.iter_bytes():
                        yield from stream.read(chunk)
            except httpx.HTTPError as error:
                time.sleep(retries.pause(error))
                continue
            if stream.has_ended:
                return
            time.sleep(_RECONNECT_SECONDS if follow else 0)

    def close(self) -> None:
        """Disconnect."""
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _ask(self, request: Request, kind: type[T]) -> T:
        retries = Retries(self._patience, request)
        while True:
            try:
                return exchange.answer_in(self._http.request(**request), kind)
            except httpx.HTTPError as error:
                time.sleep(retries.pause(error))


class AsyncQseClient:
    """A `QseClient` for `async with`, `await` and `async for`."""

    def __init__(self, url: str, token: str, *, patience: float = 60) -> None:
        self._http, self._patience = httpx.AsyncClient(**exchange.connection(url, token)), patience

    async def markets(self) -> list[OpenMarket]:
        """The capacity markets that take bids now, soonest first."""
        return (await self._ask(exchange.MARKETS, OpenMarkets)).markets

    async def submit(self, fact: Fact, *, key: str | None = None) -> Receipt:
        """Return once a fact is durable. With a `key` of your own, a restart may send it again."""
        return await self._ask(exchange.submission(fact, key), Receipt)

    async def refresh(self, receipt: Receipt) -> Receipt:
        """How a fact now stands."""
        return await self._ask(exchange.inquiry(receipt), Receipt)

    async def events(
        self, day: date, *, after: str | None = None, follow: bool = True
    ) -> AsyncGenerator[Delivery, None]:
        """A day's events that this QSE may see, once each, from its start or `after` a position."""
        stream, retries = Stream(day, after, follow), Retries(self._patience)
        while True:
            try:
                async with self._http.stream(**stream.request()) as reply:
                    if not reply.is_success:
                        await reply.aread()
                        exchange.require_success(reply)
                    retries.reset()
                    async for chunk in reply.aiter_bytes():
                        for delivery in stream.read(chunk):
                            yield delivery
            except httpx.HTTPError as error:
                await asyncio.sleep(retries.pause(error))
                continue
            if stream.has_ended:
                return
            await asyncio.sleep(_RECONNECT_SECONDS if follow else 0)

    async def aclose(self) -> None:
        """Disconnect."""
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()

    async def _ask(self, request: Request, kind: type[T]) -> T:
        retries = Retries(self._patience, request)
        while True:
            try:
                return exchange.answer_in(await self._http.request(**request), kind)
            except httpx.HTTPError as error:
                await asyncio.sleep(retries.pause(error))
