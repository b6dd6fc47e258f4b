"""Handing work out, comparing and merging what comes back, and other systems' opinions."""
