"""The criteria by which real-time performance is judged (6.10.5 to 6.10.9)."""
