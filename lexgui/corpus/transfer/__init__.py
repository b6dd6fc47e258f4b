"""Whole corpora on their way in and out: reading, importing, exporting and splitting."""
