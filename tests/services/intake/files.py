"""Makes the files that the tests read. All of their data is made up."""

import csv
import struct
from io import BytesIO
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(members):
    result = BytesIO()
    with ZipFile(result, "w", ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return result.getvalue()


def workbook(*, merged=(), hidden=(), calculation="", **sheets):
    """Each sheet is cells by reference: text, an error, XML, or a number and its format."""
    numbered = list(enumerate(sheets, 1))
    states = "visible", "hidden"
    listed = "".join(
        f'<sheet name="{s}" sheetId="{n}" r:id="r{n}" state="{states[s in hidden]}"/>'
        for n, s in numbered
    )
    merges = "".join(f'<mergeCell ref="{each}"/>' for each in merged)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{_RELATIONS}/worksheet" Target="worksheets/{n}.xml"/>'
        for n, _ in numbered
    )
    formats = "".join(f'<xf numFmtId="{number}"/>' for number in (0, 14, 20, 46, 9))
    parts = {
        "_rels/.rels": f'<Relationships><Relationship Id="r" Type="{_RELATIONS}/officeDocument"'
        ' Target="xl/workbook.xml"/></Relationships>',
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}">'
        f"<sheets>{listed}</sheets>{calculation}</workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f"<styleSheet><cellXfs>{formats}</cellXfs></styleSheet>",
    }
    for number, name in numbered:
        cells = "".join(f"<row>{_cell(*each)}</row>" for each in sheets[name].items())
        parts[f"xl/worksheets/{number}.xml"] = (
            f"<worksheet><sheetData>{cells}</sheetData><mergeCells>{merges}</mergeCells></worksheet>"
        )
    return zipped(parts)


def _cell(reference, value):
    if isinstance(value, str) and value.startswith("<"):
        return f'<c r="{reference}">{value}</c>'
    if isinstance(value, str) and value.startswith("#"):
        return f'<c r="{reference}" t="e"><f>1/0</f><v>{value}</v></c>'
    if isinstance(value, str):
        return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    number, style = value if isinstance(value, tuple) else (value, "plain")
    index = ("plain", "date", "time", "duration", "percentage").index(style)
    return f'<c r="{reference}" s="{index}"><v>{number!r}</v></c>'


def open_document(*rows):
    """An `.ods`. A cell is text, or the XML of its attributes and the text that it shows."""
    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )

    def cell(value):
        attributes, text = ('office:value-type="string"', value) if type(value) is str else value
        shown = f"<text:p>{text}</text:p>" if text else ""
        return f"<table:table-cell {attributes}>{shown}</table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    content = (
        f"<office:document-content{spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="A">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": content})


def old_workbook(*rows):
    """An `.xls`. A cell is text, a float shown as a percentage, or a record's type and its end."""

    def record(kind, data=b""):
        return struct.pack("<2H", kind, len(data)) + data

    def cell(row, column, value):
        if isinstance(value, str):
            value = 0x204, struct.pack("<HB", len(value), 0) + value.encode()
        style = isinstance(value, float)
        kind, data = (0x203, struct.pack("<d", value)) if style else value
        return record(kind, struct.pack("<3H", row, column, style) + data)

    styles = b"".join(record(0xE0, struct.pack("<2H16x", 0, each)) for each in (0, 9))
    head = record(0x809, struct.pack("<2H12x", 0x600, 5)) + styles
    book = head + record(0x85, struct.pack("<IH2B", len(head) + 17, 0, 1, 0) + b"A") + record(10)
    book += record(0x809, struct.pack("<2H12x", 0x600, 16))
    book += b"".join(cell(r, c, each) for r, row in enumerate(rows) for c, each in enumerate(row))
    return _compound_file((book + record(10)).ljust(4096, b"\0"))


def _compound_file(book):
    """Sector 0 is the table of sectors, 1 the directory, and 2 to 9 the workbook."""

    def entry(name, kind, child, first, size):
        fields = name.encode("utf-16-le"), 2 * len(name) + 2, kind, -1, -1, child, first, size
        return struct.pack("<64sHBx3i36xiQ", *fields)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x8i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, -2, 0, -2, 0
    )
    table = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, len(book))
    sectors = (header + bytes(4)).ljust(512, b"\xff"), table.ljust(512, b"\xff")
    return b"".join((*sectors, directory.ljust(512, b"\0"), book))


def sheet(*rows, first_row=1):
    return {
        f"{chr(ord('A') + column)}{number}": value
        for number, row in enumerate(rows, first_row)
        for column, value in enumerate(row)
    }


def put(folder, name, content):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


def table(folder, name, *columns):
    with (folder / f"{name}.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return [tuple(row[column] for column in columns) for row in rows] if columns else rows


def disclosure(day="07/15/2024", hour=1, offers=("60,5", "25,.01", "100,9.5"), cleared=50, own=10):
    """One hour of Reg-Down, as the three files of a 2-day disclosure."""
    when = f"{day},{hour}"
    return {
        "offers.csv": "Delivery Date,Hour Ending,MW Offered,REGDN Offer Price\n"
        + "".join(f"{when},{step}\n" for step in offers),
        "cleared.csv": f"Delivery Date,Hour Ending,Total Cleared AS - RegDown\n{when},{cleared}\n",
        "own.csv": f"Delivery Date,Hour Ending,Total Self-Arranged AS - RegDown\n{when},{own}\n",
    }
