"""Drives a market from tests. The pytest fixture `market` is public, and so is its type."""

from typing import TYPE_CHECKING

__all__ = ["Market"]

if TYPE_CHECKING:
    from opday_services.testing.market import Market
else:

    def __getattr__(name: str) -> type:
        """Every pytest run imports this package, and most should not pay for the market."""
        if name != "Market":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from opday_services.testing.market import Market

        return Market
