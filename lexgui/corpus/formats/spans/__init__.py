"""Formats that give a text and its spans: JSON records, tables and bars."""
