"""Reads wide and long tables by column, so that only the rows that are kept become objects."""
