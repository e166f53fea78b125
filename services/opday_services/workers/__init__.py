"""Runs each processor as a service of its own, on Kafka."""
