"""The events of real-time co-optimisation, the market design since 2025-12-05."""
