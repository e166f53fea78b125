"""Out-of-merit capacity (6.8.2.1)."""
