"""Drives one operating day: its facts, its carry-ins and its cutoffs."""
