"""The full and the no-cover word graph, on one character axis."""
