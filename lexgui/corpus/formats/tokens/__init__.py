"""Formats that tag each token: in columns, inline, or as WebAnno does."""
