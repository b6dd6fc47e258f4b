"""Tagging combined with a head-driven parser (Yuan 2012, section 3)."""
