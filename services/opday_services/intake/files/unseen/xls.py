"""The marks of an `.xls` workbook (MS-XLS)."""

from collections.abc import Iterator
from struct import unpack_from

from opday_services.intake.files.unseen import compound
from opday_services.intake.files.unseen.marks import Marks, is_percentage

_BEGIN, _END, _SHEET, _FORMAT, _STYLE = 0x809, 0x0A, 0x85, 0x41E, 0xE0
_FORMULA, _FLAG_OR_ERROR, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS = 0x06, 0x205, 0x203, 0x27E, 0xBD
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def sheet_marks(file: bytes) -> Iterator[Marks]:
    """Each sheet's, in order."""
    book = compound.stream(file, ("workbook", "book"))
    records = list(_records(book, 0))
    codes = {_word(data): _code(data) for kind, data in records if kind == _FORMAT}
    formats = (_word(data, 2) for kind, data in records if kind == _STYLE)
    percentages = {style for style, each in enumerate(formats) if is_percentage(each, codes)}
    for start in (unpack_from("<I", data)[0] for kind, data in records if kind == _SHEET):
        yield _marks(_records(book, start), percentages)


def _marks(records: Iterator[tuple[int, bytes]], percentages: set[int]) -> Marks:
    marks = Marks()
    for kind, data in records:
        if kind == _FLAG_OR_ERROR and data[7]:
            marks.errors[_word(data), _word(data, 2)] = _ERRORS.get(data[6], "#N/A")
        elif kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff":
            marks.errors[_word(data), _word(data, 2)] = _ERRORS.get(data[8], "#N/A")
        elif percentages and kind in (_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS):
            styles_at = range(4, len(data) - 2, 6) if kind == _SHORT_NUMBERS else [4]
            for column, at in enumerate(styles_at, _word(data, 2)):
                if _word(data, at) in percentages:
                    marks.percentages.add((_word(data), column))
    return marks


def _records(book: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that begins here, without those of a chart within it."""
    depth = 0
    while at + 4 <= len(book):
        kind, length = unpack_from("<2H", book, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if not depth:
            return
        if depth == 1:
            yield kind, book[at + 4 : at + 4 + length]
        at += 4 + length


def _code(data: bytes) -> str:
    """Only a format's ASCII matters, which is the same in every version once its zeros are gone."""
    has_long_header = data[3:4] == b"\0"
    return data[5 if has_long_header else 3 :].replace(b"\0", b"").decode("latin-1")


def _word(data: bytes, at: int = 0) -> int:
    return int.from_bytes(data[at : at + 2], "little")
