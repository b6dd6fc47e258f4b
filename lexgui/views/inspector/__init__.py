"""The arithmetic behind whatever is selected."""
