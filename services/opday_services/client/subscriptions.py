"""Subscriptions to a log's topics, for threads and for asyncio."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from os import PathLike, fspath
from typing import Self

from opday_events import Event, Topic
from opday_services.client.feed import Feed
from opday_services.errors import OpdayError

WINDOW = 100_000


class Subscription:
    """The events of some topics, in each partition's order, without repeats.

    `log` is what `--log` takes. `after` is a `position` from before; without it the log is read
    from its beginning. Unless it is to `follow`, it ends on reaching the end of the log. A repeat
    is known for one if it comes within `window` records of its last copy, in its partition.

    A cutoff or a completion comes once, when it has come in every partition that is being read.
    """

    def __init__(
        self,
        log: str | PathLike[str],
        topics: Iterable[Topic | str],
        *,
        after: str | None = None,
        follow: bool = True,
        window: int = WINDOW,
    ) -> None:
        self._feed, self._follow = Feed(fspath(log), topics, after, window), follow

    @property
    def position(self) -> str:
        """Just after the latest event. Store it together with what that event changed."""
        return str(self._feed.position)

    def close(self) -> None:
        """Let go of the log."""
        self._feed.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Event:
        while (event := self._feed.take()) is None:
            if not self._feed.fill(wait=self._follow):
                raise StopIteration
        return event


class AsyncSubscription:
    """A `Subscription` for `async with` and `async for`. A wait that is cancelled loses nothing."""

    def __init__(
        self,
        log: str | PathLike[str],
        topics: Iterable[Topic | str],
        *,
        after: str | None = None,
        follow: bool = True,
        window: int = WINDOW,
    ) -> None:
        self._arguments, self._follow = (fspath(log), topics, after, window), follow
        self._opened: Feed | None = None
        self._filling: asyncio.Task[bool] | None = None

    @property
    def position(self) -> str:
        """Just after the latest event. Store it together with what that event changed."""
        return str(self._feed.position)

    async def __aenter__(self) -> Self:
        self._opened = await asyncio.to_thread(Feed, *self._arguments)
        return self

    async def __aexit__(self, *_: object) -> None:
        with suppress(OpdayError):
            await self._filled()
        await asyncio.to_thread(self._feed.close)

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Event:
        while await self._filled():
            if (event := self._feed.take()) is not None:
                return event
            filling = asyncio.to_thread(self._feed.fill, wait=self._follow)
            self._filling = asyncio.create_task(filling)
        raise StopAsyncIteration

    @property
    def _feed(self) -> Feed:
        if self._opened is None:
            raise OpdayError("an AsyncSubscription is opened by `async with`")
        return self._opened

    async def _filled(self) -> bool:
        """Wait out any filling. Its thread cannot be cancelled, so the next call takes it up."""
        if self._filling is None:
            return True
        await asyncio.wait([self._filling])
        done, self._filling = self._filling, None
        return done.result()
