"""Figures, held against their bounds."""

from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple


class Result(NamedTuple):
    """A figure, and the bound that it has to keep."""

    name: str
    value: float
    bound: float
    is_most: bool = True

    @property
    def holds(self) -> bool:
        """Whether it keeps its bound."""
        return self.value <= self.bound if self.is_most else self.value >= self.bound


def reported(folder: Path | None, parts: Iterable[Callable[[Path], Iterable[Result]]]) -> int:
    """Run some parts with a folder for their logs, print each figure, and give the exit status."""
    missed = False
    with TemporaryDirectory() as scratch:
        (folder := folder or Path(scratch)).mkdir(parents=True, exist_ok=True)
        for result in (result for part in parts for result in part(folder)):
            bound = f"at {'most' if result.is_most else 'least'} {result.bound:,g}"
            verdict = "" if result.holds else "  MISSED"
            print(f"{result.name:32} {result.value:9,.2f}  {bound}{verdict}", flush=True)
            missed |= not result.holds
    return int(missed)
