"""Turns any interleaving of a day's partitions into one sequence of decisions."""
