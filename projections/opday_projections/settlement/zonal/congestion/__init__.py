"""Congestion between zones, and the System Congestion Fund (6.9.5.3)."""
