"""What ERCOT has published of real time since 2025-12-05: SCED's runs, their prices, and meters."""
