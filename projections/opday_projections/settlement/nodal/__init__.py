"""The charges of the nodal rules, each beside its inputs."""
