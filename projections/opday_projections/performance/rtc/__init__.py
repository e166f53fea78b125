"""Performance under real-time co-optimisation."""
