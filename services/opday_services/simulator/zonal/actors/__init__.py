"""The operator, the QSEs and the grid. Each module sends the facts on one subject."""
