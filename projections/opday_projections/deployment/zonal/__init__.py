"""Balancing energy, reserves and calls on single units, under the zonal rules."""
