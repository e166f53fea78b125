"""What more than one processor needs of the zonal rules."""
