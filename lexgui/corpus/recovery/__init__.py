"""The second line of defence: backups, and saving what can be read of a damaged project."""
