"""Monitoring and qualification under the zonal rules (6.10)."""
