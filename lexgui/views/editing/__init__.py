"""The edit strip, and the controls that correct the sentence on show."""
