"""The actors of a day under real-time co-optimisation. The rules do the dispatch."""
