"""Keeping the analysis of the open sentence, and of the project, up to date."""
