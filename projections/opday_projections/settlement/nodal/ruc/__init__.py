"""The settlement of Reliability Unit Commitment (5.7)."""
