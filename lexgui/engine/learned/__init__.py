"""The learned decoder: linear models whose features are the classic stages' own results."""
