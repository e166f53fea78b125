"""Takes a stream out of the compound file that an `.xls` workbook is (MS-CFB)."""

from collections.abc import Collection, Sequence
from struct import unpack_from

_LAST_SECTOR = 0xFFFFFFFA
_ENTRY_BYTES, _MINI_SECTOR_BYTES = 128, 64


def stream(file: bytes, names: Collection[str]) -> bytes:
    """The first stream with one of these names, which are in lower case."""
    size = 1 << unpack_from("<H", file, 30)[0]
    directory, _, cutoff, mini_table, _, more, more_count = unpack_from("<7I", file, 48)
    body, listed = file[size:], _numbers(file[76:512])
    for _ in range(more_count):
        *part, more = _numbers(body[more * size : (more + 1) * size])
        listed += part
    table = _numbers(b"".join(body[each * size : (each + 1) * size] for each in listed))
    entries = _chain(body, size, table, directory)
    for at in range(0, len(entries), _ENTRY_BYTES):
        if entries[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower() in names:
            first, length = unpack_from("<2I", entries, at + 116)
            if length >= cutoff:
                return _chain(body, size, table, first)[:length]
            small = _chain(body, size, table, unpack_from("<I", entries, 116)[0])
            links = _numbers(_chain(body, size, table, mini_table))
            return _chain(small, _MINI_SECTOR_BYTES, links, first)[:length]
    raise ValueError("it has no such stream")


def _numbers(data: bytes) -> list[int]:
    return list(unpack_from(f"<{len(data) // 4}I", data))


def _chain(body: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector <= _LAST_SECTOR and len(parts) < len(table):
        parts.append(body[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(parts)
