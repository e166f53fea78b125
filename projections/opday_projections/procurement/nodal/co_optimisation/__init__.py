"""The switch `co-optimisation`: each day-ahead hour as one programme, at given energy prices."""
