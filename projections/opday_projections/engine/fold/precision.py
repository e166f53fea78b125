"""The decimal context that the rules run in."""

from decimal import ROUND_HALF_EVEN, Context, DivisionByZero, InvalidOperation, Overflow

AMPLE = Context(
    prec=200,
    rounding=ROUND_HALF_EVEN,
    Emin=-999_999,
    Emax=999_999,
    capitals=1,
    clamp=0,
    traps=[InvalidOperation, DivisionByZero, Overflow],
)
"""Python's own 28 digits would round a sum of the largest lines, and leave a pool unbalanced.

A program that embeds the rules may also have changed any of the defaults, so none is left to them.
"""
