"""The switches and parameters of the zonal Protocols."""
