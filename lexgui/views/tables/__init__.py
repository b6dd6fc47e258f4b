"""Tables of coloured cells, and the controls that stand above them."""
