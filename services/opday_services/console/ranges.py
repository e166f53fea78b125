"""The days that a page's charts cover."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from opday_services.console.charts import Window
from opday_services.console.content import Asked, Select, choose
from opday_services.console.reader import DayReader


class Range(NamedTuple):
    """Some days around a page's own, and the choices that would change them."""

    reader: DayReader
    days: list[date]
    selects: list[Select]

    @property
    def window(self) -> Window:
        """From the first to the last."""
        return Window.of(self.days)

    def readers(self) -> Iterator[DayReader]:
        """One for each day."""
        return map(self.reader.on, self.days)


def range_of(reader: DayReader, asked: Asked, reach: int = 30) -> Range:
    """What was asked for, within some days of the page's own, or else that day alone."""
    day = reader.day
    near = sorted(each for each in {day, *reader.days} if abs((each - day).days) <= reach)
    since = choose(asked, "since", "Charts from", (each for each in near if each <= day), day)
    through = choose(asked, "through", "Charts through", (e for e in near if e >= day), day)
    days = [each for each in near if since.chosen <= str(each) <= through.chosen]
    return Range(reader, days, [each for each in (since, through) if len(each.options) > 1])
