"""The Uninstructed Resource Charge (6.8.1.15)."""
