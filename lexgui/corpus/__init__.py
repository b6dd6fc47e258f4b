"""File formats, the project store, search and agreement. No Qt."""
