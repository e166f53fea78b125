"""Reliability Must-Run units and synchronous condensers (6.8.3)."""
