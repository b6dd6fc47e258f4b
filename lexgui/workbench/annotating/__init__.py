"""Working through a whole document: its text, suggestions, sentence breaks and the scheme."""
