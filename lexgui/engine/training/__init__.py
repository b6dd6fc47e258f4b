"""From annotated sentences to counts and weights."""
