"""What more than one processor needs of the nodal rules."""
