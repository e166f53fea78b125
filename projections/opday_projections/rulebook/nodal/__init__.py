"""The switches and parameters of the nodal rules of 2012."""
