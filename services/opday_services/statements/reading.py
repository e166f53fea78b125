"""Reads another party's statement from any file that holds one."""

from datetime import date
from pathlib import Path

from opday_services.errors import UnusableInputError
from opday_services.intake import parts
from opday_services.intake.files.documents import is_xml
from opday_services.intake.files.sources import Source, sources
from opday_services.intake.names import folded
from opday_services.statements.json_reader import is_json, json_table
from opday_services.statements.table import SHAPE, add_table
from opday_services.statements.theirs import Theirs
from opday_services.statements.xml_reader import add_xml


def read_statement(path: Path, day: date, qse: str, known: set[str], encoding: str) -> Theirs:
    """Its sheets or zipped files are added together, so no two may have one QSE's same charge."""
    theirs = Theirs()
    found = sources(path, theirs.notices)
    parts.check_held({path: found})

    def is_part(part: Source) -> bool:
        if part.name.lower().endswith(".xml") and is_xml(part):
            return True
        return SHAPE.fits(part, encoding)

    holders: dict[tuple[str, str], Source] = {}
    for part in parts.chosen(path, found, is_part, theirs.notices):
        start = len(theirs.amounts)
        if is_xml(part):
            add_xml(theirs, part, day, qse, known)
        elif is_json(part):
            table = json_table(part)
            add_table(theirs, table, day, qse)
            theirs.notices += table.notices
        else:
            for table in SHAPE.tables([part], encoding, theirs.notices):
                add_table(theirs, table, day, qse)
        for item, _ in theirs.amounts[start:]:
            first = holders.setdefault((folded(item.qse), item.charge), part)
            if first is not part:  # a summary, or another run, would double the amounts
                cause = f"{first.name} also has {item.charge} for {item.qse}; give one by itself"
                raise UnusableInputError(part.name, cause)
    return theirs
