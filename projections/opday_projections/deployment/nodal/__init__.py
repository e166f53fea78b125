"""RUC instructions and quick-start units, under the nodal rules."""
