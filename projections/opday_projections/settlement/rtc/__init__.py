"""Settlement under real-time co-optimisation."""
