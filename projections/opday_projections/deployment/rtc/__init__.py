"""Dispatch under real-time co-optimisation."""
