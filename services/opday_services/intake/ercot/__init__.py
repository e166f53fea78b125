"""ERCOT's reports. Each that is read is declared as a `Report`, which is found by itself."""
