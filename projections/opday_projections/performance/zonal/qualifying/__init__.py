"""Qualification tests, and the record of what they and the scorecards found (6.10.2, 6.10.3)."""
