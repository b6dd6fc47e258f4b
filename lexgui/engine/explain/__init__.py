"""Scores taken apart for people: what the inspector and "why not?" show."""
