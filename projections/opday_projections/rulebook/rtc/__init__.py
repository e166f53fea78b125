"""The switches and parameters of real-time co-optimisation, in force since 2025-12-05."""
