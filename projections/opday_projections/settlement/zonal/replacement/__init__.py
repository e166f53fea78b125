"""Replacement reserve: its payments (6.8.1.10, 6.8.1.11), and who bears them (6.9.2)."""
