"""Bytes, encodings and safe writing."""
