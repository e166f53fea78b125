"""Holds this checkout to what release 0.1.0 writes, on days too large to keep."""
