"""Reliability Unit Commitment (5.5.2)."""
