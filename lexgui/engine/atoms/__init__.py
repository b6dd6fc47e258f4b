"""Stage 1: fold the text onto a shadow copy, and find numbers, times, Latin words and emoji."""
