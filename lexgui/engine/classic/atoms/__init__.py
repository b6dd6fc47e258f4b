"""Stage 1: normalise the text, and find numbers, times, Latin words and emoji."""
