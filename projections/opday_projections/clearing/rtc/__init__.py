"""What the day-ahead market and SCED both read from a book, as parts of a `Market`."""
