"""Solving a programme, and proving a solution without solving. Nothing here knows the market."""
