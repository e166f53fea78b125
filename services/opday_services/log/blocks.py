"""A run of one lane's events as one compressed value: a Zstandard frame of a MessagePack list."""

from collections.abc import Iterator, Sequence

import msgspec
import zstandard

BLOCK_EVENTS = 1024
"""Few enough events that they are still in the CPU's cache when they are folded."""
_BLOCK_BYTES = 1 << 20
_LARGEST = 1 << 30
"""SQLite stores no larger value, so no event is."""
_LEVEL = 1
"""The quickest, since a dispatch may have to wait for it."""
_decode = msgspec.msgpack.Decoder(list[bytes]).decode


def blocks(values: Sequence[bytes]) -> Iterator[tuple[int, bytes]]:
    """Some events as blocks, each with the place among them of its last."""
    compress = zstandard.ZstdCompressor(_LEVEL, write_checksum=True).compress
    first = 0
    while part := values[first : first + BLOCK_EVENTS]:
        while len(part) > 1 and sum(map(len, part)) > _BLOCK_BYTES:
            part = part[: len(part) // 2]
        first += len(part)
        yield first - 1, compress(msgspec.msgpack.encode(part))


def events_in(block: bytes) -> list[bytes]:
    """A block's events. One that is damaged raises `ValueError`."""
    try:
        if not 0 < zstandard.frame_content_size(block) <= _LARGEST:
            raise ValueError("a block of events has an impossible size")
        return _decode(zstandard.decompress(block))
    except (zstandard.ZstdError, msgspec.DecodeError) as error:
        raise ValueError(f"a block of events cannot be unpacked: {error}") from None
