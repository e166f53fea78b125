"""The names that stand in where ERCOT's files name no QSE."""

PREFIX = "PLACEHOLDER_"
LOAD = f"{PREFIX}LOAD"
