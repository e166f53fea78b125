"""How resources followed their base points, under the nodal rules."""
