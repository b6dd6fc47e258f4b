"""A model's counts and weights, and the file that holds them."""
