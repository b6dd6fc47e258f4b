"""Finding things across a project, and correcting them together."""
