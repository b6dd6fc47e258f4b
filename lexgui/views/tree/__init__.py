"""The dependency tree, for models that have a parser."""
