"""How much a file may hold. Each limit is well above what a day of ERCOT's market needs."""

MEGABYTE = 2**20

FILE_BYTES = 8192 * MEGABYTE
"""A file that is streamed, or all that a zip expands to. A day's telemetry is about 1 GB."""
HELD_BYTES = 256 * MEGABYTE
"""What must be in memory at once: a scenario table, a workbook, the zips within a zip."""
COLUMN_BYTES = 1024 * MEGABYTE
"""The columns that are read of one of ERCOT's files."""
DOCUMENT_BYTES = 64 * MEGABYTE
"""JSON or XML, which is held as a tree of many times its size."""
SETTINGS_BYTES = MEGABYTE

ROWS = 100_000_000
HELD_FACTS = 5_000_000
"""The facts of one scenario folder, or of one import."""
FACTS_IN_MEMORY = 150_000
"""Those of a scenario that has more wait in a temporary file. A real day has 60,000."""
COLUMNS = 16_384
ROW_CHARACTERS = 1_000_000
CELL_CHARACTERS = 32_767
NUMBER_CHARACTERS = 64
TITLE_ROWS = 50
DOCUMENT_DEPTH = 64
DOCUMENT_ROWS = 1_000_000
"""The hours that the awards in one XML file are for, in all."""

ZIP_RATIO = 200
"""How many times its own size a zip may expand to, once past `ZIP_ALLOWANCE`."""
ZIP_ALLOWANCE = 64 * MEGABYTE
ZIP_MEMBERS = 50_000
ZIP_DEPTH = 3

WORKBOOK_MEMORY = 2048 * MEGABYTE
WORKBOOK_SECONDS = 300


def over(limit: int) -> str:
    """The end of a message about a size."""
    return f"over the limit of {limit // MEGABYTE:,} MB"
