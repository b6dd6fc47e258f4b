"""The arithmetic behind any part of an analysis."""
