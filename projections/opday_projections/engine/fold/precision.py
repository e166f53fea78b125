"""The decimal context that the rules run in."""

from decimal import Context

AMPLE = Context(prec=200)
"""Python's own 28 digits would round a sum of the largest lines, and leave a pool unbalanced.

A program that embeds the rules may also have set fewer.
"""
