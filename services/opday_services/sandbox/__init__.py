"""A live market on a fast clock, among simulated rivals."""
