"""A zonal day: its grid, and the actors who play it."""
