"""Buys replacement reserve, and takes capacity out of merit where bids fail (6.6.3.2.1)."""
