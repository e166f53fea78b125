"""The whole list, and where the last release's is kept."""

from pathlib import Path

from tools.reference.surface import commands, market, python, routes
from tools.reference.surface.promises import Surface

RECORD = Path("tests/release/surface.json")


def surface() -> Surface:
    """What the code now promises."""
    whole = python.surface() | commands.surface() | routes.surface() | market.surface()
    return dict(sorted(whole.items()))
