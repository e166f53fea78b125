"""What only the zonal market buys: replacement reserve, OOMC and Black Start."""
