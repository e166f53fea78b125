"""What several processors ask of a day under real-time co-optimisation."""
