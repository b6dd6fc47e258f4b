"""Changes to an annotation that need no window."""
