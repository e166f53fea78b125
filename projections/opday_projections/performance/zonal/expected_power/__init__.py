"""The power that is expected of a QSE, and its Schedule Control Error (6.10.4)."""
