"""What only the nodal market buys: the commitment of units."""
