"""How every design pays for capacity, and charges it to load."""
