"""Correcting the sentence on show: the cursor, the commands, and what to mark."""
