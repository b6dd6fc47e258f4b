"""Stage 6: parts of speech (Yuan 2012)."""
