"""Energy deployment performance under the nodal rules: GREDP and CLREDP (8.1.1.4.1)."""
