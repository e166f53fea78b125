"""Procurement under real-time co-optimisation."""
