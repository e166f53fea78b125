"""Moves operating days forward by a clock."""
