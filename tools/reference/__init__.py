"""Writes what is generated from the code: the event contract, and the manual's reference pages."""
