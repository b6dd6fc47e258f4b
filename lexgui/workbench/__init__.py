"""What is open and selected, undoable commands and background jobs. Qt signals, no widgets."""
