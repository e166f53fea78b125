"""How a gap, in a score or in a statement, says what would fill it, and when there is none."""

from collections.abc import Iterable

from opday_events import Fact
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules

GAPS_NAME_TABLES = Erratum(
    "gaps-name-tables", "6.8, 6.10", "A gap says which table would fill it", resettles=True
)
ONLY_WHAT_IS_USED = Erratum(
    "only-what-is-used",
    "5.7.1, 6.6.9, 6.8, 6.10.8",
    "Withholding for missing bids waits for no telemetry, and a quantity of zero for no price",
    resettles=True,
)

Filler = type[Fact] | str
"""A kind of fact, which stands for its table; or in words, where no fact has the table."""

TELEMETRY = "telemetry.csv"
NO_TABLE = "no table can fill this"
EARLIER_DAY = "settle that first"


def in_words(filler: Filler) -> str:
    """A table by the name of its file."""
    return filler if isinstance(filler, str) else f"{filler.table}.csv"


def worded(rules: Rules, what: str, fillers: Iterable[Filler]) -> str:
    """What is missing, and in brackets where to put it: `fuel price (fuel_prices.csv)`."""
    tables = ", ".join(sorted({in_words(each) for each in fillers}))
    return f"{what} ({tables})" if what and tables and rules.has(GAPS_NAME_TABLES) else what


def from_report(kind: type[Fact], report: str) -> Filler:
    """A table, and the report of ERCOT's from which `opday import` makes it."""
    return f"{in_words(kind)}, from ERCOT's {report}"
