"""The charges of the zonal rules (6.8, 6.9), each beside its inputs."""
