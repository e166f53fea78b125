"""Base point deviations (6.6.5)."""
