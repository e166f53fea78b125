"""Converts a workbook's sheets to CSV, in a process of its own.

The library holds a sheet as a full rectangle, so a damaged file, or one stray cell in the far
corner, can ask for more memory than there is. That ends a process, and it must not be ours.
"""

import csv
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO, TextIOWrapper
from zipfile import ZIP_DEFLATED, ZipFile

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files.sheets import shown_rows
from opday_services.intake.files.unseen import ods, xls, xlsx
from opday_services.intake.files.unseen.marks import Marks

XLS_MAGIC = b"\xd0\xcf\x11\xe0"
HIDDEN = b"hidden"
"""The comment on the member that stands for a hidden sheet."""
_REFUSED = 2


def sheets_as_csv(name: str, workbook: bytes) -> ZipFile:
    """A zip with a member for each sheet that is not empty, row for row."""
    command = [sys.executable, "-P", "-m", __name__]
    try:
        result = subprocess.run(
            command, input=workbook, capture_output=True, timeout=limits.WORKBOOK_SECONDS
        )
    except subprocess.TimeoutExpired:
        cause = f"reading it takes over {limits.WORKBOOK_SECONDS} seconds"
    else:
        if not result.returncode:
            return ZipFile(BytesIO(result.stdout))
        cause = f"it is damaged, or its cells need memory {limits.over(limits.WORKBOOK_MEMORY)}"
        if result.returncode == _REFUSED:
            cause = result.stderr.decode(errors="replace").strip()[:200]
    raise UnusableInputError(name, f"the workbook cannot be read: {cause}")


def _marks(workbook: bytes) -> Iterator[Marks]:
    if workbook.startswith(XLS_MAGIC):
        return xls.sheet_marks(workbook)
    archive = ZipFile(BytesIO(workbook))
    is_ods = "content.xml" in archive.namelist()
    return ods.sheet_marks(archive) if is_ods else xlsx.sheet_marks(archive)


def _convert(workbook: bytes) -> bytes:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book, result = CalamineWorkbook.from_filelike(BytesIO(workbook)), BytesIO()
    with ZipFile(result, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for about, marks in zip(book.sheets_metadata, _marks(workbook), strict=False):
            if about.visible != SheetVisibleEnum.Visible:
                archive.writestr(about.name, "")
                archive.getinfo(about.name).comment = HIDDEN
            elif about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                if sheet.start is None:
                    continue
                marks.merged += sheet.merged_cell_ranges or ()
                with TextIOWrapper(archive.open(sheet.name, "w"), "utf-8", newline="") as file:
                    csv.writer(file).writerows(shown_rows(sheet.iter_rows(), sheet.start[1], marks))
    return result.getvalue()


def _main() -> None:
    from python_calamine import CalamineError

    with suppress(ImportError, ValueError, OSError):  # not every system can set the limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.WORKBOOK_MEMORY, limits.WORKBOOK_MEMORY))
    try:
        sys.stdout.buffer.write(_convert(sys.stdin.buffer.read()))
    except CalamineError as error:
        print(error, file=sys.stderr)
        sys.exit(_REFUSED)


if __name__ == "__main__":
    _main()
