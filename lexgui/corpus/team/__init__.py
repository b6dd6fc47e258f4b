"""Comparing and merging the work of two people."""
