"""The instructions, postings and snapshots that follow from each RUC process (5.5.2)."""
